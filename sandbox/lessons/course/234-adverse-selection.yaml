title: Adverse selection
track: Why markets behave as they do
aim: See why a waiting order tends to trade at the wrong moment, and set a spread that pays for it.
market: {venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
computed:
  - $20 = 20 * times
recap: |
  - **Noise traders** trade for reasons of their own, and pay the spread. **Informed traders** trade because your
    price is wrong.
  - They pick whichever side hurts you, so good and bad news do not cancel out. That is **adverse selection**.
  - A spread must earn enough from the first kind to pay for the second. It widens when informed traders are
    likelier, or know more.
  - Every waiting order runs this risk. Judge a trade by where the price went afterwards.

  In [the challenge](/challenges/) "Make a market", the informed trader sees 20 seconds ahead. Replay your attempt
  afterwards to see which trades were with it.
steps:
  - order: {id: gb1, by: GAMA, side: buy, qty: 1000, price: 19.98}
  - order: {id: ga1, by: GAMA, side: sell, qty: 1000, price: 20.02}
  - say:
      title: Why is this stranger trading with me?
      show: [ladder, tape]
      highlight: ladder
      text: |
        GAMA is a **market maker**: it keeps a bid and an offer in the book, and lives on the spread between them.
        It thinks that XYZ is worth $20.00, the **mid** of its two prices.

        Most of its customers have no better idea than that. One is paying for a house, and another is investing
        this month's savings. They are called **noise traders**, because their orders say nothing about where the
        price is going.

        Here come two of them, with 500 shares each.
  - order: {by: ALFA, side: sell, qty: 500, type: market}
  - order: {by: BETA, side: buy, qty: 500, type: market}
  - say:
      title: The other kind of customer
      text: |
        GAMA bought at $19.98 and sold at $20.02, and is $20 up, leaving fees aside. It would like such customers
        all day.

        But DELT has spent a month counting the lorries that leave XYZ's factory. It has worked out that the shares
        are worth $20.20, and everyone will know as much in a minute. DELT is an **informed trader**. Its order
        will look just like any other, and GAMA cannot refuse it.
  - predict:
      title: A minute later
      text: |
        DELT takes whichever of GAMA's two orders makes it money, all 500 shares. Then the news comes out, and GAMA
        moves its prices to $20.18 and $20.22.

        Value any shares that GAMA holds, or owes, at the new mid. Counting the $20 that it has already made, what
        is its profit or loss? Answer in dollars, with "loss" or a minus sign if you need it.
      about: accounts.GAMA.gross_profit
      answer: -70
      wrong:
        -90: That is the loss on the trade with DELT. Add the $20 from the noise traders.
        -80: GAMA sold at $20.02, and the shares are valued at $20.20. Check the gap between those two.
        130: GAMA would gain that much if it had bought. But would DELT sell for $19.98 what is worth $20.20?
        70 or 110: GAMA sold shares just before they rose, and must replace them. Is that a gain?
        20 or 30: GAMA's price looked good at the time. Now value the 500 shares that it owes at the new mid.
      otherwise: Decide which order DELT takes. Compare its price with $20.20 on 500 shares, and then add the $20.
      hints:
        - If you knew that the shares were about to rise, would you buy from GAMA or sell to it?
        - GAMA sells 500 at $20.02, and they turn out to be worth 18 cents more. Set that against $20.
      why: |
        GAMA sold for $20.02 what was worth $20.20, and lost $90 on it. One informed customer took more than four
        times what the two noise traders had brought in.
  - order: {by: DELT, side: buy, qty: 500, price: 20.02}
  - advance: 1m
  - cancel: gb1
  - order: {id: gb2, by: GAMA, side: buy, qty: 500, price: 20.18}
  - order: {id: ga2, by: GAMA, side: sell, qty: 500, price: 20.22}
  - predict:
      title: Does it even out?
      text: |
        GAMA tells itself that it was unlucky. News is bad as often as good, so surely the next surprise may go its
        way.

        The next surprise is indeed bad. DELT learns first that the shares are worth only $20.00 after all, and
        again makes the best use of GAMA's prices. How does GAMA do on this new trade?
      about: trades.1.price
      answer: 20.18
      choices:
        20.18: It buys at $20.18, and loses 18 cents a share
        20.22: It sells at $20.22, and gains 22 cents a share
        none: It does not trade, because DELT does not want the shares
      wrong:
        20.22: GAMA would love that, but it needs a buyer. Would DELT pay $20.22 for what is worth $20.00?
        none: DELT does not want to buy. But it can sell, and GAMA has a bid in the book too.
      hints:
        - It is DELT that chooses which of the two orders trades.
        - DELT knows that the shares are worth $20.00. Which of GAMA's prices is a gift to it?
      why: |
        GAMA sold before the rise, and bought before the fall. It never evens out, because **the other side
        chooses**. The trades that a waiting order gets are tilted towards the ones that it will regret. That is
        **adverse selection**.
  - order: {by: DELT, side: sell, qty: 500, price: 20.18}
  - advance: 1m
  - cancel: ga2
  - order: {id: b3, by: GAMA, side: buy, qty: 500, price: 19.90}
  - order: {id: a3, by: GAMA, side: sell, qty: 500, price: 20.10}
  - say:
      title: Charging everyone for the few
      text: |
        GAMA cannot tell its customers apart, so its only defence is to charge them all more. In its fright it has
        gone to ten cents either side of the mid. How much does it really need?

        Suppose that one customer in ten is informed, and the price then moves 20 cents. Try quoting **two cents
        either side** of the mid. Nine noise traders each pay you two cents a share, which makes 18. The informed
        one pays the two cents as well, but the move costs you {fixed 20}, so you lose 18. You just break even:
        ten trades at two cents pay for one move of {fixed 20}.
  - task:
      title: Price the risk
      show: [ladder, ticket, tape, orders, account]
      highlight: ticket
      text: |
        Today is more dangerous: **one customer in five** is informed. XYZ is worth $20.00 as far as you know.

        **Place one bid and one offer, of 300 shares each, with the narrowest spread that does not lose money.**
        Five customers will trade 100 shares each. Two noise traders buy, and two sell. The fifth knows that the
        price is about to move 20 cents, and you do not know which way.
      must:
        try.orders: {is: 2, else: Place exactly one bid and one offer.}
        try.qty: {is: 300, else: Make each order for 300 shares.}
        you.took: {is: 0, else: One of your orders traded on arrival. Both should wait in the book.}
        you.bid: {is: not none, else: You need a bid as well as an offer.}
        you.ask: {is: not none, else: You need an offer as well as a bid.}
        book.spread: {is: "<= 0.08", else: "A narrower spread could break even, so a rival would take your customers."}
      goal: {you.provided: 500, you.gross_profit: ">= 0"}
      futures:
        - name: The news is good
          then:
            - order: {by: ALFA, side: sell, qty: 100, type: market}
            - order: {by: BETA, side: buy, qty: 100, type: market}
            - order: {by: ALFA, side: sell, qty: 100, type: market}
            - order: {by: BETA, side: buy, qty: 100, type: market}
            - order: {by: DELT, side: buy, qty: 100, type: market}
            - cancel: a3
            - cancel: b3
            - order: {id: b4, by: GAMA, side: buy, qty: 500, price: 20.10}
            - order: {id: a4, by: GAMA, side: sell, qty: 500, price: 20.30}
          feedback: The price rose, and your result was {you.gross_profit}. The noise traders did not cover the loss.
        - name: The news is bad
          then:
            - order: {by: ALFA, side: sell, qty: 100, type: market}
            - order: {by: BETA, side: buy, qty: 100, type: market}
            - order: {by: ALFA, side: sell, qty: 100, type: market}
            - order: {by: BETA, side: buy, qty: 100, type: market}
            - order: {by: DELT, side: sell, qty: 100, type: market}
            - cancel: a3
            - cancel: b3
            - order: {by: GAMA, side: buy, qty: 500, price: 19.70}
            - order: {by: GAMA, side: sell, qty: 500, price: 19.90}
          feedback: The price fell, and your result was {you.gross_profit}. You must be ready for either kind of news.
      plain: [limit]
      solution:
        - order: {id: first, side: buy, qty: 300, price: 19.96}
        - order: {side: sell, qty: 300, price: 20.04}
      wrong:
        - try: [order: {side: buy, qty: 300, price: 19.98}, order: {side: sell, qty: 300, price: 20.02}]
          when: {try.qty: 300, you.bid: 19.98, you.received: 20.02}
          feedback: Two cents either side pays for one informed customer in ten. Today your result was {you.gross_profit}.
        - try: [order: {side: buy, qty: 300, price: 19.95}, order: {side: sell, qty: 300, price: 20.05}]
          when: {try.qty: 300, you.bid: 19.95, you.received: 20.05}
          feedback: Close, but you can go narrower. The informed customer pays your price too, so five trades share the cost.
      hints:
        - Redo the sum from the last step. How many trades now have to pay for each loss?
        - Five trades must bring in 20 cents a share between them. That gives your distance from $20.00 on each side.
        - Bid $19.96 and offer $20.04.
      why: |
        The four noise traders paid you $16, and the informed one took $16, whichever way the news went. So even a
        market maker that makes no profit needs a spread, and it is the noise traders who pay for what the informed
        ones win.
  - cancel: first
  - order: {by: BETA, side: sell, qty: 100, price: 20.20}
  - order: {side: buy, qty: 100, price: 20.20}
  - order: {id: mybid, side: buy, qty: 200, price: 20.16}
  - order: {id: myask, side: sell, qty: 200, price: 20.24}
  - say:
      title: When everyone hears at once
      highlight: orders
      text: |
        You have bought back the 100 shares that you owed, and now bid and offer 200 around the new value of $20.20.

        To be informed, a trader need not count lorries. It is enough to read a public announcement a moment before
        you can react. Until you change them, your orders stand at their old prices. They are
        **stale**, and the fastest reader will **pick them off**: trade with them before you can cancel.
  - task:
      title: Results in one minute
      highlight: orders
      text: |
        XYZ is about to publish its results. The shares will then be worth either **$20.50 or $19.90**. A faster
        firm will at once take every order that makes it a profit, and leave the rest.

        You have promised your clients always to bid for 200 and offer 200. **Keep that promise, with the narrowest
        spread that cannot be picked off.** Do not trade in the meantime.
      must:
        you.took: {is: 0, else: "You traded on arrival, which is a bet on the news. Only move your prices."}
        you.bid: {is: ">= 19.90", else: You promised to keep a bid in the book.}
        you.ask: {is: "<= 20.50", else: You promised to keep an offer in the book.}
        try.qty: {is: 200 or none, else: Keep each order at 200 shares.}
        you.open: {is: 400, else: "You should have 200 shares on each side, and no old orders left over."}
      futures:
        - name: The results are good
          then:
            - order: {by: DELT, side: buy, qty: 5000, price: 20.49, tif: ioc}
            - cancel: b4
            - order: {id: b5, by: GAMA, side: buy, qty: 500, price: 20.45}
          goal: {you.sold: 0}
          feedback: The shares were worth $20.50, and the fast firm bought yours at {you.received}.
        - name: The results are bad
          then:
            - order: {by: DELT, side: sell, qty: 5000, price: 19.91, tif: ioc}
          goal: {you.bought: 0}
          feedback: The shares were worth $19.90, and the fast firm sold them to you at {you.paid}.
      solution:
        - replace: {id: mybid, price: 19.90}
        - replace: {id: myask, price: 20.50}
      also:
        - try:
            - cancel: mybid
            - cancel: myask
            - order: {side: buy, qty: 200, price: 19.90}
            - order: {side: sell, qty: 200, price: 20.50}
      wrong:
        - try: [order: {side: buy, qty: 200, price: 19.90}, order: {side: sell, qty: 200, price: 20.50}]
          when: {try.orders: "> 0", try.cancels: 0, try.changes: 0}
          feedback: Your old orders were still in the book to be picked off. Change them, or cancel them first.
        - try: [cancel: mybid, cancel: myask]
          when: {try.cancels: 2, try.orders: 0}
          feedback: That is safe, and many firms do just that. But you have promised to keep a bid and an offer.
        - try: [replace: {id: mybid, price: 19.89}, replace: {id: myask, price: 20.51}]
          when: {you.bid: "< 19.90"}
          feedback: Your bid of {you.bid} is safe, but lower than it need be. Nobody profits by selling shares for just what they are worth.
        - try: [replace: {id: mybid, price: 19.90}, replace: {id: myask, price: 20.51}]
          when: {you.ask: "> 20.50"}
          feedback: Your offer of {you.ask} is safe, but higher than it need be. Nobody profits by buying shares for just what they are worth.
        - try: [replace: {id: myask, price: 20.50}]
          when: {you.ask: 20.50, you.bid: "> 19.90", you.open: 400}
          feedback: Your offer is safe from good news. But if the news is bad, your bid pays more than the shares are worth.
      hints:
        - Take each outcome in turn. Which of your orders would be a gift, and at what price would it stop being one?
        - Nobody profits by buying at the higher value, or by selling at the lower. Use Change on both of your orders.
        - Move your bid to $19.90 and your offer to $20.50.
      why: |
        You were safe either way, but your spread went from 8 cents to {fixed 60}. GAMA did not move, and was
        picked off. This is why spreads widen and books empty just before an announcement: the next customer is
        almost sure to be informed.
  - say:
      title: Looking back
      highlight: ladder
      text: |
        The news was good, and things are calming down. You are about to quote narrowly again. But how will you know
        whether your customers are informed, if they all look alike?

        You can tell afterwards. Compare each trade's price with the mid a minute later, and see what you gained or
        lost by it. That figure is the trade's **markout**. Sell at $20.52, with the mid later at $20.50, and it is
        two cents a share. If your markouts keep coming out below zero, you are being picked off.
  - order: {id: a5, by: GAMA, side: sell, qty: 500, price: 20.55}
  - cancel: mybid
  - cancel: myask
  - order: {side: buy, qty: 400, price: 20.48}
  - order: {id: lastask, side: sell, qty: 400, price: 20.52}
  - predict:
      title: Two trades, marked out
      text: |
        You bid $20.48 and offer $20.52. A buyer takes 100 shares from you, and then a seller sells you 400. Each
        trade looks like a gain of two cents a share.

        A minute later the mid is $20.40. What do the two markouts come to, in dollars, on all 500 shares? Use
        "loss" or a minus sign if you need it.
      about: you.gross_profit
      answer: -20
      wrong:
        10: That is how it looked at the time. Measure from the later mid.
        -32: That is the markout on the 400 that you bought. The 100 that you sold have one too.
        -44: You sold 100 at $20.52, and then the price fell. Was that sale a loss?
        20: The size is right. But the larger trade was a purchase, just before a fall.
      otherwise: Compare each of your two prices with $20.40, multiply by its shares, and mind which is a gain.
      hints:
        - After a fall, you are glad of what you sold and sorry for what you bought.
        - You gain 12 cents on each of 100 shares, and lose 8 cents on each of 400.
      why: |
        The sale gained $12 and the purchase lost $32. Two trades prove nothing. But if your bigger trades keep
        falling on the wrong side, widen your spread, or quote for fewer shares.
  - order: {by: BETA, side: buy, qty: 100, type: market}
  - order: {by: DELT, side: sell, qty: 400, type: market}
  - advance: 1m
  - cancel: lastask
  - cancel: b5
  - cancel: a5
  - order: {by: GAMA, side: buy, qty: 500, price: 20.35}
  - order: {by: GAMA, side: sell, qty: 500, price: 20.45}
  - predict:
      title: It is not only market makers
      highlight: tape
      text: |
        A pension fund often leaves a bid a little under the mid, and goes away for the day. Half of these bids
        trade. Its trader reports: "Every one that traded was below the mid when I placed it, so waiting always
        saves us money."

        What should the fund look at before it believes that?
      concept: true
      answer: after
      choices:
        nothing: Whether any of the bids paid more than its limit
        spread: How far below the mid each bid was when it was placed
        after: Where the price went after each bid, traded or not
      wrong:
        nothing: None can have. A limit fixes what the fund pays, but not what the shares are worth by the time that it gets them.
        spread: That shows what the fund hoped to save. It does not show why some bids traded and others did not.
      hints:
        - The half that traded were not picked at random. Who chose them?
        - Think what happens to such a bid on a day of bad news, and on a day of good news.
      why: |
        On bad days the bid always trades, and the shares go on falling. On good days it is left behind, and the
        fund misses the rise. Waiting may still pay, but by less than it seems. Its markouts would
        show how much less.
