title: A Super Aggressive Cross order routes on a lock
steps:
  - order: {id: super, side: sell, qty: 1000, price: 10.01, type: super_aggressive_cross}
  - quote: {venue: A, bid: 10.01, bid_size: 400}
  - expect:
      trades: [{venue: A, qty: 400, price: 10.01}]
      asks: [{price: 10.01, shown: 600}]
