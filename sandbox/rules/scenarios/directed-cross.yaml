title: A Directed Cross order tries Brut, then one venue
steps:
  - quote: {venue: A, bid: 10.00, bid_size: 300}
  - quote: {venue: B, bid: 10.00, bid_size: 900}
  - order: {id: bid, side: buy, qty: 200, price: 10.00, by: ALFA}
  - order: {id: directed, side: sell, qty: 1000, price: 10.00, type: directed_cross, venue: A}
  - expect:
      routes: [{venue: A, qty: 800}]
      orders: {directed: {status: returned, filled: 500}}
