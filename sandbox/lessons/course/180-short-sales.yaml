title: Short sales
track: Protections and plumbing
aim: Sell shares that you do not own, and work within the rule that kept such sales off a falling bid.
market: {venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
computed:
  - $10 = 10 * times
recap: |
  - A **short sale** sells borrowed shares. You **cover** by buying them back, and gain if the price has fallen.
  - Every sale must be marked truthfully. Shares that you own can be sold to any bid.
  - Under the **bid test**, if the best bid last moved down, a short sale must be at least a cent above it.
  - Only the last move counts, and the short seller's own trade can cause it.
  - Brut does not reject a short sale that is priced too low. It waits above the bid, and follows it down as far
    as its limit.

  So far you have hardly looked at the clock. The next lesson asks how long an order lives.
steps:
  - order: {by: GAMA, side: buy, qty: 500, price: 9.82}
  - order: {id: deep, by: EPSI, side: buy, qty: 600, price: 9.88}
  - order: {id: low, by: GAMA, side: buy, qty: 300, price: 9.93}
  - order: {id: ALFA, by: ALFA, side: buy, qty: 800, price: 9.98}
  - order: {id: BETA, by: BETA, side: buy, qty: 400, price: 10.00}
  - order: {by: GAMA, side: sell, qty: 600, price: 10.05}
  - say:
      title: Selling what you do not own
      show: [ladder, account]
      highlight: ladder
      text: |
        You run a fund, and after weeks with XYZ's accounts you are sure that its shares are too dear. But you
        own none. How can you profit from being right?

        You borrow shares from someone who has them, and sell those. This is a **short sale**. Later you
        **cover**: you buy the same number back and return them to the lender. If the price has fallen in
        between, you keep the difference.

        We will sell 200 short for you now, to the best bid.
  - order: {side: short, qty: 200, price: 10.00}
  - predict:
      title: The lender wants them back
      highlight: account
      text: |
        You have $2,000 in cash, and your **position**, the number of shares that you hold, is minus 200. You
        owe shares, not dollars.

        Suppose that the lender wants them back this minute, so that you must cover at once. Leaving fees aside,
        what is your profit or loss in all? Write a loss with a minus sign, or as "a loss of" so much.
      about: you.gross_profit
      answer: -10.00
      wrong:
        10.00: The size is right. But did you sell for more than you pay to buy back, or for less?
        0: You sold at the best bid. To buy at once, you must go to the other side of the book.
        -0.05 or 0.05: That is the difference on one share, and you owe 200.
        2000 or -2010: That is only one half of it. Set what you received against what you must pay.
      otherwise: Take the cost of buying 200 shares at once from the $2,000 that you received.
      hints:
        - At what price can you buy straight away?
        - You sold 200 at $10.00, and must buy 200 at $10.05.
      why: |
        You paid $2,010 to cover, and lost $10. Had the price tripled, you would have lost $4,000. An owner can
        lose only what the shares cost, but a short seller's loss has no ceiling.
  - order: {side: buy, qty: 200, price: 10.05}
  - say:
      title: The bid test
      highlight: ladder
      text: |
        Regulators feared that short sellers could sell to bid after bid, frighten owners into joining in, and
        cover cheaply in the panic. So in 2005, Nasdaq's stocks had a **bid test** during market hours.

        The test asks which way the best bid last moved. If it rose, it is an **up bid**, and a short sale may
        trade with it. If it fell, it is a **down bid**, and a short sale must be at least a cent above it.
        (Nasdaq's own bids count too, but here there are only Brut's.)
  - say:
      title: Watch the bid fall
      highlight: ladder
      text: |
        Your own sale was allowed because BETA's $10.00 had arrived after ALFA's $9.98, making an up bid.

        Now BETA is about to cancel, so the best bid will fall to $9.98. Then DELT will try to sell 200 short,
        for as little as $9.95. Any owner of shares could sell to ALFA at that moment. Watch what becomes of
        DELT's order.
  - cancel: BETA
  - order: {id: first, by: DELT, side: short, qty: 200, price: 9.95}
  - expect: {orders: {first: {price: 9.99, filled: 0}}}
  - predict:
      title: A buyer comes up
      highlight: ladder
      text: |
        Nothing traded. Brut moved DELT's order up to $9.99, the lowest lawful price. It will stay a cent above
        the bid, following it down as far as its own limit of $9.95
        ([the rule, and our reading](/rules/4903-a-1-c/)).

        Next, ALFA lowers its bid to $9.96. Then EPSI sends an order to buy 200 shares, paying up to $10.05. What
        price does EPSI pay?
      about: trades.1.price
      answer: 9.97
      wrong:
        10.05: That would be so if DELT could not trade at all. The test only forbids it certain prices.
        9.99: That is where DELT's offer stands now. What does it do when the bid falls?
        9.95: That is DELT's limit, but it is below ALFA's new bid, so the test forbids it.
        9.96: That is the new down bid, the very price at which DELT may not sell.
      otherwise: Work out where DELT's offer stands once ALFA has moved. EPSI trades with the best offer.
      hints:
        - What is the lowest lawful price for a short sale once ALFA has moved?
        - DELT's offer is a cent above the bid, and a trade takes the waiting order's price.
      why: |
        DELT's offer followed the bid down, and sold at $9.97. The test never stops a short seller from waiting
        for a buyer. It stops the short seller from being the one who pushes a falling price lower.
  - replace: {id: ALFA, price: 9.96}
  - order: {by: EPSI, side: buy, qty: 200, price: 10.05}
  - say:
      title: Only the last move counts
      highlight: ladder
      text: |
        The test has a short memory. It does not ask whether the price is down on the day, only which way the
        best bid last changed. A bid that stays where it is keeps its label.

        When a large order works down the book, [we read the rule](/rules/3350/) as looking at the best bid afresh
        after each price. Now ALFA will go back to $9.98, and then BETA will bid $9.99 for 300 shares.
  - replace: {id: ALFA, price: 9.98}
  - order: {by: BETA, side: buy, qty: 300, price: 9.99}
  - predict:
      title: Into two bids
      highlight: ladder
      text: |
        The best bid has now gone from $10.00 down to $9.96, and back as far as $9.99.

        DELT tries again, with a short sale of 500 shares and a limit of $9.95. There are plenty of bids above
        that limit. How many shares does it sell straight away?
      about: orders.second.filled
      answer: 300
      wrong:
        0: The bid is lower than it was at first, but which way was its last move?
        500: DELT may start selling. But once BETA's bid is used up, which way has the best bid moved?
        200: That is what DELT has left. How many did it sell?
      otherwise: Take one price at a time, and ask before each whether the best bid is an up bid or a down bid.
      hints:
        - Apply the test twice, as the order arrives and again after its first trade.
        - $9.99 is an up bid. When it has gone, the best bid falls to $9.98.
      why: |
        DELT sold 300 to BETA's up bid. That very trade made $9.98 a down bid, so the other 200 wait at $9.99.
        A short seller can take one price, but cannot sweep down the book.
  - order: {id: second, by: DELT, side: short, qty: 500, price: 9.95}
  - say:
      title: Saying which it is
      text: |
        Brut cannot see who owns what, so the seller must mark each order truthfully. **Sell** means that you
        own the shares, and is not tested. **Short** means that you do not. **Exempt** is a short sale that the
        rules excuse from the test, such as some by dealers whose job is to quote both sides all day. Your fund
        has no such excuse.

        A false mark would get past Brut, but it breaks the law. DELT now cancels, and leaves the field to you.
  - cancel: second
  - task:
      title: Go short on a down bid
      show: [ladder, account, ticket.short, orders]
      highlight: ticket
      text: |
        You own no shares, and the best bid of $9.98 is a down bid. You think that it may fall further, and want
        to sell 300 shares while you can. You will accept $9.96, but no less.

        **Place one lawful order that offers all 300 as cheaply as the test and your $9.96 allow**, whether the
        bid falls or holds. When you press **Check**, a buyer will come.
      must:
        try.side: short
        try.orders: {is: 1, else: Use one order for all 300 shares.}
      futures:
        - name: The bid falls to $9.93, and then a buyer pays up to $9.96
          then:
            - cancel: ALFA
            - order: {by: BETA, side: buy, qty: 400, price: 9.96, tif: ioc}
          goal: {you.sold: 300, you.received: ">= 9.96"}
        - name: The bid holds, and a buyer pays up to $9.99
          then: [order: {by: BETA, side: buy, qty: 400, price: 9.99, tif: ioc}]
          goal: {you.sold: 300}
      solution:
        - order: {side: short, qty: 300, price: 9.96}
      wrong:
        - try: [order: {side: sell, qty: 300, price: 9.96}]
          when: {try.side: sell}
          feedback: Sell tells Brut that you own the shares, and you do not. That is a false mark.
        - try: [order: {side: short_exempt, qty: 300, price: 9.96}]
          when: {try.side: short_exempt}
          feedback: Your fund has no exemption, so its short sales must face the test.
        - try: [order: {side: short, qty: 300, price: 9.99}]
          when: {try.side: short, try.price: "> 9.96"}
          feedback: That is lawful, but your offer could go no lower than {try.price}, and missed a buyer at $9.96.
        - try: [order: {side: short, qty: 300, price: 9.90}]
          when: {try.side: short, try.price: "< 9.96"}
          feedback: Your offer followed the bid down too far, and sold at {you.received}. Only your limit stops it.
      hints:
        - You need not work out the lawful price yourself. What does Brut do with a short sale priced too low?
        - Choose Short, and give the lowest price that you would accept as your limit.
      why: |
        Your offer waited at $9.99. When the bid fell to $9.93, it followed as far as your limit, and the buyer
        paid you $9.96. You are short 300 shares.
  - say:
      title: You were right
      highlight: account
      text: |
        The price goes on falling. In a moment the bid at $9.93 will go, and DELT will offer shares at $9.90.

        We will buy 500 of them for you. The first 300 cover your short sale, for a gain of six cents each, or
        $18. The other 200 are yours to keep, in case the price recovers. No test applies to buying.
  - cancel: low
  - order: {by: DELT, side: sell, qty: 500, price: 9.90}
  - order: {side: buy, qty: 500, price: 9.90}
  - expect: {accounts: {YOU: {position: 200}}}
  - task:
      title: Part owned, part borrowed
      highlight: ticket
      text: |
        No recovery comes, and the best bid of $9.88 is a down bid. You own 200 shares, and want to end up short
        by 300. You will accept $9.85 or more.

        **Sell as many of those 500 shares at once as you lawfully can, and leave the rest on offer** for the
        first buyer who will pay your price, even if the bid falls again. You may use more than one order.
      must:
        try.side: {is: sell or short, else: "Use only Sell and Short: you are not buying, and have no exemption."}
        you.took: {is: 200, else: "At once, you may sell exactly the shares that you own."}
        you.open: {is: 300, else: The shares that you must borrow should be left on offer.}
      futures:
        - name: The bid falls to $9.82, and then a buyer pays up to $9.85
          then:
            - cancel: deep
            - order: {by: BETA, side: buy, qty: 300, price: 9.85, tif: ioc}
          goal:
            you.sold: {is: 500, else: "Your offer missed the buyer. Mark it Short, with a limit that lets it follow the bid."}
            you.received: {is: ">= 9.85", else: "You sold at {you.received}, which is less than you meant to accept."}
      solution:
        - order: {side: sell, qty: 200, price: 9.85}
        - order: {side: short, qty: 300, price: 9.85}
      also:
        - try:
            - order: {side: short, qty: 300, price: 9.85}
            - order: {side: sell, qty: 200, price: 9.88}
      wrong:
        - try: [order: {side: sell, qty: 500, price: 9.85}]
          when: {try.side: sell, try.shares: "> 200"}
          feedback: You marked {try.shares} shares as your own, but you own only 200.
        - try: [order: {side: short, qty: 500, price: 9.85}]
          when: {try.side: short}
          feedback: Marked Short, everything had to wait above the bid. Some of those shares need not face the test.
      hints:
        - Which of the 500 shares does the bid test apply to?
        - Send two orders, a Sell for the shares that you own and a Short for the rest.
        - Sell 200 and Short 300, each with a limit of $9.85.
      why: |
        Your own 200 shares went straight to the down bid at $9.88. The borrowed 300 had to wait above it, and
        fetched $9.85. Same seller, same moment: only the mark differed.
  - say:
      title: Other stocks, other times
      text: |
        Stocks listed on an exchange such as New York's had an older rule, the [**tick test**](/rules/10a-1/),
        which watched trades instead of bids. A short sale had to be above the last trade's price, or equal to it
        if the last change in price was upward.

        Both tests had a cost: they slowed down traders who were right that a price was too high. The regulator
        removed them in 2007.
