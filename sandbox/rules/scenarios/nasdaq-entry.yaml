title: Nasdaq takes whole cents and fewer order types
market: {rulebook: nmc-2005}
steps:
  - order: {id: rounded, side: buy, qty: 100, price: 0.9876, tif: gtc}
  - order: {id: hunter, side: buy, qty: 100, price: 0.95, type: hunter}
  - advance: 1d
  - expect:
      bids: [{price: 0.98}]
      orders: {hunter: {status: rejected}}
