title: The governor stops a runaway order at home and away
market: {rulebook: nmc-2005, governor: 0.50}
steps:
  - order: {id: near, side: sell, qty: 100, price: 10.00, by: ALFA}
  - order: {id: far, side: sell, qty: 100, price: 12.00, by: BETA}
  - quote: {venue: A, ask: 11.00}
  - order: {id: runaway, side: buy, qty: 300, type: market}
  - expect:
      trades: [{sell: near}]
      routes: []
      orders: {runaway: {status: returned}}
