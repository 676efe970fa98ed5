title: A suspended participant enters nothing
steps:
  - suspend: ALFA
  - order: {id: barred, side: buy, qty: 100, price: 10.00, by: ALFA}
  - reinstate: ALFA
  - order: {id: allowed, side: buy, qty: 100, price: 10.00, by: ALFA}
  - expect:
      orders: {barred: {status: rejected}, allowed: {status: resting}}
