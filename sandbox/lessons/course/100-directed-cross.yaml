title: The Directed Cross
track: The filing's worked examples
aim: Choose the one venue to which an order may go.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - quote: {venue: A, bid: 10.00, bid_size: 300, ask: 10.01}
  - quote: {venue: B, bid: 10.00, bid_size: 900}
  - order: {id: b, by: ALFA, side: buy, qty: 200, price: 10.00}
  - say:
      title: You pick the venue
      highlight: routing
      text: |
        A trader may prefer one venue, for its fees or its speed. A **Directed Cross** takes what it can on Brut
        and then goes to the venue that you name, and nowhere else.

        Three places bid $10.00: Brut for 200, A for 300 and B for 900.
  - predict:
      title: How many sell?
      highlight: routing
      text: |
        You sell 1,000 at $10.00, directed to A. How many shares are sold?
      about: orders.s.filled
      answer: 500
      hints:
        - B is never asked.
      why: |
        Brut bought 200 and A bought 300. The other 500 were returned to you: a Directed Cross does not wait in
        the book.
  - order: {id: s, side: sell, qty: 1000, price: 10.00, type: directed_cross, venue: A}
  - quote: {venue: NMC, bid: 10.00, bid_size: 900}
  - task:
      title: Choose B
      highlight: ticket
      text: |
        Nasdaq now bids $10.00 too, and Brut's router would try it first. Sell 500 shares on B instead.
      goal:
        you.sold: 500
        trades.1.venue: B
      hints:
        - A plain Cross lets Brut choose.
        - Choose Directed Cross, then venue B.
      solution:
        - order: {side: sell, qty: 500, price: 10.00, type: directed_cross, venue: B}
      why: |
        A Thru Brut order would do it too, without looking at Brut's book first.
