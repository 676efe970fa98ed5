title: An order-delivery ECN trades at once here
market: {rulebook: nmc-2005, participants: {ALFA: {role: order_delivery_ecn}}}
steps:
  - order: {id: ecn, side: sell, qty: 100, price: 10.00, by: ALFA}
  - order: {id: buyer, side: buy, qty: 100, price: 10.00}
  - expect:
      trades: [{sell: ecn, qty: 100}]
