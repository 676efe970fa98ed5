title: Nasdaq routes to better prices, and routes again
market: {rulebook: nmc-2005}
steps:
  - quote: {venue: A, ask: 10.00}
  - quote: {venue: B, ask: 10.01}
  - order: {id: offer, side: sell, qty: 100, price: 10.02, by: ALFA}
  - order: {id: cross, side: buy, qty: 300, price: 10.02, type: cross, capacity: principal}
  - expect:
      trades: [{venue: A, price: 10.00}, {venue: B, price: 10.01}, {sell: offer, price: 10.02}]
