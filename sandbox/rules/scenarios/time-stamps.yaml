title: Shrinking keeps a place in the queue and growing loses it
steps:
  - order: {id: grows, side: buy, qty: 100, price: 10.00}
  - order: {id: shrinks, side: buy, qty: 300, price: 10.00}
  - order: {id: lower, side: buy, qty: 100, price: 9.99}
  - replace: {id: grows, qty: 200}
  - replace: {id: shrinks, qty: 200}
  - order: {id: seller, side: sell, qty: 300, price: 10.00, by: ALFA}
  - expect:
      trades: [{buy: shrinks, qty: 200}, {buy: grows, qty: 100}]
