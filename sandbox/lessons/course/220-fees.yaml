title: Fees and credits
track: Protections and plumbing
aim: Work out who pays the exchange and who is paid by it, and price an order with that in mind.
market:
  start: 2005-04-04 10:00
  venues: {}
  participants: {BETA: {daily_liquidity: 15000000}}
vary: [prices, sizes, names, choices]
vary_when: graded
rise: 0.01 to 0.16
fixed: [45000, $80, $120, $240]
computed:
  - 10000 = 2000 * (4 + times)
  - $5 = 4 + times
  - $10 = 2 * (4 + times)
  - $15 = 3 * (4 + times)
  - $17 = 3.4 * (4 + times)
  - $22 = 4.4 * (4 + times)
  - $27 = 5.4 * (4 + times)
  - $54 = 10.8 * (4 + times)
  - 5000 = 1000 * (4 + times)
  - 50000 = 45000 + 1000 * (4 + times)
  - $135 = 120 + 3 * (4 + times)
  - $150 = 135 + 3 * (4 + times)
  - $1.80 = 1.80 * times
  - $4.00 = 4.00 * times
  - $6.00 = 6.00 * times
recap: |
  - The **taker** pays a **fee** of $0.003 a share, and the **provider** earns a **credit** of $0.002. Brut keeps
    the difference.
  - What counts is who was waiting, not who bought. One order can take some shares and provide the rest.
  - To break even, count the fee or credit on both the purchase and the sale.
  - Post Only makes sure that an order never pays the fee.
  - Firms that provide millions of shares a day get better rates. At {fixed $1.00} or less, each trade's fee and
    credit are capped.

  Fees cost fractions of a cent. The next lesson is about slips that cost a great deal more.
