title: Fill or Return will not trade through an exchange
market: {rulebook: nmc-2005, listing: exchange}
steps:
  - quote: {venue: A, ask: 10.01}
  - order: {id: near, side: sell, qty: 100, price: 10.00, by: ALFA}
  - order: {id: far, side: sell, qty: 100, price: 10.02, by: BETA}
  - order: {id: careful, side: buy, qty: 200, price: 10.02, instruction: fill_or_return}
  - expect:
      trades: [{sell: near}]
      orders: {careful: {status: returned}}
