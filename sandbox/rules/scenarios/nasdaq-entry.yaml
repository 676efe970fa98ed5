title: Nasdaq takes whole cents and fewer order types
market: {rulebook: nmc-2005}
steps:
  - order: {id: rounded, side: buy, qty: 100, price: 0.9876}
  - order: {id: hunter, side: buy, qty: 100, price: 0.95, type: hunter}
  - expect:
      bids: [{price: 0.98}]
      orders: {hunter: {status: rejected}}
