title: Reading a book
track: Basics
aim: Read who is waiting to buy and sell, work out the price that you would get, and make your first trades.
market: {venues: {NMC: {}, A: {}, B: {}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - The **book** lists the orders that are waiting: **bids** to buy and **offers** to sell.
  - The **best bid** is the highest and the **best offer** is the lowest. The gap between them is the **spread**.
  - An order that reaches across the spread trades at once, at the waiting order's price. One that does not
    reach joins the book.
  - The best price is good only for the shares waiting there. A larger order goes on to worse prices.

  You have bought both ways: at once, for a little more, and by waiting, for a little less. But when two people
  wait at the same price, who trades first? That is the next lesson.
steps:
  - order: {by: ALFA, side: buy, qty: 300, price: 10.00}
  - order: {by: BETA, side: buy, qty: 200, price: 10.00}
  - order: {by: BETA, side: buy, qty: 400, price: 9.98}
  - order: {by: GAMA, side: sell, qty: 300, price: 10.05}
  - order: {by: DELT, side: sell, qty: 400, price: 10.07}
  - order: {by: GAMA, side: sell, qty: 200, price: 10.08}
  - order: {by: DELT, side: sell, qty: 500, price: 10.11}
  - say:
      title: A place to meet
      show: [ladder]
      highlight: ladder
      text: |
        Suppose that you own a few **shares**, small pieces of a company, and want to sell them. Somewhere
        there is a stranger who wants to buy. How do the two of you find each other, and agree on a price?

        An **exchange** solves that. Everyone sends it their **orders**: messages such as "buy 300 shares, for
        no more than $10.00 each". When a buyer and a seller agree, it makes a **trade** between them. Until
        then, it keeps their orders on a list.

        You are looking at such a list, for a made-up company called XYZ.
  - say:
      title: Brut, and the filing
      text: |
        Our exchange is modelled on **Brut**, an American computer system that matched buyers with sellers.
        Nasdaq, a much larger stock market, bought it in 2004.

        Nasdaq then had to set out Brut's rules for the regulator, the Securities and Exchange Commission, which
        published them in January 2005. We call that document **the filing**. It says what happens to each kind
        of order, and works through examples.

        This site follows those rules, so you can try things and see what Brut would have done. The firms here
        are made up, and so is the money.
  - say:
      title: Buyers on the left, sellers on the right
      text: |
        The list of waiting orders is called the **book**. Prices run down the middle, with the highest at the
        top.

        An order to buy is a **bid**, drawn on the left. Find $10.00: the firm ALFA bids for 300 shares there
        and BETA for 200, which makes 500 in all. An order to sell is an **offer**, drawn on the right. GAMA
        offers 300 shares at $10.05.

        Each price is the worst that its owner will accept. ALFA would gladly pay less than $10.00, and GAMA
        would gladly take more than $10.05.
  - say:
      title: The gap in the middle
      text: |
        If you were selling, you would go to whoever pays most. So the highest bid, $10.00, is the **best bid**.
        If you were buying, you would go to whoever asks least. So the lowest offer, $10.05, is the **best
        offer**.

        The keenest buyer is still five cents short of the keenest seller, which is why nobody is trading. That
        gap is the **spread**. Traders look at these three figures before anything else, and each new order can
        change them.
  - predict:
      title: A keener buyer
      text: |
        A new firm, EPSI, wants 100 shares and is tired of waiting for the price to come down. It is about to
        bid $10.02. Nobody else changes or withdraws an order.

        Picture where that bid will go in the book. What will the spread be once it is there? Answer in dollars,
        or write "cents" after your figure.
      about: book.spread
      answer: 0.03
      wrong:
        0.05: That is the spread now. EPSI will pay more than anyone else, so one edge of the gap moves.
        0.02: That is how far EPSI is above the old best bid. The spread runs from the best bid to the best offer.
        0: The gap would close only if EPSI were willing to pay what a seller asks. Is it?
        1 to 9: That many dollars would be a huge gap. If you mean cents, write "cents" after the figure.
        ">= 10": That looks like a price. The spread is the distance between two prices.
      otherwise: The spread is the best offer less the best bid. Check which bid is the best once EPSI's arrives.
      hints:
        - Which bid will be the highest, and does the lowest offer change?
        - EPSI's $10.02 becomes the best bid. Take that away from GAMA's $10.05.
      why: |
        No seller will take $10.02, so EPSI waits as the new best bid. The best offer is still $10.05, and the
        spread narrows to three cents.
  - order: {by: EPSI, side: buy, qty: 100, price: 10.02}
  - expect: {trades: []}
  - say:
      title: Someone crosses the gap
      text: |
        Waiting is not for everyone. ALFA has a customer who wants 100 shares this minute, so it is about to bid
        as much as $10.06.

        That reaches across the spread to GAMA's offer at $10.05, so the two will trade at once. But at whose
        price? The rule is that **a trade takes the price of the order that was waiting**. ALFA will pay $10.05,
        a cent less than it was prepared to.

        Keep your eye on GAMA's 300 shares at $10.05 as you go on.
  - order: {by: ALFA, side: buy, qty: 100, price: 10.06}
  - expect: {trades: [{qty: 100, price: 10.05}]}
  - predict:
      title: A seller in a hurry
      show: [ladder, tape]
      highlight: ladder
      text: |
        GAMA's offer has shrunk to 200 shares, and the trade has appeared on the **tape**, the public record of
        every trade.

        Now try it from the other side. DELT needs cash, and sends an order to sell 100 shares for as little as
        $9.95 each. What price does it get for each share?
      about: trades.1.price
      answer: 10.02
      wrong:
        9.95: That is the worst that DELT would accept. A trade takes the price of the order that was waiting.
        10.00: That was the best bid at first. Has anyone bid more since?
        9.98: That bid is the nearest to DELT's price, but a seller is matched with whoever pays most.
        10.05: That is what another seller is asking. DELT needs a buyer, and buyers are on the left.
      otherwise: A trade takes the price of a waiting order, so the answer is one of the prices in the book.
      hints:
        - A seller needs a buyer. Which of those who are waiting would DELT like best?
        - Find the highest bid on the left. The trade takes that bid's price.
      why: |
        DELT sold to the best bid, EPSI's, at EPSI's price. Someone in a hurry sells at the best bid and buys at
        the best offer.
  - order: {by: DELT, side: sell, qty: 100, price: 9.95}
  - predict:
      title: When an offer runs out
      text: |
        EPSI has its shares, so its bid has left the book. Orders stay only for as long as they have shares
        left to trade.

        Next, BETA sends an order to buy 200 shares, paying up to $10.05. Work out what that does to the book.
        If you came along just afterwards and wanted to buy at once, what would the best offer be?
      about: book.ask
      answer: 10.07
      wrong:
        10.05: That is where BETA trades. How many shares will GAMA have left there afterwards?
        10.06: Prices do not move a cent at a time. The best offer is always the price of a waiting seller.
        10.11: That is the highest offer. The best one is the one that a buyer likes most.
        "<= 10.02": That is on the buyers' side of the gap. Offers are on the right.
      otherwise: Take BETA's shares out of the book first, and then look for the lowest offer that remains.
      hints:
        - Compare the size of BETA's order with what is waiting at the best offer.
        - BETA takes everything at $10.05. Find the next price up that has an offer.
      why: |
        BETA took GAMA's last 200 shares at $10.05, which uncovered DELT's offer at $10.07. Nobody decided to
        raise the price: the cheaper shares were simply used up.
  - order: {by: BETA, side: buy, qty: 200, price: 10.05}
  - task:
      title: Your first trade
      show: [ladder, ticket, tape]
      highlight: ticket
      text: |
        The form that has just appeared is the **ticket**, where you write an order. Choose to buy or to sell, type
        the number of shares and the worst price that you will accept, and press **Place order**.

        You are in a hurry: **buy exactly 100 shares at once**, and leave nothing waiting in the book. Then
        press **Check**. {either A slip costs nothing here, and you can try again.|}
      goal: {you.bought: 100, you.sold: 0, you.open: 0}
      plain: true
      solution:
        - order: {side: buy, qty: 100, price: 10.07}
      also:
        - try: [order: {side: buy, qty: 100, price: 10.20}]
      wrong:
        - try: [order: {side: buy, qty: 100, price: 10.00}]
          when: {try.side: buy, you.bought: 0, you.open: "> 0"}
          feedback: Your bid is waiting, because no seller will take {you.bid}. To buy at once, reach an offer.
        - try: [order: {side: sell, qty: 100, price: 10.07}]
          when: {try.side: sell}
          feedback: That was an order to sell. To trade with the sellers on the right, you must be a buyer.
      hints:
        - To buy at once, you must be willing to pay what a seller is asking.
        - The best offer is $10.07. Buy 100 shares at that price.
      praise:
        - when: {try.price: "> 10.07"}
          text: You were willing to pay up to {try.price}, but a trade takes the waiting order's price.
      why: |
        You bought 100 shares from DELT at {you.paid}, the best offer. Your trade is on the tape.
  - task:
      title: Let the seller come to you
      show: [ladder, ticket, tape, orders]
      highlight: ladder
      text: |
        You want 100 more shares, but this time you can wait. Why pay the best offer, if a seller in a hurry might
        come to you? Under Your orders, a waiting order is called **resting**. Its **filled** shares have traded,
        and its **open** ones have yet to.

        **Bid for 100 shares so that yours alone is the best bid, at the lowest price that does it.** Prices
        here go in whole cents. When you press **Check**, someone will sell 100 shares to the best bid.
      must: {try.side: buy}
      then:
        - order: {by: GAMA, side: sell, qty: 100, price: 9.95}
      goal:
        you.bought: 100
        you.paid: {is: 10.01, else: "Look at the best bid again: yours must beat it, by as little as it can."}
        you.open: 0
      plain: [limit]
      solution:
        - order: {side: buy, qty: 100, price: 10.01}
      wrong:
        - try: [order: {side: buy, qty: 100, price: 10.00}]
          when: {you.bid: 10.00, you.bought: 0}
          feedback: You only matched the best bid. Others were there before you, and the seller went to them.
        - try: [order: {side: buy, qty: 100, price: 9.97}]
          when: {you.bid: "< 10.00", you.bought: 0}
          feedback: A bid of {you.bid} would be a bargain, but the seller went to someone who would pay more.
        - try: [order: {side: buy, qty: 100, price: 10.07}]
          when: {try.side: buy, you.took: "> 0"}
          feedback: Your bid reached an offer, so you paid the seller's price. This time, stay inside the gap.
        - try: [order: {side: buy, qty: 100, price: 10.04}]
          when: {you.paid: 10.02 to 10.06}
          feedback: The seller came to you, but at your price of {you.paid}. A lower bid would still have been best.
      hints:
        - The seller will go to the highest bid. Which bid do you have to beat?
        - The best bid is $10.00, and the smallest step above it is one cent.
      why: |
        The seller came to you, and you paid $10.01: six cents a share less than when you hurried. The catch is
        that a seller might never have come.
  - predict:
      title: More than the best price can supply
      show: [ladder, tape]
      guess: true
      text: |
        So far, every order has been small enough to trade at one price. Here is one that is not.

        The best bid is $10.00, for 500 shares in all. DELT is about to sell 700, and will take as little as
        $9.95. We have not told you the rule for this, so there is no mark. What would you guess happens?
      about: trades.3.price
      answer: 9.98
      choices:
        10.00: All 700 sell at $10.00
        9.98: 500 sell at $10.00, and the rest at $9.98
        none: 500 sell at $10.00, and the rest wait
      wrong:
        10.00: DELT would like that, but the buyers at $10.00 want only 500 shares between them.
        none: They would wait if nobody else would pay enough. But BETA's lower bid is still above $9.95.
      why: |
        DELT used up the 500 shares at $10.00, and sold its last 200 to the next best bid, at $9.98. **The best
        price is good only for the shares waiting there.** An order goes on from price to price until it has
        all that it wants, or the next price is worse than it will accept.
  - order: {by: DELT, side: sell, qty: 700, price: 9.95}
  - expect: {asks: [{price: 10.07, shown: 300}, {price: 10.08, shown: 200}, {price: 10.11, shown: 500}]}
  - predict:
      title: A large buyer
      text: |
        Now put it all together, on the other side of the book. EPSI has a large customer, and sends an order
        to buy 800 shares, paying up to $10.09 each.

        Read the offers as EPSI's order will meet them, starting from the best. How many shares does EPSI buy
        straight away?
      about: trades.shares
      answer: 500
      wrong:
        800: EPSI wants that many, but some of them are offered at more than it will pay.
        300: That is only the best offer. EPSI goes on to the next price, if it is willing to pay it.
        200: That is the offer nearest to EPSI's price. It takes the cheaper shares too, and takes them first.
        1000: That is everything on offer. EPSI neither wants so many nor will pay for the dearest.
        0: Nobody offers at exactly $10.09, but that is only the most that EPSI will pay. Less suits it too.
      otherwise: Add up the shares on the right, but only at prices that EPSI is willing to pay.
      hints:
        - Which of the offers are cheap enough for EPSI?
        - It will pay $10.07 and $10.08, but not $10.11. Add up the shares at the first two.
      why: |
        EPSI bought 300 at $10.07 and 200 at $10.08, and stopped short of $10.11. Its other 300 shares now wait
        at $10.09, as the new best bid. One order can both trade and wait.
  - order: {by: EPSI, side: buy, qty: 800, price: 10.09}
  - expect: {bids: [{price: 10.09, shown: 300}, {price: 9.98, shown: 200}]}
