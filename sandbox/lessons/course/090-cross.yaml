title: The Cross order
track: The filing's worked examples
aim: Send an order to another venue once, and see what comes back.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - quote: {venue: A, bid: 10.00, bid_size: 300, ask: 10.01}
  - say:
      title: Reaching other venues
      highlight: routing
      text: |
        A plain To Brut order trades only on Brut. A **Cross** order lets Brut send it on to a venue with a
        price that suits it, which is called **routing**.

        The market is $10.00 bid, $10.01 offered. The bid is on venue A, for 300 shares, and Brut's book is
        empty.
  - predict:
      title: What is left?
      highlight: routing
      text: |
        You send a Cross order to sell 1,000 at $10.00. How many shares end up offered on Brut?
      about: orders.s.shown
      answer: 700
      hints:
        - A fills what it bid for.
      why: |
        Brut sent all 1,000 to A. It bought 300, and the rest came home to wait.
  - order: {id: s, side: sell, qty: 1000, price: 10.00, type: cross}
  - predict:
      title: A better bid appears
      highlight: routing
      text: |
        Venue B now bids $10.02, more than you ask. How many routes does Brut send?
      about: routes.count
      answer: 0
      hints:
        - A plain Cross gets one trip.
      why: |
        Once it rests, a Cross stays on Brut, even while another venue would pay more.
  - quote: {venue: B, bid: 10.02, bid_size: 500}
  - task:
      title: Go and get it
      highlight: ticket
      text: |
        Sell 500 shares at B's price of $10.02.
      goal:
        you.sold: 500
        you.received: 10.02
      hints:
        - Only a new order routes.
        - Place a new Cross order to sell 500 at 10.02.
      solution:
        - order: {side: sell, qty: 500, price: 10.02, type: cross}
      why: |
        A new Cross order gets its own trip.
