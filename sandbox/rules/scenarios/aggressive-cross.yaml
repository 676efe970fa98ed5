title: An Aggressive Cross order ignores a lock and routes when crossed
steps:
  - order: {id: aggressive, side: sell, qty: 1000, price: 10.01, type: aggressive_cross}
  - quote: {venue: A, bid: 10.01, bid_size: 400}
  - expect:
      routes: []
  - quote: {venue: A, bid: 10.02, bid_size: 400}
  - expect:
      trades: [{venue: A, qty: 400, price: 10.02}]
      asks: [{price: 10.01, shown: 600}]
