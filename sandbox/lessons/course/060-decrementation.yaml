title: "Decrementation: what is left?"
track: The filing's worked examples
aim: Work out what a partly hidden order shows after a trade, and why that keeps it at the front of the queue.
market: {start: 2005-01-31 13:50, venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - Matching says who trades. **Decrementation** says which part of each order is used up.
  - Brut takes a trade off the **reserve first**. The shown size shrinks only once the reserve has gone.
  - The order keeps its place, so each new arrival meets its shown shares again. Those behind it are reached
    only by an order larger than what it shows.
  - On [our reading](/rules/4905-a-2/), the filing's Decrementation figures describe the book part-way through
    its sale, after {either the 2,300|all the} shown shares.

  Next: an order whose price, and not its size, looks after itself.
steps:
  - order: {id: fund, by: ALFA, side: buy, qty: 1000, price: 20.00, display: 300}
  - order: {id: behind, by: BETA, side: buy, qty: 400, price: 20.00}
  - say:
      title: Keeping the window full
      show: [ladder.hidden, tape.tier]
      highlight: ladder
      text: |
        ALFA is buying 1,000 shares for a pension fund. It shows 300 and hides 700 in reserve, hatched in the
        book. BETA is behind it, with 400 shown.

        At one price, everyone's shown shares trade before anyone's reserve. So ALFA cares a great deal about
        what happens to those 300. If small sellers wear them away, must it keep sending new orders, each at the
        back of the queue?

        Reducing an order after a trade is called **decrementation**, and exchanges do it in different ways.
  - predict:
      title: Which part shrinks?
      guess: true
      text: |
        DELT sells 200 shares at $20.00. ALFA is first in the queue and shows enough, so it buys them all, and
        will have 800 left to buy.

        Those 200 have to come off one part of its order or the other. What would you guess ALFA's bid looks like
        afterwards?
      about: orders.fund.shown
      answer: 300
      choices:
        100: 100 shown, and 700 in reserve
        300: 300 shown, and 500 in reserve
        800: All 800 shown, now that it has traded
      wrong:
        100: That is the natural guess, since it was the shown shares that matched. Brut does its sums another way.
        800: That would give away the fund's secret at the very first trade.
      why: |
        The shown shares won ALFA the trade, but the reserve paid for it. To other traders, its bid has not
        changed at all.
  - order: {by: DELT, side: sell, qty: 200, price: 20.00}
  - say:
      title: Reserve first
      text: |
        Brut's rule is that a trade comes off the **reserve first**. Only when the reserve
        has gone does the shown size begin to shrink. Think of a shop that sells from its stockroom, and leaves
        the goods in the window until last.

        The shown shares never leave the book, so the order keeps its place in the queue. The filing, Brut's
        published rules, does not spell that out: it is [our reading](/rules/4905-a-2/), and the questions here
        rest on it.
  - predict:
      title: Two more sellers
      text: |
        ALFA now shows 300 with 500 in reserve, and BETA is still waiting behind it with 400 shown.

        DELT sells 300 shares at $20.00. A moment later, in a separate order, GAMA sells another 300. Work out
        what the book looks like between the two. How many shares does BETA buy in all?
      about: orders.behind.filled
      answer: 0
      wrong:
        300: That would be so for one order of 600. But what does ALFA show when the second seller arrives?
        400: That is all that BETA wants. ALFA has not lost its place at the front.
        100: ALFA has only 200 in reserve after the first sale, but it still shows 300 as well.
      otherwise: Take the first sale off ALFA's reserve. Then send the second to the front of the queue.
      hints:
        - After the first sale, who is at the front, and how much does that firm show?
        - ALFA still shows 300 and is still first. Is the second sale any larger than that?
      why: |
        Each seller found ALFA at the front, showing 300, so BETA got nothing. The second sale used ALFA's last
        200 of reserve and then 100 of its shown shares, which is why it now shows only 200.
  - order: {by: DELT, side: sell, qty: 300, price: 20.00}
  - order: {by: GAMA, side: sell, qty: 300, price: 20.00}
  - say:
      title: On to the filing's example
      text: |
        Next we clear the book for the filing's example (Release 34-51078, part 6, under "Decrementation"). It has
        the same five bids at $20.00 as the Matching example, and {either only the firms' names are ours|again the
        firms' names, the prices and the sizes are ours}. One is a Hunter, which shows nothing and trades last.
        GAMA would secretly pay up to $20.07: its dashed block there will play no part.

        {either The filing's|Our} seller brings 10,000 shares, with a limit of $19.99. You will send them in three
        pieces, so that you can look at the book on the way.
  - cancel: fund
  - cancel: behind
  - advance: "14:00"
  - order: {id: ALFA, by: ALFA, side: buy, qty: 100, price: 20.00}
  - advance: "14:02"
  - order: {id: BETA, by: BETA, side: buy, qty: 2500, price: 20.00, display: 1500}
  - advance: "14:03"
  - order: {id: GAMA, by: GAMA, side: buy, qty: 1000, price: 20.00, display: 500, discretion: 20.07}
  - advance: "14:04"
  - order: {id: DELT, by: DELT, side: buy, qty: 400, price: 20.00, type: hunter}
  - advance: "14:05"
  - order: {id: EPSI, by: EPSI, side: buy, qty: 500, price: 20.00, display: 200}
  - predict:
      title: After the shown shares
      highlight: ladder
      text: |
        | Bid at $20.00 | Shown | Hidden |
        | --- | --- | --- |
        | #1 ALFA | 100 | none |
        | #2 BETA | 1,500 | 1,000 reserve |
        | #3 GAMA | 500 | 500 reserve |
        | #4 DELT | none | 400, a Hunter |
        | #5 EPSI | 200 | 300 reserve |

        First you sell 2,300, exactly what is shown, so each firm buys its shown size. Take each firm's trade off
        its order. How many shares are **shown** at $20.00 afterwards, in all?
      about: bids.1.shown
      answer: 1700
      wrong:
        0: The shown shares are the ones that match, but each trade comes off the reserve first.
        2300: An order can go on showing as much only if its reserve covers the trade. Check ALFA and BETA.
        2200: ALFA has gone, but check BETA too. It trades 1,500, and has only 1,000 in reserve.
        1800: That is all that the orders with reserve have left. EPSI has more left than it asked to show.
        1000: That is BETA's part. Add what GAMA and EPSI show.
      otherwise: For each firm, find what it has left. It shows that much, or its old shown size if that is less.
      hints:
        - Go firm by firm. Is its reserve large enough to cover its trade?
        - ALFA is finished. BETA's trade uses all its reserve and 500 more. GAMA's and EPSI's reserves cover theirs.
      why: |
        ALFA is filled. BETA lost its 1,000 reserve and 500 shown, and shows 1,000. GAMA lost just its reserve,
        and shows 500. EPSI still shows 200, with 100 in reserve.
  - order: {side: sell, qty: 2300, price: 19.99}
  - say:
      title: Two paragraphs, one book
      text: |
        The filing tells the story of this sale {either twice|twice, with figures of its own}. Under Matching,
        BETA buys all its 2,500 shares, as in the last lesson. Under Decrementation, BETA is left showing 1,000.
        How can both be true?

        [Our reading](/rules/4905-a-2/) is that the second account stops part-way, at the book that you see now.
        That also explains why the first calls GAMA's last 500 shares displayed, though they began as reserve. Look
        at GAMA's block: those 500 are all that it has left, and they are on show.
  - task:
      title: Just enough
      show: [ladder.hidden, tape.tier, ticket.ioc]
      highlight: ladder
      text: |
        The second piece of the sale is yours to work out. EPSI, the last to arrive, has bought 200 of its 500
        shares so far.

        **Send the smallest order to sell that completes EPSI's purchase.** Count the shares from the book as it
        stands now: an order with even one share to spare is too large.
      must:
        try.side: sell
        try.shares: {is: "<= 1800", else: "You sent {try.shares} shares, and fewer would complete EPSI's order."}
      goal:
        orders.EPSI.filled: {is: 500, else: "EPSI is not finished. Count every share that is ahead of its last one."}
        you.sold: 1800
        you.open: 0
      plain: true
      solution:
        - order: {side: sell, qty: 1800, price: 19.99}
      also:
        - try: [order: {side: sell, qty: 1800, price: 20.00, tif: ioc}]
      wrong:
        - try: [order: {side: sell, qty: 1800, price: 20.10}]
          when: {try.side: sell, try.price: "> 20.00"}
          feedback: The bids are at $20.00, and your limit of {try.price} is above them.
        - try: [order: {side: sell, qty: 10000, price: 20.00, tif: ioc}]
          when: {try.side: sell, try.shares: "> 2200"}
          feedback: That clears every bid, but you sent {try.shares} shares without counting what EPSI needed.
        - try: [order: {side: sell, qty: 2200, price: 20.00}]
          when: {try.side: sell, orders.DELT.filled: "> 0"}
          feedback: You sold to DELT's Hunter too. It is older than EPSI's order, but trades after all the reserve.
        - try: [order: {side: sell, qty: 1700, price: 20.00}]
          when: {try.side: sell, you.sold: 1700}
          feedback: That takes the shown shares, but EPSI still had some in reserve.
        - try: [order: {side: sell, qty: 300, price: 20.00}]
          when: {try.side: sell, you.sold: 1 to 1500}
          feedback: None of that reached EPSI. BETA and GAMA kept their places in front of it.
      hints:
        - Which shares trade before EPSI's last hidden one, and which after?
        - All 1,700 shown shares go first, and then EPSI's reserve. The Hunter comes after that.
      why: |
        It took 1,800: BETA's 1,000, GAMA's 500, and EPSI's 200 shown and 100 in reserve. Only the Hunter is
        left. Next, the last 5,900 of the 10,000 go in.
  - order: {id: last, side: sell, qty: 5900, price: 19.99}
  - say:
      title: Beside the filing
      text: |
        The last piece met DELT's Hunter for 400, which is where the filing's account ends too. With no lower
        bids to go on to, the other 5,500 wait at $19.99.

        The table sets {either the filing's figures|the filing's results, put into your figures,} beside what
        happened here. All but the last row are from the moment after the first 2,300 shares. The filing adds, in
        its footnote 12, that Nasdaq's own market works the other way: it uses up the shown shares, and then
        refills them from reserve.
      filing:
        where: Release 34-51078, part 6, under Decrementation
        rows:
          - {label: "ALFA (#1), shares left", filing: 0, fact: orders.ALFA.open, step: After the shown shares}
          - {label: "BETA (#2), reserve left", filing: 0, fact: orders.BETA.reserve, step: After the shown shares}
          - {label: "BETA (#2), still shown", filing: 1000, fact: orders.BETA.shown, step: After the shown shares}
          - {label: "GAMA (#3), still shown", filing: 500, fact: orders.GAMA.shown, step: After the shown shares}
          - {label: "EPSI (#5), shares left", filing: 300, fact: orders.EPSI.open, step: After the shown shares}
          - {label: "DELT (#4), bought at the end", filing: 400, fact: orders.DELT.filled}
  - cancel: last
  - order: {id: wall, by: ALFA, side: sell, qty: 3000, price: 20.05, display: 500}
  - order: {id: mine, side: sell, qty: 600, price: 20.05}
  - predict:
      title: Stuck behind a reserve
      highlight: ladder
      text: |
        Now a case of our own, seen from behind. We have cancelled your leftover, and you offer 600 shares at
        $20.05. Ahead of you, ALFA shows 500 with 2,500 in reserve.

        Three buyers come to that price, one after another, for 400, 700 and 400 shares. How many do you sell in
        all?
      about: you.sold
      answer: 200
      wrong:
        600: One order for 1,500 would fill you. But each of these three finds ALFA showing 500 again.
        0: ALFA's reserve is not ahead of you, only its shown shares. Is any buyer larger than those?
        400: The second buyer wants 700, but ALFA's shown shares take the first 500 of that.
      otherwise: Take the buyers one at a time. Each meets ALFA's 500 shown shares first, and then yours.
      hints:
        - What does ALFA show as each of the buyers arrives?
        - It shows 500 every time. You get only the part of a buyer's order that is beyond that.
      why: |
        Only the second buyer was large enough to get past ALFA's 500. Within one incoming order, ALFA's shown
        size counts once, and then it is your turn. Each new order starts at the front again.
  - order: {by: BETA, side: buy, qty: 400, price: 20.05}
  - order: {by: GAMA, side: buy, qty: 700, price: 20.05}
  - order: {by: DELT, side: buy, qty: 400, price: 20.05}
  - say:
      title: The tape gives it away
      highlight: tape
      text: |
        ALFA has just sold 1,300 shares, and still shows the 500 that it began with. Other traders cannot see its
        reserve, but they can see the tape. An offer that keeps trading and never shrinks must have more behind
        it, so the secret leaks with every trade.

        Next we cancel both offers, so that you can take the front for yourself.
  - cancel: wall
  - cancel: mine
  - task:
      title: Hold the front
      show: [ladder.hidden, tape.tier, ticket.display]
      highlight: ticket
      text: |
        When you press **Check**, BETA will join behind you at $20.00, showing 2,000 shares. Then three sellers
        will come, one after another, with 300, 500 and 400.

        **Bid $20.00 for 1,200 shares, and get every share that they sell, while showing as few as you can.** On
        the ticket, Show sets the shown size.
      must:
        try.side: buy
        try.price: {is: 20.00, else: "Bid $20.00. You are first already, so there is no need to pay more."}
        you.open: {is: 1200, else: "Bid for 1,200 shares in all, counting those that you hide."}
        you.shown: {is: "<= 500", else: "You showed {you.shown}. Trades come off your reserve, so a smaller window would do."}
      then:
        - order: {by: BETA, side: buy, qty: 2000, price: 20.00}
        - order: {by: GAMA, side: sell, qty: 300, price: 20.00}
        - order: {by: DELT, side: sell, qty: 500, price: 20.00}
        - order: {by: EPSI, side: sell, qty: 400, price: 20.00}
      goal:
        you.bought: {is: 1200, else: "You got {you.bought}. A seller had more than you were showing, and BETA got the rest."}
        you.paid: 20.00
      solution:
        - order: {side: buy, qty: 1200, price: 20.00, display: 500}
      wrong:
        - try: [order: {side: buy, qty: 1200, price: 20.00}]
          when: {try.side: buy, try.price: 20.00, try.shares: 1200, try.display: none}
          feedback: You got every share, but showed all 1,200. The sellers come one at a time, so you need not.
        - try: [order: {side: buy, qty: 1200, price: 20.00, display: 400}]
          when: {try.side: buy, try.price: 20.00, try.shares: 1200, you.bought: "< 1200"}
          feedback: You got {you.bought}. When a seller has more than you show, BETA's shown shares come before your reserve.
      hints:
        - Your shown size is there afresh for each seller. Which of them tests it hardest?
        - Show enough to cover the largest single seller, and keep the rest in reserve.
      why: |
        Showing 500 covered the largest seller. The first sale and most of the second came off your reserve,
        which left 400 shown for the third. You held the front throughout, and BETA got nothing.
