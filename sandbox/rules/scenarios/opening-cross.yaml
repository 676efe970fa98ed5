title: Nothing routes during the opening cross
market: {rulebook: nmc-2005, start: 2005-01-31 09:30}
steps:
  - quote: {venue: A, ask: 10.00}
  - order: {id: during, side: buy, qty: 100, price: 10.00, type: cross}
  - advance: 1s
  - order: {id: after, side: buy, qty: 100, price: 10.00, type: cross}
  - expect:
      routes: [{order: after}]
      orders: {during: {status: resting}}
