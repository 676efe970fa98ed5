title: A short sale barred at home may still route
market: {rulebook: nmc-2005}
steps:
  - order: {id: low, side: buy, qty: 100, price: 9.98, by: ALFA}
  - order: {id: high, side: buy, qty: 100, price: 10.00, by: BETA}
  - cancel: high
  - quote: {venue: A, bid: 9.99}
  - order: {id: short, side: short, qty: 200, price: 9.98, type: cross}
  - expect:
      trades: [{venue: A, qty: 100, price: 9.99}]
      orders: {short: {price: 9.99}, low: {filled: 0}}
