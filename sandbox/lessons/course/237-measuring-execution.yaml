title: Measuring execution
track: Why markets behave as they do
aim: Judge a piece of trading against the arrival price and against VWAP, and know what each one hides.
market: {venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
computed:
  - $20 = 20 * times
  - $20.35 = 20.35 + rise
recap: |
  - A price is good or bad only beside a **benchmark**. A cost below zero is a gain.
  - The **arrival price** is the mid when the order reached you. **Slippage** against it counts the spread, your
    own impact and any drift while you waited.
  - **VWAP** is the average price of all the shares traded. To stay near it, trade when the others do.
  - A large order drags VWAP towards its own price, and shares left undone appear on no tape. A fair score allows
    for both.

  [The challenges](/challenges/) score you against both benchmarks, with fees. They leave your own trades out of
  VWAP, and count undone shares as traded ten cents beyond the closing bid or offer. One result is partly luck, so
  try several.
steps:
  - order: {id: b1, by: ALFA, side: buy, qty: 1000, price: 19.98}
  - order: {by: BETA, side: sell, qty: 400, price: 20.02}
  - order: {by: GAMA, side: sell, qty: 600, price: 20.07}
  - order: {by: BETA, side: sell, qty: 1000, price: 20.15}
  - say:
      title: Was that a good price?
      show: [ladder, tape]
      highlight: ladder
      text: |
        A pension fund's manager decides what to buy, and hands the order to you, the fund's trader. Carrying it out
        is called **execution**. At the end of the day she wants to know whether you did it well.

        Whether the shares go up next year is her doing, not yours. So she compares your price with a **benchmark**:
        a price that stands for what you might fairly have got. There are two common ones, and they can disagree.
  - say:
      title: The price when you were asked
      text: |
        The first is the **arrival price**: the mid, halfway between the best bid and offer, at the moment when the
        order reached you. Here that is $20.00. It stays fixed, whatever the market does next.

        How much worse you do is your **slippage**. Buy 100 shares at $20.02, and you have slipped two cents on
        each, or $2. For a seller, worse means lower. Do better than the benchmark, and your slippage is below zero.
        We leave fees aside here.
  - predict:
      title: Your first report
      text: |
        The manager asks for 1,000 shares, with the book as you see it. You buy the 400 at the best offer straight
        away. Then you wait ten minutes for a cheaper seller, but none comes. By then the mid has risen to $20.05,
        and you buy the other 600 from GAMA.

        What is your slippage against the arrival price, in dollars, on the whole order?
      about: you.slippage
      answer: 50
      wrong:
        20: That measures the second purchase from the later mid. The arrival price stays where it was.
        30: That measures from the first offer. The arrival price is the mid.
        45: That treats the two prices alike, but you bought more shares at the higher one.
        70: Only 600 shares cost seven cents over. The first 400 were cheaper.
        0.05: That is the slippage on an average share. There are 1,000.
      otherwise: For each purchase, multiply the shares by the distance above the arrival price. Then add the two.
      hints:
        - Both purchases are measured from the same price. Which?
        - You paid two cents over $20.00 on 400 shares, and seven cents over on 600.
      why: |
        You slipped $8 and then $42, for an average price of $20.05. The arrival price accepts no excuses: it
        charges you for the spread, for pushing the price, and for any drift while you waited.
  - order: {side: buy, qty: 400, price: 20.02}
  - advance: 10m
  - cancel: b1
  - order: {id: b2, by: ALFA, side: buy, qty: 1000, price: 20.03}
  - order: {side: buy, qty: 600, price: 20.07}
  - predict:
      title: The price that everyone paid
      highlight: tape
      text: |
        "But the price was rising for everybody," you protest. The second benchmark allows for that. **VWAP**, the
        volume-weighted average price, is all the money that changed hands divided by all the shares traded, the
        **volume**. A large trade counts for more than a small one.

        Your two trades are on the tape. DELT is about to buy 1,000 shares at $20.15. What will the VWAP of the
        three trades be?
      about: tape.vwap
      answer: 20.10
      wrong:
        20.08: That is the plain average of the three prices. Weigh each by its shares.
        20.05: That is the average of your own trades. DELT's counts too.
        20.15: That is only the latest price. VWAP takes in every trade.
        20.07: That is the middle one of the three prices. Weigh each by its shares, and average them.
      otherwise: Multiply each price by its shares, add up, and divide by the 2,000 shares traded.
      hints:
        - Count in cents above $20.00, and remember that the trades are of different sizes.
        - Your 1,000 shares averaged $20.05. DELT's 1,000 carry just as much weight.
      why: |
        VWAP is $20.10, and you averaged $20.05. So the same trades **cost $50 against arrival and gained $50
        against VWAP**. Both are true. You paid more than the price when you were asked, and less than the
        morning's buyers as a whole.
  - order: {by: DELT, side: buy, qty: 1000, price: 20.15}
  - say:
      title: Keeping up with the crowd
      show: [ladder, tape, ticket.market, ticket.effective, orders]
      highlight: ticket
      text: |
        You beat VWAP by buying early on a morning when the price rose. Had it fallen, you would have lost by as
        much. That is luck, and many clients would rather have none: they ask for a price close to VWAP, whatever
        happens.

        The way to get it is to **trade when the others do**, in the same proportions. You can arrange that ahead.
        Type a time such as 14:30 in the ticket's **Effective time** box, and Brut holds the order until then.
  - order: {id: a3, by: GAMA, side: sell, qty: 2000, price: 20.10}
  - task:
      title: Match the day's VWAP
      highlight: ticket
      text: |
        So far 2,000 shares have traded, at a VWAP of $20.10, and you can buy at that price now. Others will trade
        **6,000 more between 14:00 and 15:00**. For that whole hour the offer, and all their trades, will be at one
        price. It may be $20.30 or $19.90, and you cannot know which.

        **Buy exactly 800 more shares by 15:00, for an average within a cent of the day's VWAP, whichever price
        comes.** Place all your orders now.
      must: {try.side: buy, try.clock: false}
      goal:
        you.bought: {is: 800, else: "You bought {you.bought} by 15:00, and need 800. A later order must be able to pay either price."}
        you.open: 0
        you.vwap_slippage:
          is: -8 to 8
          else: You averaged {you.average_paid}, and VWAP was {tape.vwap}. Divide your order as the day's volume is divided.
      futures:
        - name: The price rises to $20.30
          then:
            - advance: "13:59:59"
            - cancel: a3
            - cancel: b2
            - order: {id: a4, by: BETA, side: sell, qty: 6600, price: 20.30}
            - order: {id: spare, by: GAMA, side: sell, qty: 1000, price: 20.30}
            - order: {id: b4, by: ALFA, side: buy, qty: 1000, price: 20.26}
            - advance: "14:15"
            - order: {by: DELT, side: buy, qty: 6000, price: 20.30}
            - advance: "15:00"
        - name: The price falls to $19.90
          then:
            - advance: "13:59:59"
            - cancel: a3
            - cancel: b2
            - order: {by: BETA, side: sell, qty: 7600, price: 19.90}
            - order: {by: ALFA, side: buy, qty: 1000, price: 19.86}
            - advance: "14:15"
            - order: {by: DELT, side: buy, qty: 6000, price: 19.90}
            - advance: "15:00"
      solution:
        - order: {side: buy, qty: 200, type: market}
        - order: {side: buy, qty: 600, type: market, effective: "14:30"}
      also:
        - try:
            - order: {side: buy, qty: 200, price: 20.10}
            - order: {side: buy, qty: 300, price: 20.30, effective: "14:00"}
            - order: {side: buy, qty: 300, price: 20.40, effective: "15:00"}
      wrong:
        - try: [order: {side: buy, qty: 800, type: market}]
          when: {you.bought: 800, you.paid: 20.10}
          feedback: |
            You bought everything at the morning's price. That beats VWAP if the price rises and loses badly if it
            falls, so it is a bet.
        - try: [order: {side: buy, qty: 800, type: market, effective: "14:30"}]
          when: {you.bought: 800, you.average_paid: 20.30}
          feedback: You bought everything in the afternoon, but VWAP includes the morning's trades too.
        - try: [order: {side: buy, qty: 400, type: market}, order: {side: buy, qty: 400, type: market, effective: "14:30"}]
          when: {you.bought: 800, you.average_paid: 20.20}
          feedback: You split the order evenly, but the day's volume is not split evenly. Which part weighs more?
      hints:
        - What fraction of the day's volume has traded already, and what fraction is still to come?
        - A quarter belongs to the morning. Buy that part of your order now, and hold the rest for the afternoon.
        - Send a Market order for 200 now, and another for 600 with an Effective time of 14:30.
      why: |
        You averaged {you.average_paid} against a VWAP of {tape.vwap}, and would have been as close had the price
        fallen. You needed no forecast of the price, only of the volume. Notice, though, how far you ended from the
        price when you were asked.
  - cancel: spare
  - order: {by: GAMA, side: sell, qty: 8800, price: 20.45}
  - predict:
      title: Marking your own homework
      highlight: ladder
      text: |
        The day's volume is now 8,800 shares, at a VWAP of $20.25. The manager hands you a large order, and you are
        careless with it: you buy 8,800 shares in one go, all at $20.45.

        That trade goes on the tape like any other, and VWAP is worked out again. What is your slippage on these
        8,800 shares, in dollars, against the **new** VWAP?
      about: you.vwap_slippage
      answer: 880
      wrong:
        1760: That is against the old VWAP. Your own trade is now half of the day's volume.
        0: That would be so if yours were the only trade of the day. It is half of the volume.
        0.10: That is right for one share. You bought 8,800.
        20.35: That is the new VWAP. Now find how much more you paid, on all your shares.
      otherwise: Find the new VWAP first. Then multiply its distance from $20.45 by your shares.
      hints:
        - How much of the day's volume is this one trade? That tells you how far it pulls the average.
        - VWAP moves halfway from $20.25 to $20.45. Measure your price from there.
      why: |
        You dragged VWAP up to $20.35, and half of your $1,760 overpayment vanished from the report. **The larger
        the order, the more VWAP flatters it.** A careful client leaves your own trades out of VWAP, or uses the
        arrival price, which is fixed before you start.
  - order: {side: buy, qty: 8800, price: 20.45}
  - predict:
      title: The shares that got away
      text: |
        The arrival price can be gamed too. In another stock, two traders are each told to buy 1,000 shares, at an
        arrival price of $20.00. One pays $20.05 for all of them. The other bids $19.98, gets 100, and reports a
        gain of $2.

        The day ends with the shares offered at $20.30, and the fund still needs the missing 900. Who served it
        better?
      concept: true
      answer: first
      choices:
        second: The second, by $52
        first: The first, by $218
        far: The first, by $270
      wrong:
        second: That counts only the shares that were bought. What will the other 900 cost the fund now?
        far: That is the cost of the missing shares alone. Each trader also has slippage on the shares that were bought.
      hints:
        - Finish the unfinished order at the closing offer, and then compare the two on 1,000 shares each.
        - The missing shares cost 30 cents each over arrival. Take off the $2, and compare that with $50.
      why: |
        The first slipped $50. The second gained $2, but left 900 shares that cost $270 more to buy later, which
        makes $268. That loss from not trading is an **opportunity cost**. A fair report counts the whole order,
        done or not.
  - say:
      title: One more order
      text: |
        So an honest score takes a benchmark that you cannot move, and counts every share that you were asked to
        trade. That leaves no trick but to trade well: take what is cheap to take, and wait where waiting is likely
        to work.

        The book is about to fill up again, and the manager has one last order for you. This time she is selling,
        so a **lower** price is the worse one.
  - cancel: b4
  - order: {by: ALFA, side: buy, qty: 600, price: 20.38}
  - order: {by: GAMA, side: buy, qty: 2000, price: 20.25}
  - order: {by: BETA, side: sell, qty: 2000, price: 20.42}
  - task:
      title: Within budget
      highlight: ladder
      text: |
        The order arrives now, with the book as you see it. **Sell exactly 1,000 shares, with no more than $12 of
        slippage against the arrival price.** None may be left undone.

        When you press **Check**, one buyer will take 400 shares from the best offer. Nobody else will come before
        the close.
      must: {try.side: sell}
      then: [order: {by: DELT, side: buy, qty: 400, type: market}]
      goal:
        you.sold: {is: 1000, else: "You sold {you.sold} shares, and the order was for 1,000."}
        you.slippage: {is: "<= 12", else: "You slipped {you.slippage} from the arrival price of $20.40, which is over budget."}
        you.open: 0
      plain: true
      solution:
        - order: {side: sell, qty: 600, price: 20.38}
        - order: {side: sell, qty: 400, price: 20.41}
      also:
        - try: [order: {side: sell, qty: 400, price: 20.40}, order: {side: sell, qty: 600, type: market}]
      wrong:
        - try: [order: {side: sell, qty: 1000, type: market}]
          when: {you.received: 20.25}
          feedback: You went past ALFA to GAMA's $20.25, and slipped {you.slippage}. Those last shares could have waited.
        - try: [order: {side: sell, qty: 1000, price: 20.41}]
          when: {you.sold: 400, you.took: 0}
          feedback: A fine price for 400 shares, but the buyer wanted no more, and 600 are left undone.
        - try: [order: {side: sell, qty: 1000, price: 20.38}]
          when: {you.sold: 1000, you.average_received: 20.38}
          feedback: All sold, but you slipped $20. The buyer would have paid more for the shares that waited.
        - try: [order: {side: sell, qty: 600, type: market}, order: {side: sell, qty: 400, price: 20.41, type: market}]
          when: {try.type: market, try.shares: 1000, you.sold: 600, you.open: 0}
          feedback: A Market order never waits, even with a price, so 400 shares came back unsold. Set Type to Limit for those.
        - try: [order: {side: sell, qty: 600, price: 20.38}, order: {side: sell, qty: 400, price: 20.42}]
          when: {you.sold: 600, you.ask: ">= 20.42"}
          feedback: Your offer was behind BETA's, so the buyer never reached it.
      hints:
        - Find the arrival price first. How many shares can wait for the buyer, and what do the others cost to sell now?
        - Selling to ALFA uses the whole budget, so the shares that wait must fetch the arrival price or better.
        - Sell 600 at $20.38, and offer 400 at $20.41.
      why: |
        You sold all 1,000 for an average of {you.average_received}, against an arrival price of $20.40. That is
        {you.slippage} of slippage, where one market order would have slipped $72.
