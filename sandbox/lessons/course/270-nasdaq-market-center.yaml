title: Brut beside the Nasdaq Market Center
track: How the rules changed
aim: Find where Nasdaq's own book treats the same orders differently.
market: {rulebook: nmc-2005, venues: {A: {}}}
steps:
  - order: {id: r, by: ALFA, side: buy, qty: 1000, price: 10.00, display: 300}
  - order: {id: p, by: BETA, side: buy, qty: 100, price: 10.00}
  - say:
      title: One owner, two books
      highlight: ladder
      text: |
        Nasdaq bought Brut in 2004 but kept its own system too. In this session the home book is the Nasdaq
        Market Center.

        ALFA shows 300 of its 1,000 shares. On Brut a trade would come off its reserve, and it would go on
        showing 300.
  - predict:
      title: Which part shrinks?
      highlight: ladder
      text: |
        Someone sells 200. How many does ALFA show afterwards?
      about: orders.r.shown
      answer: 100
      hints:
        - Nasdaq takes the part that matched.
      why: |
        The shown part shrinks. When it is gone it refills from reserve, at the back of the queue.
  - order: {by: GAMA, side: sell, qty: 200, price: 10.00}
  - order: {id: mine, side: buy, qty: 100, price: 10.00}
  - predict:
      title: Your own order
      highlight: ladder
      text: |
        You have joined the back of the queue. Now you also sell 100. Who buys?
      about: trades.1.buy
      answer: mine
      choices:
        r: ALFA
        p: BETA
        mine: You
      hints:
        - Nasdaq lets a firm match its own customers first.
      why: |
        Here a firm meets its own orders first. Brut has no such rule.
  - order: {side: sell, qty: 100, price: 10.00}
  - order: {id: again, side: buy, qty: 100, price: 10.00}
  - task:
      title: Keep to the queue
      highlight: ticket
      text: |
        You are at the back again. Sell 100 without buying them yourself.
      goal:
        you.sold: 100
        you.bought: 0
      hints:
        - A flag turns the own-first match off.
        - Set Own orders to I under More options.
      solution:
        - order: {side: sell, qty: 100, price: 10.00, aiq: I}
      why: |
        The flag I gives plain time order, and Y never meets your own orders at all.
