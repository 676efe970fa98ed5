title: "Matching: who trades first?"
track: The filing's worked examples
aim: Follow {either the filing's|a} sale of 10,000 shares through five partly hidden bids, and weigh what hiding costs.
market: {start: 2005-01-31 13:50, venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - An order can keep most of its size in **reserve**. Others see only its **shown** shares.
  - Price comes first. At one price, Brut goes through four **tiers**: shown shares, reserve, discretion and
    Hunters. Within a tier, the oldest order goes first.
  - So a newcomer's shown shares trade before an older order's hidden ones, but hidden shares at a better price
    trade before both.
  - Hiding keeps your secret and costs you priority. Show as much as you need to have near the front.

  **Matching** settles who trades. What each order looks like afterwards is the next lesson.
steps:
  - order: {id: fund, by: ALFA, side: buy, qty: 2000, price: 20.00, display: 200}
  - order: {id: small, by: BETA, side: buy, qty: 300, price: 20.00}
  - say:
      title: A buyer with a secret
      show: [ladder.hidden, ladder.views, tape]
      highlight: ladder
      text: |
        ALFA is buying 2,000 shares for a pension fund. If the market saw so large a bid, sellers would ask more
        and other buyers would step in front. So ALFA lets only 200 be **shown**, and keeps the other 1,800 in
        **reserve**: ready to trade at the same price, but hidden.

        You have a privileged view, in which reserve is hatched. Switch the book to **Feed**, the view that
        traders get, and ALFA looks smaller than BETA. Then switch back to **True book**.
  - predict:
      title: Does hiding cost anything?
      guess: true
      text: |
        ALFA bid first, and BETA came after it with 300 shares, all shown. At one price, you have learnt, the
        oldest order trades first. But that was when everything was on view.

        DELT is about to sell 400 shares at $20.00. How would you guess Brut divides them?
      about: orders.small.filled
      answer: 200
      choices:
        0: ALFA gets all 400, since it was first
        200: ALFA gets its 200 shown, and BETA the other 200
        300: BETA gets its 300, since it hid nothing, and ALFA the other 100
      wrong:
        0: If hidden shares kept their place, nobody would show more than a scrap, and the book would look empty.
        300: ALFA's 200 shown shares are as public as BETA's, and older. Only its hidden ones give way.
      why: |
        ALFA's shown shares kept their place, but its reserve had to let BETA by. An exchange needs orders on
        view to attract business, so it rewards those who show.
  - order: {by: DELT, side: sell, qty: 400, price: 20.00}
  - say:
      title: Four tiers
      text: |
        Choosing which waiting orders trade is called **matching**. At each price, Brut goes through four
        **tiers**, finishing one before it starts the next. Within a tier, the oldest order goes first.

        1. Shown shares.
        2. Reserve.
        3. **Discretion**: orders shown at a worse price, but secretly willing to stretch to this one.
        4. **Hunters**: orders that show nothing at all.

        The last two have lessons of their own. Here you need only their places in
        [the rule](/rules/4905-a-1/). As you go on, we clear the book for a larger case.
  - cancel: fund
  - cancel: small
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
  - expect: {bids: [{price: 20.00, shown: 2300}]}
  - say:
      title: The filing's five bids
      highlight: ladder
      text: |
        This is the example in the filing, Brut's published rules (Release 34-51078, part 6, "Execution
        Algorithm"). {either Only the firms' names are ours.|The firms' names are ours, and we have changed its
        prices and sizes.} All five bid $20.00.

        | Order | Time | Shown | Hidden |
        | --- | --- | --- | --- |
        | #1 ALFA | 2:00 | 100 | none |
        | #2 BETA | 2:02 | 1,500 | 1,000 reserve |
        | #3 GAMA | 2:03 | 500 | 500 reserve |
        | #4 DELT | 2:04 | none | 400, a Hunter |
        | #5 EPSI | 2:05 | 200 | 300 reserve |

        GAMA would stretch to $20.07 if it had to, so the book draws its hidden 500 a second time there, dashed.
        Count them once: at $20.00 they are ordinary reserve.
  - predict:
      title: The Hunter's wait
      concept: true
      text: |
        Here are the bids at $20.00 again, oldest first. ALFA shows 100. BETA shows 1,500, with 1,000 in reserve.
        GAMA shows 500, with 500 in reserve. Then comes DELT's Hunter. Last, EPSI shows 200, with 300 in reserve.

        Suppose that one large order comes in to sell at $20.00. How many of its shares go to the other four firms
        before DELT gets any?
      answer: all
      choices: {early: "2,100", shown: "2,300", older: "3,600", all: "4,100"}
      wrong:
        early: That is what the three older orders show. But tier comes before time, and a Hunter's is the last.
        shown: That finishes the shown shares. Another tier still comes before the Hunters.
        older: That is the whole of the three older orders. EPSI came later, but which tiers are its shares in?
      hints:
        - Which tiers come before a Hunter's? Does it matter when their orders arrived?
        - Add all the shown shares to all the reserve, EPSI's included.
      why: |
        All 2,300 shown shares and all 1,800 in reserve go first. Even EPSI's reserve, which is hidden and a
        minute younger, is ahead of the Hunter.
  - predict:
      title: The sale of 10,000
      text: |
        You play the filing's seller, and send an order to sell 10,000 shares with a limit of $19.99. The bids
        arrived in the order ALFA, BETA, GAMA, DELT (the Hunter), EPSI.

        Each tier of each order makes a separate trade, so a firm can appear on the tape twice. ALFA's 100 shares
        will be the first trade of your sale. Go on from there: who is the buyer in the **fifth**?
      about: trades.5.buyer
      answer: BETA
      choices: {BETA: BETA, GAMA: GAMA, DELT: DELT, EPSI: EPSI}
      wrong:
        GAMA: That would be so if each firm's reserve followed its own shown shares. Everyone's shown shares go first.
        DELT: DELT is the only firm not reached in the first tier, but reserve comes before Hunters.
        EPSI: EPSI was fifth to arrive, but DELT shows nothing, so EPSI's shown shares make the fourth trade.
      hints:
        - How many trades does the first tier make?
        - Four firms show shares. The fifth trade is therefore the oldest reserve.
      why: |
        The shown shares made four trades: ALFA, BETA, GAMA and EPSI. Then Brut went back to the oldest order
        with a reserve, which was BETA's.
  - order: {id: sale, side: sell, qty: 10000, price: 19.99}
  - expect:
      trades:
        - {buy: ALFA, qty: 100, price: 20.00, tier: displayed}
        - {buy: BETA, qty: 1500, price: 20.00, tier: displayed}
        - {buy: GAMA, qty: 500, price: 20.00, tier: displayed}
        - {buy: EPSI, qty: 200, price: 20.00, tier: displayed}
        - {buy: BETA, qty: 1000, price: 20.00, tier: reserve}
        - {buy: GAMA, qty: 500, price: 20.00, tier: reserve}
        - {buy: EPSI, qty: 300, price: 20.00, tier: reserve}
        - {buy: DELT, qty: 400, price: 20.00, tier: hunter}
      asks: [{price: 19.99, shown: 5500}]
  - say:
      title: Beside the filing
      show: [ladder.hidden, ladder.views, tape.tier]
      highlight: tape
      text: |
        The tape now names each trade's tier. You sold 4,500 shares, all at the bids' price of $20.00, though the
        Feed showed only 2,300. With no lower bids to go on to, your other 5,500 wait at $19.99.

        The table sets {either the filing's figures|the filing's results, put into your figures,} beside what
        happened here. One word differs: the filing calls GAMA's second 500 displayed, where [we count them as
        reserve](/rules/4905-a-1-b/). The next lesson explains why both make sense.
      filing:
        where: Release 34-51078, part 6, under Matching (the Hunter is under Decrementation)
        rows:
          - {label: "First, ALFA (#1), shown", filing: 100, fact: trades.1.qty, step: "The sale of 10,000"}
          - {label: "Second, BETA (#2), shown", filing: 1500, fact: trades.2.qty, step: "The sale of 10,000"}
          - {label: "Third, GAMA (#3), shown", filing: 500, fact: trades.3.qty, step: "The sale of 10,000"}
          - {label: "Fourth, EPSI (#5), shown", filing: 200, fact: trades.4.qty, step: "The sale of 10,000"}
          - {label: "Fifth, BETA (#2), reserve", filing: 1000, fact: trades.5.qty, step: "The sale of 10,000"}
          - {label: "Sixth, the rest of GAMA (#3)", filing: 500, fact: trades.6.qty, step: "The sale of 10,000"}
          - {label: "Seventh, EPSI (#5), reserve", filing: 300, fact: trades.7.qty, step: "The sale of 10,000"}
          - {label: "Last, DELT (#4), the Hunter", filing: 400, fact: trades.8.qty, step: "The sale of 10,000"}
  - cancel: sale
  - order: {id: plain, by: BETA, side: buy, qty: 500, price: 20.00}
  - order: {by: ALFA, side: buy, qty: 600, price: 20.01, display: 100}
  - order: {by: GAMA, side: buy, qty: 200, price: 20.01, type: hunter}
  - predict:
      title: Two prices
      highlight: ladder
      text: |
        The filing's bids were all at one price. We have cancelled your leftover offer and made up a book with
        two.

        BETA came first, and shows 500 shares at $20.00. At $20.01, ALFA shows 100 with 500 in reserve, and GAMA
        has a Hunter for 200. DELT now sells 900 shares with a limit of $20.00. How many does BETA buy?
      about: orders.plain.filled
      answer: 100
      wrong:
        500: That puts BETA's shown shares ahead of hidden ones that pay more. Tiers rank orders only at one price.
        300: You have counted ALFA's reserve, but the Hunter pays more than BETA too.
        0: Add up everything at $20.01. Is it enough for the whole of DELT's order?
      otherwise: Use up everything at the better price, in every tier, and see how many shares remain.
      hints:
        - The tiers apply at each price. Which price does the seller go to first, and when does it leave?
        - ALFA's 600 and GAMA's 200 all trade before anything at $20.00.
      why: |
        All 800 shares at $20.01 traded first, hidden or not, which left BETA 100. Price comes before tier:
        DELT is never made to take less so that BETA can be rewarded for showing.
  - order: {by: DELT, side: sell, qty: 900, price: 20.00}
  - task:
      title: Buy without showing your hand
      show: [ladder.hidden, ladder.views, tape.tier, ticket.display, orders]
      highlight: ticket
      text: |
        Now the secret is yours. On the ticket, Shares is the whole order and **Show** is the part on view.

        **Bid $20.00 for 1,000 shares, showing no more than 200 in all.** When you press **Check**, GAMA will
        join behind you with 500 shown. Then DELT will sell either 1,900 shares, of which you must get 1,000, or
        only 600, of which you must get as many as you can.
      must:
        try.side: buy
        try.price: {is: 20.00, else: "Bid $20.00, the same price as BETA."}
        you.open: {is: 1000, else: "Bid for 1,000 shares in all, counting those that you hide."}
        you.shown: {is: "<= 200", else: "The market can see {you.shown} of your shares, and you may show only 200."}
      goal: {you.paid: 20.00}
      futures:
        - name: DELT sells 1,900
          then:
            - order: {by: GAMA, side: buy, qty: 500, price: 20.00}
            - order: {by: DELT, side: sell, qty: 1900, price: 20.00}
          goal: {you.bought: 1000}
        - name: DELT sells only 600
          then:
            - order: {by: GAMA, side: buy, qty: 500, price: 20.00}
            - order: {by: DELT, side: sell, qty: 600, price: 20.00}
          goal: {you.bought: 200}
          feedback: You got only {you.bought}, because GAMA's shown shares went before your hidden ones. You may show more.
      solution:
        - order: {side: buy, qty: 1000, price: 20.00, display: 200}
      also:
        - try:
            - order: {side: buy, qty: 100, price: 20.00}
            - order: {side: buy, qty: 900, price: 20.00, display: 100}
      wrong:
        - try: [order: {side: buy, qty: 1000, price: 20.00}]
          when: {try.side: buy, try.display: none, you.most_shown: "> 200"}
          feedback: With Show left empty, the whole order is on view.
        - try: [order: {side: buy, qty: 200, price: 20.00}]
          when: {try.side: buy, try.shares: "<= 200"}
          feedback: A small order keeps the secret, but has nothing more for a large seller. Put the whole size in Shares.
        - try: [order: {side: buy, qty: 1000, price: 20.00, type: hunter}]
          when: {try.type: hunter}
          feedback: A Hunter shows nothing, so GAMA goes ahead of it and the smaller sale never reaches you.
        - try: [order: {side: buy, qty: 1000, price: 20.00, display: 100}]
          feedback: You showed less than you were allowed, so GAMA took shares of the smaller sale that could have been yours.
      hints:
        - Which of your shares will be ahead of GAMA's, and which behind?
        - Put 1,000 in Shares, and set Show to the most that you are allowed.
      why: |
        Your 200 shown shares came straight after BETA's 400, so even the small sale reached them. Your 800 in
        reserve waited behind GAMA, and were there when the large seller came.
  - order: {by: ALFA, side: sell, qty: 3000, price: 20.05, display: 200}
  - task:
      title: Show just enough
      highlight: ladder
      text: |
        Now you are selling, and ALFA is ahead of you at $20.05 with 200 shown and 2,800 in reserve. When you
        press **Check**, EPSI will buy 900 shares at that price.

        **Offer 1,500 shares at $20.05. Sell EPSI as many as you can, while showing no more than that takes.**
      must:
        try.side: sell
        try.price: {is: 20.05, else: "Stay at $20.05. This time you must get ahead without giving up a cent."}
        you.open: {is: 1500, else: "Offer 1,500 shares in all, counting those that you hide."}
        you.shown: {is: "<= 700", else: "You showed {you.shown} shares. You could sell EPSI as many and give less away."}
      then:
        - order: {by: EPSI, side: buy, qty: 900, price: 20.05}
      goal:
        you.sold: {is: 700, else: "You sold {you.sold}. Then came the reserve tier, where ALFA is older than you."}
        you.received: 20.05
      solution:
        - order: {side: sell, qty: 1500, price: 20.05, display: 700}
      wrong:
        - try: [order: {side: sell, qty: 1500, price: 20.05}]
          when: {try.side: sell, try.price: 20.05, try.display: none, try.shares: 1500}
          feedback: You sold as many as you could, but showed the market all 1,500 to do it.
        - try: [order: {side: sell, qty: 1500, price: 20.05, display: 900}]
          when: {try.price: 20.05, try.display: 900}
          feedback: You showed enough for EPSI's whole order, but part of it goes to ALFA whatever you do.
        - try: [order: {side: sell, qty: 1500, price: 20.05, display: 200}]
          when: {try.side: sell, try.price: 20.05, try.shares: 1500, you.sold: "< 700"}
          feedback: You sold {you.sold}, and ALFA's older reserve took the rest. Only your shown shares can pass it.
      hints:
        - You and ALFA each have shown shares and reserve. In what order do those four parts trade?
        - ALFA's 200 go first, and your reserve will never be reached. Show what remains of EPSI's order.
      why: |
        After ALFA's 200, EPSI wanted 700 more. You showed just those, and they went ahead of 2,800 older hidden
        shares. Every large trader faces this choice: each share that you hide is a share further back.
  - order: {by: DELT, side: buy, qty: 300, price: 20.00, type: hunter}
  - order: {id: stretch, by: GAMA, side: buy, qty: 600, price: 19.98, display: 100, discretion: 20.00}
  - order: {by: BETA, side: buy, qty: 400, price: 20.00, display: 100}
  - predict:
      title: The tier that the example skips
      highlight: ladder
      text: |
        Nobody in the filing's example needed the third tier, so here are three bids of our own, oldest first:

        1. DELT has a Hunter for 300 at $20.00.
        2. GAMA shows 100 at $19.98. It has discretion, drawn dashed, to buy up to 500 hidden shares at $20.00.
        3. BETA shows 100 at $20.00, with 300 in reserve.

        EPSI sells 600 shares with a limit of $20.00. How many does GAMA buy?
      about: orders.stretch.filled
      answer: 200
      wrong:
        0: GAMA's shown price is too low, but its discretion reaches $20.00. That tier comes before the older Hunter.
        500: That puts GAMA straight after BETA's shown shares. BETA's reserve is in an earlier tier too.
        300: That puts the Hunter first and GAMA second. BETA came last, but both its parts are in earlier tiers.
        100: GAMA's shown shares are at $19.98, below EPSI's limit. It is the hidden ones that can trade.
        600: GAMA cannot have them all. Some shares at $20.00 are in earlier tiers than discretion.
      otherwise: Go through the four tiers at $20.00 in turn, until EPSI's 600 run out.
      hints:
        - Which tier is each of the three firms in at $20.00? One of them is in two.
        - BETA's 100 shown and 300 in reserve go first. Discretion is next.
      why: |
        BETA, the last to arrive, bought 400 in the first two tiers. GAMA stretched to $20.00 for the other 200,
        and DELT, the oldest, got nothing. The more an order lets others see at a price, the sooner it trades
        there.
  - order: {by: EPSI, side: sell, qty: 600, price: 20.00}
