title: A mistyped price sweeps the book, and a trade is broken
steps:
  - order: {id: near, side: sell, qty: 100, price: 10.00, by: ALFA}
  - order: {id: far, side: sell, qty: 100, price: 10.50, by: BETA}
  - order: {id: typo, side: buy, qty: 200, price: 100.00}
  - expect:
      trades: [{erroneous: false}, {price: 10.50, erroneous: true}]
  - break_trade: 2
  - expect:
      accounts: {YOU: {position: 100}}