steps:
  - order: {id: BETA, by: BETA, side: buy, qty: 10000, price: 0.78}
  - order: {by: ALFA, side: sell, qty: 1000, price: 0.80}
  - order: {by: GAMA, side: sell, qty: 600, price: 0.81}
  - order: {by: ALFA, side: sell, qty: 45000, price: 0.83}
  - order: {by: GAMA, side: sell, qty: 5000, price: 0.83}
  - say:
      title: An empty shop
      show: [ladder, account.fees]
      highlight: ladder
      text: |
        Imagine running Brut. Traders can use any of several venues, and they go where orders are already waiting.
        Those waiting orders are called **liquidity**. Without them you have nothing to sell, and yet whoever
        leaves one runs the risk that the price will move against it.

        So you pay people to wait. In each trade, the order that was waiting is the **provider** of liquidity, and
        the one that arrives and trades with it is the **taker**. You charge the taker, and share the money with
        the provider.
  - say:
      title: Brut's prices
      highlight: account
      text: |
        From April 2005, an ordinary firm paid a [**fee**](/rules/charge/) of $0.003 for each share that it took,
        or that Brut routed to another venue and filled there. It earned a [**credit**](/rules/credit/), also
        called a rebate, of $0.002 for each share that it provided. (Our copy of Brut's price list does not label
        the credits, so that is our reading.) An order that never trades costs nothing.

        Now be a trader again. We will buy ALFA's 1,000 shares at $0.80 for you. Watch your account: Cash counts
        only the price of shares, and Fees is what you have paid Brut, less any credits.
  - order: {side: buy, qty: 1000, price: 0.80}
  - expect: {accounts: {YOU: {fees: 3.00}, ALFA: {fees: -2.00}}}
  - predict:
      title: One order, two roles
      highlight: ladder
      text: |
        You paid a fee of $3.00 on top of the $800 for the shares. ALFA earned $2.00, and Brut kept $1.00.

        Now DELT sends an order to buy 1,000 shares with a limit of $0.81. Whatever it cannot buy at once waits in
        the book, and a little later a seller fills it. What does DELT pay Brut in all, once any credit is taken
        off?
      about: accounts.DELT.fees
      answer: 1.00
      wrong:
        3.00: That treats all 1,000 shares as taken. How many are on offer within DELT's limit?
        1.80: That is the fee on the shares that DELT takes. The rest earn something.
        2.60: The credit is paid to DELT, so take it off the fee.
        -2.00 or 2.00: That treats all 1,000 shares as provided, but some trade as the order arrives.
        -1.00: The size is right, but the fee is larger than the credit, so DELT pays.
        0: Check which part is which. The shares that trade on arrival are the ones that pay the fee.
      otherwise: Split the order into the shares that trade on arrival and those that wait, and price each part.
      hints:
        - How many shares can DELT buy straight away, and how many must wait?
        - It takes 600 at $0.003 each, and provides 400 at $0.002 each.
      why: |
        DELT paid $1.80 on the 600 that it took from GAMA, and earned {computed $0.80 = 0.80 * times} on the 400
        that waited. The roles are settled trade by trade, and have nothing to do with buying or selling.
  - order: {by: DELT, side: buy, qty: 1000, price: 0.81}
  - order: {by: ALFA, side: sell, qty: 400, price: 0.81}
  - predict:
      title: In and out at one price
      highlight: ladder
      text: |
        EPSI bids $0.79 for 1,000 shares, and waits until a seller comes. Then it has second thoughts. By now GAMA
        is bidding $0.79 as well, so EPSI sells the 1,000 straight to GAMA.

        It has bought and sold at the same price. What is its profit or loss, after fees and credits? Write a loss
        with a minus sign, or as "a loss of" so much.
      about: accounts.EPSI.profit
      answer: -1.00
      wrong:
        0: The prices cancel out, but EPSI was the provider in one trade and the taker in the other.
        1.00: The size is right. Which is larger, the fee or the credit?
        4.00: That needs EPSI to wait both times. When it sold, whose order was waiting?
        -6.00: That has EPSI taking both times. When it bought, its bid was waiting.
        -3.00: That is the fee for selling. EPSI earned something when it bought.
      otherwise: Decide EPSI's role in each trade, and then set the credit against the fee.
      hints:
        - In each of the two trades, whose order was there first?
        - EPSI earns $0.002 a share on the way in, and pays $0.003 on the way out.
      why: |
        EPSI earned $2.00 and paid $3.00. Had it waited both times it would have made $4.00, with no change in the
        price at all. Some firms live on exactly that.
  - order: {by: EPSI, side: buy, qty: 1000, price: 0.79}
  - order: {by: ALFA, side: sell, qty: 1000, price: 0.79}
  - order: {by: GAMA, side: buy, qty: 1000, price: 0.79}
  - order: {by: EPSI, side: sell, qty: 1000, price: 0.79}
  - task:
      title: Break even
      show: [ladder, account.fees, ticket, orders]
      highlight: account
      text: |
        You still hold the 1,000 shares that you took at $0.80, and would like to get out without losing a cent.
        Below {fixed $1.00}, Brut takes prices in steps of $0.0001, so you can be exact.

        **Offer all 1,000 at the price that leaves you exactly even, after every fee and credit** on your purchase
        and this sale. When you press **Check**, a buyer will come for the best offer.
      must: {try.side: sell}
      then:
        - order: {by: DELT, side: buy, qty: 1000, price: 0.82, tif: ioc}
      goal:
        you.sold: {is: 1000, else: "The buyer should have found exactly 1,000 of your shares, at a price near $0.80."}
        you.open: 0
        you.profit: {is: 0, else: "Selling at {you.received} does not leave you even. Count the fee paid and the credit to come."}
      plain: [limit]
      solution:
        - order: {side: sell, qty: 1000, price: 0.801}
      wrong:
        - try: [order: {side: sell, qty: 1000, price: 0.80}]
          when: {you.received: 0.80, you.sold: 1000}
          feedback: You got your $800 back, but the credit is smaller than the fee that you paid. You are $1.00 down.
        - try: [order: {side: sell, qty: 1000, price: 0.803}]
          when: {you.received: 0.803, you.sold: 1000}
          feedback: That wins back your fee, but you forgot what a waiting offer earns. You could ask less.
        - try: [order: {side: sell, qty: 1000, price: 0.806}]
          when: {you.received: 0.806, you.sold: 1000}
          feedback: That allows for a second fee. But your offer waits, so this time you are the provider.
        - try: [order: {side: sell, qty: 1000, price: 0.78}]
          when: {try.side: sell, you.took: "> 0"}
          feedback: You sold to a waiting bid, for less than you paid, and were charged a second fee. Wait for the buyer.
      hints:
        - What have the shares cost you in all? And will you pay or be paid when your offer trades?
        - They cost $803, and the sale will earn a credit of $2. The price must bring in the rest.
        - You need $801 for 1,000 shares.
      why: |
        You paid $800 and a fee of $3. You received $801 and a credit of $2. So the $1.00 under Cash exactly pays
        the $1.00 under Fees. The price on the screen is never quite the price that you pay or get.
  - say:
      title: Half a cent hangs on it
      text: |
        Between earning $0.002 and paying $0.003 lies half a cent a share. For a firm that hopes to make only a
        fraction of a cent on each share, that is the whole business.

        And the firm does not fully control which it gets. It sends a bid that is meant to wait. While the bid is
        on its way, an offer arrives at the same price. Now the offer is the waiting order, and the bid is the
        taker.
  - task:
      title: Never pay the fee
      show: [ladder, account.fees, ticket.post_only, ticket.ioc, orders]
      highlight: ticket
      text: |
        You are such a firm. Buying at $0.79 is worth your while with the credit, but you would rather not trade
        at all than pay the fee. The ticket now also has Time in force and Post Only.

        **Bid $0.79 for 2,000 shares, so that you earn the credit if a seller comes, and pay no fee even if a
        seller gets in just ahead of you.**
      must:
        try.side: buy
        try.price: {is: 0.79, else: Bid exactly $0.79.}
      goal: {you.took: 0}
      futures:
        - name: A seller comes after your bid
          then: [order: {by: ALFA, side: sell, qty: 3000, price: 0.79, tif: ioc}]
          goal: {you.provided: 2000}
        - name: An offer at $0.79 arrives just before your bid
          before: [order: {by: ALFA, side: sell, qty: 2000, price: 0.79}]
          feedback: The offer got there first, so your bid took it. You paid $6.00 when you meant to earn $4.00.
      solution:
        - order: {side: buy, qty: 2000, price: 0.79, post_only: true}
      wrong:
        - try: [order: {side: buy, qty: 2000, price: 0.79}]
          when: {try.side: buy, try.price: 0.79, try.shares: 2000, try.tif: day, try.post_only: false}
          feedback: When an offer got there first, your plain bid took it. You paid $6.00 when you meant to earn $4.00.
        - try: [order: {side: buy, qty: 2000, price: 0.79, tif: ioc}]
          when: {try.tif: ioc}
          feedback: Immediate or cancel never waits, so it can only ever be the taker. You need the opposite.
      hints:
        - You need an order that Brut would turn away rather than let it take.
        - Set Post Only to Yes, and leave the time in force as Day.
      why: |
        Your bid waited, and earned $4.00 when the seller came. Had an offer got in first, Brut would have rejected
        your Post Only bid, and you would have paid nothing.
  - say:
      title: Better rates for the biggest
      show: [ladder, account.fees]
      text: |
        Brut wanted the large providers most. Both rates depended on how many shares a firm **provided** on an
        average day that month, on Brut and Nasdaq together.

        | Shares provided a day | Fee | Credit |
        | --- | --- | --- |
        | Up to 2 million | $0.0030 | $0.0020 |
        | Over 2 million | $0.0028 | $0.0022 |
        | Over 10 million | $0.0027 | $0.0022 |
        | Over 20 million | $0.0027 | $0.0025 |

        So a firm near a threshold had good reason to send all its orders here.
  - predict:
      title: A large firm's bill
      highlight: ladder
      text: |
        BETA provides 15 million shares a day. It gets the fee of $0.0027 and the credit of $0.0022.

        A seller fills BETA's bid for 10,000 shares at $0.78. BETA then sells them all straight to a new bid from
        GAMA, at $0.7810. What is BETA's profit or loss, after fees and credits?
      about: accounts.BETA.profit
      answer: 5.00
      wrong:
        10.00: That is the gain on the price alone. BETA also earns one credit and pays one fee.
        0: That is what an ordinary firm would be left with. Use BETA's own rates.
        -5.00: That is the fee less the credit. BETA also sold for a little more than it paid.
        15.00: BETA's fee is larger than its credit, so together they reduce the gain.
        -17.00: You have left out the credit that BETA's waiting bid earned.
        54.00: BETA sold to a bid that was already waiting, so on the sale it was the taker.
      otherwise: There are three parts, which are the change in price, the credit for buying and the fee for selling.
      hints:
        - Work out the gain on the price first, and then BETA's role in each trade.
        - The price gains $10. The purchase earns $22, and the sale costs $27.
      why: |
        BETA gained $10 on the price, earned $22 and paid $27. The same two trades would have left you with
        nothing. A large firm can profit at prices where a small one cannot.
  - order: {by: ALFA, side: sell, qty: 10000, price: 0.78}
  - order: {by: GAMA, side: buy, qty: 10000, price: 0.781}
  - order: {by: BETA, side: sell, qty: 10000, price: 0.781}
  - say:
      title: A ceiling for cheap shares
      highlight: ladder
      text: |
        A fee for each share falls hardest on cheap shares. Spend {fixed $40,000 on a $40 stock and you pay $3}.
        Spend it on an 80-cent stock and you would pay {fixed $150}.

        So at prices of {fixed $1.00} or less there is a [**cap**](/rules/caps/). An ordinary firm pays at most
        $120, and earns at most $80, on any **one trade**. Here, each waiting order that an arriving order meets
        makes a separate trade.
  - predict:
      title: A very large order
      highlight: ladder
      text: |
        A fund pays the ordinary fee of $0.003 a share, with the cap of $120. It sends one order to buy 50,000
        shares at $0.83, and gets them all at once. Look at who is offering them.

        What fee does the fund pay in all?
      about: accounts.FUND.fees
      answer: 135.00
      wrong:
        150.00: That is $0.003 on every share. Does either trade reach the cap?
        120.00: The cap is for each trade, not for each order. How many trades are there?
        240.00: The cap is a ceiling, not a flat charge. The smaller trade comes nowhere near it.
      otherwise: Work out the fee on each trade by itself, hold each to the cap, and then add them.
      hints:
        - How many waiting orders does the fund's order meet?
        - One trade is for 45,000 shares and the other for 5,000. Only the first costs more than $120.
      why: |
        The 45,000 from ALFA were capped at $120, and the 5,000 from GAMA cost $15. Had one seller offered all
        50,000, the fund would have paid just $120.
  - order: {by: FUND, side: buy, qty: 50000, price: 0.83}
