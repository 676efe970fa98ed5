title: The largest order, and two that are too large
steps:
  - order: {id: largest, side: buy, qty: 1000099, price: 1.00}
  - order: {id: too-many, side: buy, qty: 1000100, price: 1.00}
  - order: {id: too-dear, side: buy, qty: 500001, price: 50.00}
  - expect:
      orders: {largest: {status: resting}, too-many: {status: rejected}, too-dear: {status: rejected}}
