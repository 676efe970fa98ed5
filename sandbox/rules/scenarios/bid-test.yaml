title: A short sale may hit an up bid, but not the down bid behind it
steps:
  - order: {id: low, side: buy, qty: 200, price: 9.98, by: ALFA}
  - order: {id: high, side: buy, qty: 100, price: 10.00, by: BETA}
  - order: {id: short, side: short, qty: 300, price: 9.95}
  - expect:
      trades: [{buy: high, qty: 100}]
      orders: {short: {price: 9.99, pegged: true}}
  - order: {id: exempt, side: short_exempt, qty: 100, price: 9.95}
  - expect:
      trades: [{buy: low, sell: exempt, price: 9.98}]
