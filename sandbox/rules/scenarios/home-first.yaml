title: A principal Cross order takes Brut before a better away price
steps:
  - quote: {venue: A, ask: 10.00}
  - order: {id: offer, side: sell, qty: 100, price: 10.02, by: ALFA}
  - order: {id: cross, side: buy, qty: 200, price: 10.02, type: cross, capacity: principal}
  - expect:
      trades: [{sell: offer, price: 10.02}, {venue: A, price: 10.00}]
