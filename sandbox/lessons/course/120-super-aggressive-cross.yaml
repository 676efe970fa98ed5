title: The Super Aggressive Cross
track: The filing's worked examples
aim: See an order route as soon as another venue matches its price.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - quote: {venue: NMC, bid: 10.00, ask: 10.01}
  - order: {id: s, side: sell, qty: 1000, price: 10.01, type: super_aggressive_cross}
  - say:
      title: One step keener
      highlight: ladder
      text: |
        An Aggressive Cross leaves Brut only for a price better than its own. A **Super Aggressive Cross**
        leaves for an equal price too.

        That gets more trades, but each trip costs a fee and your place in Brut's queue. You are offering 1,000
        at $10.01.
  - predict:
      title: Locked
      highlight: routing
      text: |
        Venue A bids $10.01 for 400. How many shares do you sell?
      about: orders.s.filled
      answer: 400
      hints:
        - A's bid equals your offer.
      why: |
        It routed on the lock, sold 400, and put the other 600 back at $10.01.
  - quote: {venue: A, bid: 10.01, bid_size: 400}
  - cancel: s
  - quote: {venue: NMC, bid: 9.95, ask: 10.05}
  - task:
      title: Shown, and ready to go
      highlight: ticket
      text: |
        Show a bid for 200 at $10.00. When you press **Check**, venue B will offer 200 at exactly $10.00. Your
        order must buy them.
      goal:
        you.bought: 200
        you.most_shown: 200
        you.paid: 10.00
      hints:
        - That offer locks your bid without crossing it.
        - Choose Super Aggressive Cross.
      solution:
        - order: {side: buy, qty: 200, price: 10.00, type: super_aggressive_cross}
      then:
        - quote: {venue: B, ask: 10.00, ask_size: 200}
      why: |
        It works the same way for a buyer.
