title: Added shares get their own time stamp
market: {rulebook: nmc-2005}
steps:
  - order: {id: grows, side: buy, qty: 100, price: 10.00}
  - order: {id: second, side: buy, qty: 100, price: 10.00, by: ALFA}
  - replace: {id: grows, qty: 300}
  - order: {id: seller, side: sell, qty: 400, price: 10.00, by: BETA}
  - expect:
      trades: [{buy: grows, qty: 100}, {buy: second, qty: 100}, {buy: grows, qty: 200}]
