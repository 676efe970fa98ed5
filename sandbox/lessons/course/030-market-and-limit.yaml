title: Market and limit orders
track: Basics
aim: Choose between being sure of a trade and being sure of the price, and leave no order behind by accident.
market: {venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  | Order | Worst price | Shares that cannot trade at once |
  | --- | --- | --- |
  | **Limit** | Your limit | Wait in the book |
  | Limit, **immediate or cancel** (IOC) | Your limit | Come back to you |
  | **Market** | None | Come back to you |

  - A large order **sweeps** the book from the best price to worse ones.
  - The book can change while your order is on its way. Only a limit protects your price.
  - In each trade the waiting order is the **provider** and the incoming one is the **taker**. One limit order
    can be both in turn.

  Next: what to do with a waiting order when you change your mind.
steps:
  - order: {by: ALFA, side: buy, qty: 300, price: 10.00}
  - order: {by: BETA, side: buy, qty: 500, price: 9.99}
  - order: {by: GAMA, side: buy, qty: 1000, price: 9.70}
  - order: {by: GAMA, side: sell, qty: 200, price: 10.03}
  - order: {by: ALFA, side: sell, qty: 400, price: 10.05}
  - order: {by: BETA, side: sell, qty: 900, price: 10.40}
  - say:
      title: Two kinds of customer
      show: [ladder, tape]
      highlight: ladder
      text: |
        Today you are a **broker**, a firm that trades for its customers. One says, "Buy, but not above $10.05."
        Another says, "I have promised these shares to someone. Just get them."

        The first needs a **limit order**, the kind that you have used so far. Its price, the **limit**, is the
        worst that it will accept. It is sure of its price, but may never trade.

        The second needs a **market order**, which names no price and accepts whatever the book has. Watch the
        offers as EPSI sends one for 300 shares.
  - order: {by: EPSI, side: buy, qty: 300, type: market}
  - predict:
      title: The bill
      text: |
        EPSI bought 200 shares at $10.03, and then 100 at $10.05. Going from price to price like this is called
        **sweeping** the book. The last 100 cost EPSI only two cents a share more, because the next offer was close
        by.

        Your customer sees the last trade at $10.05, and tells you to buy 400 with a market order. What do the
        400 shares cost in all, in dollars?
      about: you.cost
      answer: 4055
      wrong:
        4020: That is all 400 at $10.05. How many are still offered there?
        4160: That is all 400 at $10.40. The cheaper shares are bought first, and at their own price.
        3015: That is only the shares at $10.05. A market order does not stop when the price gets worse.
        "< 11": That is a price for one share. Add up the cost of all 400.
      otherwise: Multiply the shares that you get at each price by that price, and add the two sums.
      hints:
        - Start from the best offer. How many shares must come from the next one?
        - You buy 300 at $10.05, and 100 at $10.40.
      why: |
        You paid $3,015 for 300 shares and $1,040 for the last 100: $35 more than your customer expected. The
        last trade tells you what someone else paid. Only the book tells you what you will pay.
  - order: {side: buy, qty: 400, type: market}
  - say:
      title: The book will not hold still
      text: |
        You might resolve to read the book carefully before every market order. It would not be enough. Your
        order takes a moment to reach the exchange, and in that moment other people's orders arrive too. What
        you see is the book as it was.

        A limit travels with the order, so it protects you whatever has changed. DELT is about to offer 300
        shares at $10.04, and you will not be the only one to notice.
  - order: {by: DELT, side: sell, qty: 300, price: 10.04}
  - predict:
      title: Beaten to it
      text: |
        You send a limit order to buy 300 shares at $10.04, meaning to take the whole of DELT's offer. But EPSI
        has sent a market order to buy 200, and it reaches Brut just before yours.

        Once both orders have been dealt with, how many shares of yours are waiting in the book?
      about: you.open
      answer: 200
      wrong:
        0: DELT no longer has enough for you, and your limit rules out $10.40. What does a limit order do then?
        100: That is how many you buy. The question is about the others.
        300: EPSI does not take everything. You buy what it leaves, and only the remainder waits.
      otherwise: Take EPSI's shares from DELT's offer first. Buy what is left, and see how many you still want.
      hints:
        - Deal with the two orders one at a time, in the order in which they arrive.
        - EPSI leaves 100 at $10.04. You buy those, and will not pay the next price.
      why: |
        You bought the 100 that EPSI left, and your other 200 wait as a bid at $10.04. A market order would have
        paid $10.40 for them.
  - order: {by: EPSI, side: buy, qty: 200, type: market}
  - order: {side: buy, qty: 300, price: 10.04}
  - say:
      title: Takers and providers
      text: |
        Every trade has one order that was waiting and one that came to it. The waiting order is the
        **provider**: it gave others the chance to trade. The incoming order is the **taker**. This has nothing
        to do with which is buying.

        A market order always takes. A limit order can do both. Yours took 100 shares as it arrived. Now GAMA is
        about to sell 200 to your waiting bid, and in that trade you will be the provider.
  - order: {by: GAMA, side: sell, qty: 200, price: 10.04}
  - predict:
      title: One order, two roles
      text: |
        Another customer has you sell 700 shares, with a limit of $10.00. Look at the bids to see what that order
        does as it arrives.

        A little later, EPSI sends a market order to buy 600. In all, how many of your 700 shares do you sell as
        the **provider**?
      about: you.provided
      answer: 400
      wrong:
        300: Those went to ALFA's waiting bid as your order arrived, so there you were the taker.
        700: You sell all 700, but a seller is not always the provider. Who was waiting in each trade?
        600: EPSI buys that many, but you have fewer left by then. Some were sold on arrival.
        0: You would provide none if everything sold on arrival. Your limit rules out the bid at $9.99.
      otherwise: Count only the shares that waited in the book before they traded.
      hints:
        - How many shares can you sell at once without going below your limit? What happens to the others?
        - You take ALFA's 300. The rest wait as the best offer, and EPSI comes to them.
      why: |
        You took 300 from ALFA's bid, and then provided 400 to EPSI. The difference will matter later: Brut
        charges the taker and pays the provider.
  - order: {side: sell, qty: 700, price: 10.00}
  - order: {by: EPSI, side: buy, qty: 600, type: market}
  - say:
      title: Now or not at all
      text: |
        A leftover order is not always welcome. It tells everyone what you want, and it can still trade an hour
        later, after the news has changed your mind.

        An order's **time in force** says how long it lasts. So far it has been Day, until the market closes.
        Choose **immediate or cancel**, or **IOC**, and the order takes what it can within its limit, at once.
        Whatever is left comes straight back to you, and never joins the book.
  - order: {by: DELT, side: sell, qty: 200, price: 10.03}
  - order: {by: ALFA, side: sell, qty: 300, price: 10.05}
  - predict:
      title: What is left behind?
      text: |
        Two new offers have arrived, from DELT and ALFA. A customer wants up to 1,000 shares if they can be had
        now for $10.05 or less, so you send an IOC order to buy 1,000 with that limit.

        Work out what it buys, and what becomes of the remainder. What is the **best bid** afterwards?
      about: book.bid
      answer: 9.99
      wrong:
        10.05: A Day order would leave its remainder there as a bid. This one is immediate or cancel.
        10.40: That is the best offer afterwards. The question is about the buyers' side.
        10.03: You buy some shares at that price, but a trade leaves no bid behind.
        10.00: ALFA's bid at that price has been filled. Look at the bids that are there now.
      otherwise: Decide whether any part of your order joins the book, and then find the highest bid.
      hints:
        - Does any of your order wait?
        - You buy 500, and the other 500 come back to you. The bids are just as they were.
      why: |
        You bought 500 shares and the other 500 came back, so BETA is still the best bid. Nothing in the book
        shows that you wanted more.
  - order: {side: buy, qty: 1000, price: 10.05, tif: ioc}
  - task:
      title: Sell with a safety net
      show: [ladder, tape, orders, ticket.market, ticket.ioc]
      highlight: ticket
      text: |
        The ticket now has a Time in force and a Type, where "Limit (To Brut)" is the ordinary limit order. A
        customer has 800 shares, and will not accept less than $9.99 for any of them.

        **With one order, sell as many of the 800 as you can at once, at $9.99 or better, and leave nothing
        waiting.** The bids may grow or shrink just before your order arrives, and it must be right either way.
      must:
        try.orders: {is: 1, else: Send just one order.}
        try.side: sell
        try.shares: {is: "<= 800", else: "You sent {try.shares} shares, and the customer has only 800 to sell."}
        try.cancels: {is: 0, else: "An order that you cancel has still waited, if briefly. Send one that never waits."}
        try.changes: {is: 0, else: Send an order that needs no change afterwards.}
      goal: {you.received: ">= 9.99", you.open: 0}
      futures:
        - name: The bids stay as they are
          goal: {you.sold: 500}
        - name: DELT sells 300 just before you
          before: [order: {by: DELT, side: sell, qty: 300, price: 9.99}]
          goal: {you.sold: 200}
        - name: A new bid for 400 arrives just before you
          before: [order: {by: ALFA, side: buy, qty: 400, price: 10.00}]
          goal: {you.sold: {is: 800, else: "With the new bid there were buyers for all of the customer's 800, and you sold {you.sold}."}}
      plain: [ioc]
      solution:
        - order: {side: sell, qty: 800, price: 9.99, tif: ioc}
      also:
        - try: [order: {side: sell, qty: 800, price: 9.99, type: market}]
      wrong:
        - try: [order: {side: sell, qty: 500, type: market}]
          when: {try.side: sell, try.type: market, try.price: none}
          feedback: A market order has no safety net. If BETA's bid is too small when it arrives, it goes on to $9.70.
        - try: [order: {side: sell, qty: 800, price: 9.99}]
          when: {try.side: sell, try.type: to_brut, try.tif: day, try.price: 9.99, try.cancels: 0}
          feedback: Your limit guards the price, but any shares that a Day order cannot sell are left waiting.
        - try: [order: {side: sell, qty: 500, price: 9.99, tif: ioc}]
          when: {try.side: sell, try.tif: ioc, try.price: 9.99, try.shares: "< 800"}
          feedback: You sent only {try.shares} shares, so you would miss a new buyer. An IOC order can safely send all 800.
        - try: [order: {side: sell, qty: 800, price: 9.70, tif: ioc}]
          when: {try.side: sell, try.price: "< 9.99"}
          feedback: A limit of {try.price} lets the order sell for less than the customer will accept.
        - try: [order: {side: sell, qty: 800, price: 10.00, tif: ioc}]
          when: {try.side: sell, try.price: "> 9.99"}
          feedback: A limit of {try.price} turns down BETA's bid, which the customer would accept.
      hints:
        - You need one thing to guard the price, and another to deal with the shares that do not sell.
        - Send all 800 with a limit of $9.99, and set Time in force to immediate or cancel.
      praise:
        - when: {try.type: market}
          text: Brut lets a market order carry a limit, which here does the same job as an IOC limit order.
      why: |
        Your limit kept you away from the bid at $9.70, and the unsold shares came back. You did not need to know
        how many buyers there would be.
  - task:
      title: Whatever it costs
      highlight: ticket
      text: |
        Your next customer has promised to deliver 300 shares today, and faces a large penalty if it fails. News
        about the company is due at any moment, so the offers may look very different when your order arrives.

        **Buy exactly 300 shares at once, with an order that no rise in the price could stop.**
      must:
        try.side: buy
        try.price: none
      goal: {you.bought: 300, you.open: 0}
      futures:
        - name: The offers stay as they are
        - name: Good news, and the cheapest shares now cost $11.25
          before:
            - order: {by: EPSI, side: buy, qty: 600, type: market}
            - order: {by: DELT, side: sell, qty: 500, price: 11.25}
      plain: [market]
      solution:
        - order: {side: buy, qty: 300, type: market}
      wrong:
        - try: [order: {side: buy, qty: 300, price: 10.40}]
          when: {try.side: buy, try.price: "< 11.25"}
          feedback: The price can pass {try.price} before your order arrives, and then it buys nothing at once.
        - try: [order: {side: buy, qty: 300, price: 20.00}]
          when: {try.side: buy, try.price: ">= 11.25"}
          feedback: A limit of {try.price} is generous, but a large enough rise would still stop it. This customer wants no cap.
      hints:
        - Which matters to this customer, being sure of the price or being sure of the trade?
        - Choose Market as the Type, and leave the price empty.
      why: |
        You got the shares both times: at $10.40 in a quiet market, and at $11.25 after the news. A market order
        suits someone for whom failing to trade is worse than any price.
  - predict:
      title: Even a market order can fail
      show: [ladder, tape]
      guess: true
      text: |
        There is one thing that no order can overcome. Only 300 shares are now on offer in the whole book, and
        in this lesson there is nowhere else to buy. You send a market order for 1,000, and it takes those 300.

        What would you guess happens to the other 700?
      about: you.bid
      answer: none
      choices:
        10.40: They wait as a bid at $10.40, the last price paid
        none: They come back to you unfilled
        9.70: They join the queue at the best bid, $9.70
      wrong:
        10.40: Some exchanges do that, but you never named that price, and Brut does not choose one for you.
        9.70: A bid needs a price, and you gave none. Brut does not choose one for you.
      why: |
        With no price, they have no place in the book, so Brut returns them. A market order is sure to trade
        only while there is someone to trade with.
  - order: {side: buy, qty: 1000, type: market}
