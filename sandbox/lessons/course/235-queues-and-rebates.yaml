title: Queues and rebates
track: Why markets behave as they do
aim: Work out what a place in the queue is worth, once fees and credits are counted.
market: {start: 2005-04-04 10:00, venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
computed:
  - $0.80 = 0.80 * times
  - $10 = 10 * times
recap: |
  - When the spread is one **tick**, nobody can bid more and still wait. Traders compete by being early.
  - Brut charges the taker 0.30 of a cent a share, and pays the provider a **rebate** of 0.20. That makes waiting
    better still, and queues longer.
  - The front of a queue trades with everyone. The back trades only with orders large enough to clear the price, so
    it is often left with a loss that the rebate does not cover.
  - Guard a good place: add a second order, and do not enlarge the first. When there is room to step ahead, weigh
    the tick against the wait.

  The same fees and rebates count in your score in all [the challenges](/challenges/).
steps:
  - order: {by: ALFA, side: buy, qty: 2000, price: 10.00}
  - order: {id: ahead, by: BETA, side: buy, qty: 1500, price: 10.00}
  - order: {id: mine, side: buy, qty: 1000, price: 10.00}
  - order: {id: after, by: GAMA, side: buy, qty: 1500, price: 10.00}
  - order: {id: low, by: ALFA, side: buy, qty: 5000, price: 9.98}
  - order: {by: DELT, side: sell, qty: 1000, price: 10.01}
  - order: {by: BETA, side: sell, qty: 4000, price: 10.01}
  - say:
      title: No room to be better
      show: [ladder, tape]
      highlight: ladder
      text: |
        You are buying for a fund that trades millions of shares a year, so a cent a share matters. You have bid
        $10.00 for 1,000, and others are ahead of you.

        Usually you could pass them by bidding a little more. But prices here move in steps of one cent, called the
        **tick**, and one tick up is the best offer. You can pay that, or you can queue. Many busy stocks spend
        most of the day like this.
  - predict:
      title: How far does the seller get?
      text: |
        At one price, the oldest order trades first. In the book, the first in line is drawn nearest to the price.

        Two things are about to happen. BETA loses patience and cancels its bid. Then a seller sells 2,400 shares at
        $10.00. How many of them do you buy?
      about: you.bought
      answer: 400
      wrong:
        0: That would be so if BETA had stayed. When an order ahead of you cancels, you move up.
        1000: You are next after ALFA, but does the seller have that many left?
        500 to 800: The shares are not divided among the bids. Each order is filled in full before the next gets any.
      otherwise: Take BETA out of the line, and hand out the seller's shares from the front.
      hints:
        - Who is still ahead of you once BETA has gone, and for how many shares?
        - ALFA takes the first 2,000 of the 2,400.
      why: |
        ALFA took 2,000 and you got the other 400. A queue shortens in two ways, by trades and by cancels. Your
        remaining 600 shares are now at the very front, with GAMA behind you.
  - cancel: ahead
  - order: {by: EPSI, side: sell, qty: 2400, price: 10.00}
  - say:
      title: Paid to wait
      show: [ladder, tape, account.fees]
      highlight: account
      text: |
        Look at the fees in your account. They are below zero: Brut has paid you {either 80 cents|$0.80}.

        An exchange with an empty book has nothing to sell, so it rewards those who fill it. In each trade the
        **taker**, whose order arrived and traded at once, [pays](/rules/charge/) **{fixed $3 for every 1,000}
        shares**. The **provider**, whose order was waiting, [receives](/rules/credit/) **{fixed $2 for every
        1,000}**, a credit known as a **rebate**. Brut keeps the difference. These are the rates of April 2005 for
        all but the busiest firms.
  - task:
      title: More, please
      show: [ladder, ticket, tape, orders.ahead, account.fees]
      highlight: orders
      text: |
        You have 600 shares still waiting, and the fund now wants more. **Have 1,500 waiting at $10.00 in all,
        without giving up your place at the front.**

        Recall that making an order larger sends all of it to the back. (The filing is silent on this, so it is
        [our reading](/rules/reading-changing-an-order/).) We will try a seller of 600 shares, all of which should go
        to you, and then a much larger one.
      must:
        try.side: buy or none
        you.took: {is: 0, else: "You took an offer, and paid both the tick and the fee. Wait at $10.00."}
        you.open: {is: 1500, else: "You have {you.open} shares waiting, and the fund wants 1,500."}
      futures:
        - name: A seller of 600
          then: [order: {by: EPSI, side: sell, qty: 600, price: 10.00}]
          goal: {you.bought: 600}
          feedback: GAMA was ahead of some or all of your shares, and the seller went there.
        - name: A seller of 3,000
          then: [order: {by: EPSI, side: sell, qty: 3000, price: 10.00}]
          goal: {you.bought: 1500}
          feedback: Only {you.bought} of your shares were waiting at $10.00.
      plain: [limit]
      solution:
        - order: {id: second, side: buy, qty: 900, price: 10.00}
      wrong:
        - try: [replace: {id: mine, qty: 1500}]
          when: {try.changes: "> 0", you.bought: 0}
          feedback: Enlarging your order sent all of it behind GAMA, who got the seller. Leave that order alone.
        - try: [cancel: mine, order: {side: buy, qty: 1500, price: 10.00}]
          when: {try.cancels: "> 0", you.bought: 0}
          feedback: Your place went with the order that you cancelled. The new one started behind GAMA.
      hints:
        - A place in the queue belongs to an order, and nothing says that you may have only one.
        - Leave your 600 where they are, and place a second bid for 900 at $10.00.
      why: |
        Your old 600 kept their place and traded at once. Only the new shares went to the back. On 1,000 shares,
        waiting beats taking the offer by $15: $10 on the price, a $3 fee avoided and a $2 rebate earned.
  - cancel: second
  - order: {by: DELT, side: buy, qty: 1000, price: 10.00}
  - cancel: after
  - order: {by: BETA, side: buy, qty: 1000, price: 10.00}
  - order: {by: GAMA, side: buy, qty: 4000, price: 10.00}
  - predict:
      title: A living from one cent
      highlight: ladder
      text: |
        Some time later, the fund has enough and you have left the queue. Now watch DELT, a **market maker**, which
        earns its living by waiting on both sides. It has reached the front of both queues, with 1,000 shares in
        each.

        A seller takes DELT's bid, and then a buyer takes its offer. How many dollars does DELT make, after fees and
        rebates? On 1,000 shares, a taker pays $3 and a provider receives $2.
      about: accounts.DELT.profit
      answer: 14
      wrong:
        10: That is the spread alone. DELT's orders were waiting, so Brut pays it something as well.
        12: That counts one rebate. DELT was the provider in two trades.
        4: Either that is the rebates alone, or you have charged DELT for taking. It earns the spread, and took nothing.
        9: That has DELT taking in one trade. Both of its orders were waiting.
      otherwise: Work out the spread on 1,000 shares. Then ask, for each trade, whether DELT took or provided.
      hints:
        - There are three sums to add up, one for the prices and one for each trade.
        - A cent on 1,000 shares is $10. Each of DELT's two waiting orders also earns the rebate.
      why: |
        DELT made $10 from the spread and $4 from rebates. When the spread is this narrow, the rebate is a large
        part of the reward. It draws in still more waiting orders, and the queues grow longer.
  - order: {by: EPSI, side: sell, qty: 1000, price: 10.00}
  - order: {by: EPSI, side: buy, qty: 1000, price: 10.01}
  - predict:
      title: Second thoughts at the front
      text: |
        BETA's bid is first now, and a seller is about to fill all 1,000 shares of it at $10.00.

        Suppose that BETA then has second thoughts, and sells those shares at once to the best bid. What is its
        profit or loss on the two trades, with the fee still $3 and the rebate $2? Answer in dollars, with "loss" or
        a minus sign if you need it.
      about: accounts.BETA.profit
      answer: -1
      wrong:
        0: The prices cancel out, but the rebate and the fee are not the same size.
        4: Only BETA's bid waited. When it sells at once, it is the taker.
        -6: BETA takes only when it sells. Its bid was waiting, and earns the rebate.
        1: The size is right. Which is larger, the fee or the rebate?
        -3: That is the fee for selling. BETA also earned something when it bought.
        "<= -10": BETA does not have to go down in price. Who is still bidding behind it?
      otherwise: Find the best bid once BETA's own has traded. Then ask whether it took or provided in each trade.
      hints:
        - Who is left in the queue after BETA has traded, and at what price?
        - It sells to GAMA at the price that it paid. That leaves one rebate and one fee.
      why: |
        BETA sold to GAMA at $10.00, earning $2 and paying $3. The queue behind you is a cushion: from the front,
        you can change your mind for {either a dollar|$1}.
  - order: {by: EPSI, side: sell, qty: 1000, price: 10.00}
  - order: {by: BETA, side: sell, qty: 1000, type: market}
  - say:
      title: The view from the back
      text: |
        If waiting pays so well, why not join every queue, however long? A newcomer, ZETA, thinks just that, and is
        about to bid for 1,000 behind GAMA's 3,000.

        Consider who will ever reach it. Small sellers come all day and leave the price where it was, but they meet
        only the front. ZETA trades soon only if someone sells enough to clear nearly the whole queue, and then
        there is little left to hold the price up.
  - order: {by: ZETA, side: buy, qty: 1000, price: 10.00}
  - predict:
      title: ZETA's turn comes
      text: |
        A large seller sells 4,000 shares at $10.00. ZETA has its shares at last, and its rebate. Alarmed by so much
        selling, it at once sells its 1,000 shares to the best bid that is left.

        What is ZETA's profit or loss, with the same $3 fee and $2 rebate? Answer in dollars, with "loss" or a minus
        sign if you need it.
      about: accounts.ZETA.profit
      answer: -21
      wrong:
        -20: That is the loss on the prices alone. ZETA provided in one trade, and took in the other.
        -18: That counts the rebate. But selling at once makes ZETA the taker, which has a fee.
        -16: ZETA earns a rebate only on the order that waited. On the way out it is the taker.
        -23: That counts the fee for selling. ZETA also earned a rebate when it bought.
        -1: That would be right if ZETA could sell at $10.00. Is anyone left bidding there?
        -11: Look at the book again. Nobody is bidding $9.99.
        21: The size is right, but ZETA sells for less than it paid.
      otherwise: Find the best bid once the queue at $10.00 is gone. Then count one rebate and one fee.
      hints:
        - ZETA was last in line. What does that tell you about the bids that are left when it has traded?
        - It buys at $10.00 and sells at $9.98. It earns $2 as provider, and pays $3 as taker.
      why: |
        ZETA lost $20 on the price, earned $2 and paid $3. The same change of mind cost BETA just $1. **The
        front of a queue trades with everyone, and the back mostly when the price is about to fall.**
  - order: {by: EPSI, side: sell, qty: 4000, price: 10.00}
  - order: {by: ZETA, side: sell, qty: 1000, type: market}
  - task:
      title: Queue, step ahead or take?
      highlight: ladder
      text: |
        The spread has opened, so there is a real choice again. The fund is back, with a strict budget.

        **Buy exactly 1,000 shares, spending no more than $9,988 once fees and rebates are counted.** When you press
        **Check**, a single seller will sell 1,000 shares to the best bid. Work out what each choice would cost,
        with its $3 fee or $2 rebate, before you place anything.
      must: {try.side: buy}
      then: [order: {by: EPSI, side: sell, qty: 1000, type: market}]
      goal: {you.bought: 1000, you.cost: "<= 9990", you.open: 0}
      plain: [limit]
      solution:
        - order: {side: buy, qty: 1000, price: 9.99}
      wrong:
        - try: [order: {side: buy, qty: 1000, price: 9.98}]
          when: {you.bought: 0, you.bid: "<= 9.98"}
          feedback: That fits the budget, but ALFA's 4,000 shares were ahead of you. With the rebate, you can afford to bid more.
        - try: [order: {side: buy, qty: 1000, price: 10.01}]
          when: {try.side: buy, you.took: "> 0"}
          feedback: Taking costs $10,010 for 1,000 shares, and a $3 fee on top. That is well over the budget.
        - try: [order: {side: buy, qty: 1000, price: 10.00}]
          when: {you.paid: 10.00}
          feedback: You were first in line, but even after the rebate that price comes to $9,998 for 1,000 shares.
      hints:
        - The seller will not get through ALFA's bid. What is the cheapest way to be first, and what would Brut pay you?
        - One tick above ALFA costs $9,990 before the rebate.
      why: |
        You paid $9,990 and got $2 back. One tick, or $10, bought you the front of a new queue. That is why spreads
        close up so quickly: traders keep stepping ahead until there is no room left.
  - predict:
      title: A bigger rebate
      text: |
        Suppose that an exchange doubles its rebate, and raises the taker's fee by as much to pay for it. In one of
        its busy stocks, the spread is already stuck at a single tick.

        If traders keep coming to this exchange, what would you expect to change in that stock's book?
      concept: true
      answer: longer
      choices:
        longer: The queues get longer
        shorter: The queues get shorter
        narrower: The spread gets narrower
      wrong:
        narrower: Providers would gladly give a better price to win that rebate. Is there a price left for them to give?
        shorter: The higher fee falls on takers. For those who wait, the deal has just improved.
      hints:
        - Waiting now pays more, so more firms want to do it. How can they compete with each other?
        - They cannot step ahead, because the next tick is the other side's price.
      why: |
        Firms cannot compete on price, so they pile in behind each other until the last place is barely worth
        having. The gain goes to whoever gets to the front first, which is one reason why they spend so much on
        speed.
