title: A limit order trades at its price or better
steps:
  - order: {id: near, side: sell, qty: 100, price: 10.00, by: ALFA}
  - order: {id: far, side: sell, qty: 100, price: 10.05, by: BETA}
  - order: {id: limit, side: buy, qty: 300, price: 10.02}
  - order: {id: unpriced, side: buy, qty: 100}
  - expect:
      trades: [{sell: near, qty: 100, price: 10.00}]
      orders: {limit: {price: 10.02, shown: 200}, unpriced: {status: rejected}}
