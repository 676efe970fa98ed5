title: The Aggressive Cross
track: The filing's worked examples
aim: Follow an order that waits on Brut, but leaves whenever another venue beats its price.
market: {venues: {A: {latency: 1s}, B: {latency: 1s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
fixed: [$25.39, $25.40, $25.41]
recap: |
  - Another venue's bid **locks** your offer if it equals it, and **crosses** it if it is higher. For your bid,
    it is a lower offer that crosses.
  - An **Aggressive Cross** arrives like any Cross. Once it is waiting, it leaves each time that it is crossed,
    and stays put when it is only locked.
  - All that is left of it travels, at the other venue's price. What comes back waits at your own limit.
  - Every trip costs your place in the queue, and Brut goes on trading while you are away.

  To catch a bid of $10.05, you had to offer at $10.04. The next lesson's order saves you that cent.
steps:
  - order: {id: a, by: ALFA, side: buy, qty: 500, price: 9.98}
  - quote: {venue: A, bid: 10.00, bid_size: 400, ask: 10.01, ask_size: 300}
  - quote: {venue: B, bid: 9.97, bid_size: 300, ask: 10.05, ask_size: 300}
  - say:
      title: Waiting in the wrong place
      show: [ladder, routing, orders.away, tape]
      highlight: routing
      text: |
        A pension fund asks you, its broker, to sell 1,000 shares for at least $10.01. No venue bids that much
        yet, so your offer will have to wait on Brut.

        What if a buyer then turns up on venue A, and bids more than you are asking? A plain Cross order can be
        **routed**, sent to another venue, only as it arrives. It would sit still while somebody else sold to that
        buyer. You have forty other orders to look after, so you want this one to keep watch by itself.
  - say:
      title: Locked, and crossed
      highlight: routing
      text: |
        On one venue, a bid that reaches an offer trades with it. On two venues, they can stand facing each
        other. Suppose that you offer some other stock at $25.40.

        | Your offer on Brut | A bid elsewhere | Your offer is |
        | --- | --- | --- |
        | $25.40 | $25.39 | out of reach |
        | $25.40 | $25.40 | **locked** |
        | $25.40 | $25.41 or more | **crossed** |

        When you are crossed, someone will pay more than you are asking. Do not mix up the two words: a *Cross*
        is a type of order, while *crossed* is something that can happen to any waiting order.
  - say:
      title: An order that keeps watch
      highlight: routing
      text: |
        An **Aggressive Cross** arrives like any Cross order. The difference comes once it is waiting: **whenever
        another venue crosses it, Brut routes all that is left of it there**, at that venue's price. A lock is
        not enough.

        The filing, Release 34-51078, has an example in its part on order types. The market is $10.00 bid, $10.01
        offered, as now, and an Aggressive Cross arrives to sell at $10.01. That will be your order. {either The
        sizes|The prices, the sizes}, the one-second trips and the quotes in the background are ours.
  - order: {id: s, side: sell, qty: 1000, price: 10.01, type: aggressive_cross}
  - expect: {routes: [], asks: [{price: 10.01, shown: 1000}]}
  - predict:
      title: The bid creeps up
      highlight: routing
      text: |
        No bid was high enough, so your 1,000 shares are on show in Brut's book at $10.01.

        Now the buyers on A grow keener. A's bid, for 400 shares, will rise from $10.00 one cent at a time, and
        we shall stop as soon as your order leaves. At what price will Brut send it to A?
      about: routes.1.price
      answer: 10.02
      wrong:
        10.01: A bid at your own price only locks you. The order waits for more, and then travels at A's price.
        10.00: That is below your limit. No order of yours will sell for so little.
        ">= 10.03": The order would leave for that bid, but it does not wait so long. One cent is enough to cross.
      otherwise: Find the first bid, going up in whole cents, that crosses your offer.
      hints:
        - Try each bid in turn. Is your offer out of reach, locked or crossed?
        - The order leaves for the first bid that is above $10.01, and asks for that bid's price.
      why: |
        At $10.01 you were only locked, and stayed. At $10.02 you were crossed, and all 1,000 shares left. Look
        at Brut's book: your offer is no longer in it.
  - quote: {venue: A, bid: 10.01, bid_size: 400, ask: 10.04, ask_size: 300}
  - expect: {routes: []}
  - quote: {venue: A, bid: 10.02, bid_size: 400}
  - expect: {routes: [{venue: A, qty: 1000, price: 10.02}], asks: []}
  - predict:
      title: Coming home
      highlight: routing
      guess: true
      text: |
        Your shares are on the wire, asking for $10.02. Brut sent them all in case A has hidden buyers, but it
        has none. In a second it will buy 400, and its bid will be used up.

        What would you guess becomes of the other 600?
      about: orders.s.price
      answer: 10.01
      choices:
        10.01: They are offered on Brut at $10.01
        10.02: They are offered on Brut at $10.02
        none: They stay on A, and wait for its next buyer
      wrong:
        10.02: That price was for the trip only. Your own limit has not changed.
        none: A routed order trades at once or comes back. It does its waiting on Brut.
      why: |
        You sold 400 at $10.02, which is $4 more than you asked for them. The other 600 are back in Brut's book
        **at your own limit**, $10.01.
  - advance: 1s
  - predict:
      title: Another buyer on A
      highlight: routing
      text: |
        Your order has now made one trip, and is waiting again. Two things are about to happen, one after the
        other.

        First GAMA comes to Brut and buys 100 shares at $10.01. Then a new buyer on A bids $10.02 for 200. How
        many of your shares does Brut send to A this time?
      about: routes.shares
      answer: 500
      wrong:
        0: A plain Cross would have used its only trip. This order leaves whenever it is crossed.
        200: That is what A will buy. Brut cannot know that, and sends all that is left.
        600: That many came home, but GAMA buys some of them before A's bid appears.
        300: That is how many will be left afterwards. The question asks how many make the trip.
        1000: Some of those are sold already. Only what is left can travel.
      otherwise: Work out what is left after GAMA's purchase, and then whether A's bid crosses it.
      hints:
        - How many shares do you still have when A's bid appears, and does it cross you?
        - GAMA takes 100 of your 600. A route carries everything that remains.
      why: |
        While it waits, your order trades like any other, so GAMA took 100. Crossed again, it sent the remaining
        500. A bought 200, and 300 are home. There is no limit to the number of trips.
  - order: {by: GAMA, side: buy, qty: 100, price: 10.01}
  - quote: {venue: A, bid: 10.02, bid_size: 200}
  - advance: 1s
  - say:
      title: Beside the filing
      text: |
        You have now played the whole example: the order waits, is crossed, travels, comes home, and goes again.
        The lock at $10.01 and GAMA's purchase were our additions.

        So far, keeping watch looks like something for nothing. To see what it costs, we need a rival. BETA is
        about to offer 700 shares at your price.
      filing:
        where: Release 34-51078, Order Types, the example of an Aggressive Cross order
        rows:
          - {label: First offered on Brut at, filing: 10.01, fact: book.ask, step: An order that keeps watch}
          - {label: The bid that it leaves for, filing: 10.02, fact: routes.1.price}
          - {label: The rest is offered again at, filing: 10.01, fact: book.ask, step: Coming home}
          - {label: Further routes when crossed once more, filing: 1, fact: routes.count, step: Another buyer on A}
  - order: {id: b, by: BETA, side: sell, qty: 700, price: 10.01}
  - say:
      title: Nobody keeps your place
      highlight: ladder
      text: |
        Orders at one price form a queue, oldest first. You are at the front, and BETA is behind you with an
        ordinary order, which never travels.

        The filing says that routed shares have no place in Brut's queue, and that Brut goes on trading without
        them. On [our reading](/rules/4905-b-3/), those that come back count as a new arrival, with a new time
        stamp. It is like leaving one till because another looks quicker.
  - predict:
      title: While you were out
      highlight: ladder
      text: |
        Venue A bids $10.02 once more, this time for just 100 shares. Half a second later, DELT comes to Brut and
        buys 300 at $10.01. Another half a second after that, A answers.

        When your unsold shares are back in the book, how many shares will be ahead of them in the queue?
      about: orders.s.ahead
      answer: 400
      wrong:
        0: You were first, but you gave up that place by leaving. Does DELT take all of BETA's shares?
        700: BETA does move ahead of you, but Brut keeps trading while you are away. Who sells to DELT?
        200: That is how many of your own come back. Count the shares in front of them.
        300: That is what DELT buys. What does it leave of BETA's offer?
      otherwise: Your order is absent when DELT arrives. Work out what is left of BETA's, and where you rejoin.
      hints:
        - Whose shares are in Brut's book at the moment when DELT arrives?
        - DELT buys from BETA's 700. You come back behind whatever is left of them.
      why: |
        You gained a cent on 100 shares, which is $1. But you missed DELT, who would have bought all 300 of yours,
        and your last 200 now wait behind BETA's 400. That is the case for staying put when you are only locked.
  - quote: {venue: A, bid: 10.02, bid_size: 100}
  - advance: 500ms
  - order: {by: DELT, side: buy, qty: 300, price: 10.01}
  - advance: 500ms
  - say:
      title: The same, for a buyer
      highlight: routing
      text: |
        Everything so far has a mirror image. If you are bidding, another venue's offer locks you when it equals
        your bid, and crosses you when it is **lower**. In both cases, being crossed means that you can do better
        than your own limit.

        We shall clear away both offers and refresh the quotes. Your next customer is an insurer that wants to buy.
  - cancel: s
  - cancel: b
  - quote: {venue: A, bid: 9.97, bid_size: 400, ask: 10.04, ask_size: 300}
  - task:
      title: A bid that keeps watch
      show: [ladder, routing, orders.away, tape, ticket.cross, ticket.aggressive_cross]
      highlight: routing
      text: |
        **Show a bid on Brut for 500 shares at $10.00.** The insurer has two wishes. If another venue offers
        shares for less than that, your order must go and buy them, however often it happens. If another venue
        merely matches your price, it must keep its place on Brut.

        Choose the Type, place the order and press **Check**. We shall try it against both.
      must:
        try.side: buy
        try.price: {is: 10.00, else: The insurer asked for a bid of $10.00 in Brut's book.}
        you.shown: {is: 500, else: "The insurer asked you to show 500 shares, and you are showing {you.shown}."}
        you.open: 500
      futures:
        - name: Venue A offers 200 at $9.99, and then B offers 300 at $9.98
          then:
            - quote: {venue: A, ask: 9.99, ask_size: 200}
            - advance: 1s
            - quote: {venue: B, ask: 9.98, ask_size: 300}
            - advance: 1s
          goal: {you.bought: 500}
          feedback: Cheaper shares appeared twice, and you bought {you.bought} of the 500. The whole bid must keep watch.
        - name: Venue A offers 200 at exactly $10.00
          then: [quote: {venue: A, ask: 10.00, ask_size: 200}, advance: 1s]
          goal: {you.routed: 0}
          feedback: Venue A only matched your price, and your order gave up its place to go there.
      solution:
        - order: {side: buy, qty: 500, price: 10.00, type: aggressive_cross}
      wrong:
        - try: [order: {side: buy, qty: 500, price: 10.00, type: cross}]
          when: {try.side: buy, try.type: cross}
          feedback: A plain Cross looks at other venues only as it arrives. It sat still while cheaper shares appeared.
        - try: [order: {side: buy, qty: 500, price: 10.00}]
          when: {try.side: buy, try.type: to_brut}
          feedback: A To Brut order never leaves Brut, so the cheaper shares were out of its reach.
        - try: [order: {side: buy, qty: 500, price: 10.01, type: aggressive_cross}]
          when: {try.side: buy, try.price: "> 10.00"}
          feedback: A bid of {try.price} can pay more than the insurer allows, and an offer of $10.00 would cross it.
      hints:
        - The cheaper offers will come after your order has begun to wait. Which type is still looking by then?
        - A lower offer crosses your bid, and an equal one locks it. Which type leaves only for the first?
        - Buy 500 at $10.00, with the Type set to Aggressive Cross.
      why: |
        Your bid was crossed twice, and bought 200 on A at $9.99 and 300 on B at $9.98. An offer of $10.00 would
        only have locked it.
  - cancel: a
  - quote: {venue: A, bid: 10.03, bid_size: 200, ask: 10.08, ask_size: 300}
  - quote: {venue: B, bid: 10.01, bid_size: 300, ask: 10.09, ask_size: 300}
  - predict:
      title: One venue after another
      highlight: routing
      text: |
        There is one exception. As it arrives, an Aggressive Cross acts like a plain Cross: it makes one trip to
        the best price, even if that only equals its limit. Once it is back on Brut, it must be crossed to leave
        again.

        Read the new bids. GAMA sends an Aggressive Cross to sell 900 at $10.01. Nothing is hidden, and no new
        bids come. How many shares has it sold when all its travelling is over?
      about: orders.g.filled
      answer: 200
      wrong:
        500: B's bid equals GAMA's limit. That would do on arrival, but the first trip goes to the better bid.
        300: The first trip goes to the best price, and B does not have it.
        0: One of those bids is above GAMA's limit, so the order leaves as soon as it arrives.
        900: The two venues together do not bid for so many.
      otherwise: Take one trip at a time. After each, ask whether any remaining bid crosses the order.
      hints:
        - Where does the first trip go? Once the order is back, is it locked or crossed?
        - It sells to A first. After that B's bid only equals its limit.
      why: |
        The first trip sold 200 on A at $10.03. Back on Brut, the other 700 were only locked by B, so they wait.
        Had B bid $10.02, they would have gone straight out again.
  - order: {id: g, by: GAMA, side: sell, qty: 900, price: 10.01, type: aggressive_cross}
  - advance: 3s
  - say:
      title: Choosing the limit
      text: |
        An Aggressive Cross's limit does two jobs. It is the price at which you will trade with anyone who comes
        to Brut. It also sets the alarm, by deciding which bids elsewhere count as crossing you.

        A seller who lowers the limit catches more bids elsewhere, but gets less from buyers on Brut. GAMA is
        leaving, so the last problem is yours alone.
  - cancel: g
  - quote: {venue: A, bid: 10.00, bid_size: 300}
  - task:
      title: Set the alarm
      highlight: routing
      text: |
        The pension fund has 300 more shares. It expects a buyer to appear on A soon, bidding $10.05, and is
        determined not to miss that sale. A buyer might come to Brut first, though.

        **Offer 300 shares on Brut, with an order that will leave for a bid of $10.05 on A. Ask the highest price
        at which it still will.** We shall try both buyers when you press **Check**.
      must:
        try.side: sell
        you.shown: {is: 300, else: "All 300 shares should be waiting on Brut, and you are showing {you.shown}."}
        you.open: 300
      goal: {you.sold: 300}
      futures:
        - name: Venue A bids $10.05
          then: [quote: {venue: A, bid: 10.05, bid_size: 300}, advance: 1s]
          goal: {you.received: 10.05}
        - name: A buyer comes to Brut instead
          then: [order: {by: DELT, side: buy, qty: 300, price: 10.05}]
          goal: {you.received: 10.04}
          feedback: The buyer on Brut paid you only {you.received}. A higher offer would still have left for A's bid.
      solution:
        - order: {side: sell, qty: 300, price: 10.04, type: aggressive_cross}
      wrong:
        - try: [order: {side: sell, qty: 300, price: 10.05, type: aggressive_cross}]
          when: {try.type: aggressive_cross, you.ask: 10.05}
          feedback: A's bid of $10.05 only locked your offer, so it stayed on Brut.
        - try: [order: {side: sell, qty: 300, price: 10.06, type: aggressive_cross}]
          when: {try.type: aggressive_cross, you.ask: "> 10.05"}
          feedback: A's bid never reached your {you.ask}. To cross an offer, a bid must be above it.
        - try: [order: {side: sell, qty: 300, price: 10.02, type: aggressive_cross}]
          when: {try.side: sell, try.type: aggressive_cross, try.price: "< 10.04"}
          feedback: A limit of {try.price} lets your shares go too cheaply. A higher one would still be crossed by A.
        - try: [order: {side: sell, qty: 300, price: 10.04, type: cross}]
          when: {try.side: sell, try.type: cross or to_brut}
          feedback: Once it is waiting, that type of order never leaves Brut, whatever A bids.
      hints:
        - For which offers would A's bid be a cross, and not just a lock?
        - Your offer must be below A's bid, by as little as it can be.
        - Sell 300 at $10.04 as an Aggressive Cross.
      why: |
        A's $10.05 crossed your $10.04, and you sold at A's price. The catch is that a buyer on Brut would have
        had the same shares for a cent less.
