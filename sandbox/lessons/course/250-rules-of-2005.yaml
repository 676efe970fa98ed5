title: "2005: Brut first, and one trip"
track: How the rules changed
aim: See how the 2005 router favoured Brut's own book.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - quote: {venue: A, ask: 10.01}
  - quote: {venue: B, ask: 10.03}
  - order: {id: s, by: ALFA, side: sell, qty: 100, price: 10.02}
  - say:
      title: Three offers of 100
      highlight: routing
      text: |
        Venue A offers at $10.01, Brut at $10.02 and venue B at $10.03.

        Under the 2005 rules a firm's own Cross order takes everything that it can on Brut before it routes, and
        then routes only once.
  - predict:
      title: The first trade
      highlight: routing
      text: |
        As principal, you send a Cross order for 400 at $10.03. At what price is its first trade?
      about: trades.1.price
      answer: 10.02
      hints:
        - It is not protected, and Brut comes first.
      why: |
        It bought on Brut, then made its one trip, to A. B's offer was within its limit and was never tried.
  - order: {id: b, side: buy, qty: 400, price: 10.03, type: cross, capacity: principal}
  - task:
      title: Reach B
      highlight: ticket
      text: |
        You have 200 left, resting at B's price. Buy B's 100 shares.
      goal:
        you.bought: 100
        trades.1.venue: B
      hints:
        - Your resting order has had its trip.
        - Send a new Cross order at 10.03.
      solution:
        - order: {side: buy, qty: 100, price: 10.03, type: cross}
      why: |
        In 2005 each price level on another venue needed a new order, or a keener type.
