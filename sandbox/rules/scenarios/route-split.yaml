title: A small route goes by size and a large one in proportion
steps:
  - quote: {venue: NMC, ask: 10.01}
  - quote: {venue: A, ask: 10.01, ask_size: 900}
  - quote: {venue: B, ask: 10.01, ask_size: 400}
  - order: {id: small, side: buy, qty: 400, price: 10.01, type: cross}
  - expect:
      routes: [{venue: NMC, qty: 100}, {venue: A, qty: 300}]
  - order: {id: large, side: buy, qty: 5000, price: 10.01, type: cross}
  - expect:
      routes: [{venue: A, qty: 3000}, {venue: B, qty: 2000}]
