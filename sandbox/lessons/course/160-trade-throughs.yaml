title: Trade-throughs
track: Protections and plumbing
aim: See how a customer is kept from paying more than the best price.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - order: {id: s, by: ALFA, side: sell, qty: 300, price: 10.03}
  - quote: {venue: A, ask: 10.02, ask_size: 200}
  - say:
      title: A better price next door
      highlight: routing
      text: |
        Brut offers shares at $10.03, but venue A offers them at $10.02. Buying on Brut would **trade through**
        A's better price.

        Every order has a **capacity**: agency if it is for a customer, principal if it is the firm's own money.
  - predict:
      title: For a customer
      highlight: ladder
      text: |
        An agency order, To Brut and immediate-or-cancel, bids $10.05 for 100. How many does it buy?
      about: orders.a.filled
      answer: 0
      hints:
        - It cannot route, and it may not trade through.
      why: |
        It is protected, so it would rather not trade than overpay.
  - order: {id: a, side: buy, qty: 100, price: 10.05, tif: ioc}
  - predict:
      title: For the firm
      highlight: ladder
      text: |
        The same order is sent as principal. How many does it buy?
      about: orders.p.filled
      answer: 100
      hints:
        - A firm may spend its own money as it likes.
      why: |
        It paid $10.03. A firm may value a sure trade now above a cent.
  - order: {id: p, side: buy, qty: 100, price: 10.05, tif: ioc, capacity: principal}
  - task:
      title: Do best by your customer
      highlight: ticket
      text: |
        Buy 200 shares at the best price that any venue offers.
      goal:
        you.bought: 200
        you.paid: 10.02
      hints:
        - The best offer is not on Brut.
        - Use a Cross order.
      solution:
        - order: {side: buy, qty: 200, price: 10.02, type: cross}
      why: |
        Routing is how a protected order gets the better price.
