title: A Thru Brut order skips the book
steps:
  - order: {id: offer, side: sell, qty: 500, price: 10.00, by: ALFA}
  - quote: {venue: A, ask: 10.01, ask_size: 200}
  - order: {id: thru, side: buy, qty: 500, price: 10.01, type: thru_brut, venue: A}
  - expect:
      trades: [{venue: A, qty: 200, price: 10.01}]
      orders: {thru: {status: returned}, offer: {filled: 0}}
