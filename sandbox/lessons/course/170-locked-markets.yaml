title: Locked markets
track: Protections and plumbing
aim: See why Brut slides an order back from another venue's quote.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - quote: {venue: A, bid: 10.00, ask: 10.02}
  - say:
      title: Quotes that should have traded
      highlight: routing
      text: |
        If Brut showed a bid of $10.02 while A offered at $10.02, a buyer and a seller would agree and yet not
        trade. That is a **locked** market; with a higher bid it is **crossed**.

        A To Brut order cannot route, so Brut changes its price instead. This is called **sliding**.
  - predict:
      title: Too keen
      highlight: ladder
      text: |
        You bid $10.05, To Brut. At what price is it shown?
      about: orders.b.price
      answer: 10.01
      hints:
        - It goes as high as it can without locking A.
      why: |
        It rests a cent below the best offer, and remembers your limit.
  - order: {id: b, side: buy, qty: 100, price: 10.05}
  - predict:
      title: The offer retreats
      highlight: routing
      text: |
        A's offer moves up to $10.20. Where is your bid?
      about: orders.b.price
      answer: 10.05
      hints:
        - It follows the offer, but only so far.
      why: |
        It climbed back to your own limit, and is an ordinary order again.
  - quote: {venue: A, ask: 10.20}
  - cancel: b
  - task:
      title: Slide a sale
      highlight: ticket
      text: |
        Show an offer of 100 at the lowest price that does not lock A's bid, without trading.
      goal:
        you.ask: 10.01
        you.sold: 0
      hints:
        - A is bidding $10.00.
        - Sell To Brut at 10.01, or at anything lower and let it slide.
      solution:
        - order: {side: sell, qty: 100, price: 9.90}
      why: |
        Any lower limit slides to the same price.
