title: A Cross order tries Brut, routes once, then stays
steps:
  - order: {id: bid, side: buy, qty: 200, price: 10.00, by: ALFA}
  - quote: {venue: A, bid: 10.00, bid_size: 300}
  - order: {id: cross, side: sell, qty: 1000, price: 10.00, type: cross}
  - expect:
      trades: [{buy: bid, qty: 200}, {venue: A, qty: 300}]
      routes: [{venue: A, qty: 800}]
      asks: [{price: 10.00, shown: 500}]
  - quote: {venue: B, bid: 10.02}
  - expect:
      routes: []
