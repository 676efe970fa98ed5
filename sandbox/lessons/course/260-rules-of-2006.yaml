title: "2006: best price first, again and again"
track: How the rules changed
aim: See the same order under the 2006 router.
market: {rulebook: brut-2006, start: 2006-05-01 10:00, venues: {NMC: {}, A: {}, B: {}}}
steps:
  - quote: {venue: A, ask: 10.01}
  - quote: {venue: B, ask: 10.03}
  - order: {id: s, by: ALFA, side: sell, qty: 100, price: 10.02}
  - say:
      title: The same three offers
      highlight: routing
      text: |
        In April 2006 Brut rewrote its routing rule to match Nasdaq's. The best price now goes first wherever it
        is, and an order that comes back may route again.

        A offers 100 at $10.01, Brut 100 at $10.02 and B 100 at $10.03.
  - predict:
      title: How many now?
      highlight: routing
      text: |
        As principal, you send a Cross order for 400 at $10.03. In 2005 it bought 200. How many does it buy now?
      about: orders.b.filled
      answer: 300
      hints:
        - It keeps going while any offer is within its limit.
      why: |
        It bought on A, then Brut, then B, in order of price.
  - order: {id: b, side: buy, qty: 400, price: 10.03, type: cross, capacity: principal}
  - cancel: b
  - quote: {venue: A, bid: 9.99}
  - quote: {venue: B, bid: 9.98}
  - quote: {venue: NMC, bid: 9.97}
  - task:
      title: Sweep three venues
      highlight: ticket
      text: |
        Three venues now bid for 100 each. Sell to all of them.
      goal:
        you.sold: 300
        routes.count: ">= 3"
      hints:
        - Your limit must reach the lowest bid.
        - One Cross order to sell 300 at 9.97 is enough.
      solution:
        - order: {side: sell, qty: 300, price: 9.97, type: cross}
      why: |
        Once it rests, though, a plain Cross still stays put.
