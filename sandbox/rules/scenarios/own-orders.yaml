title: A participant meets its own orders first, unless it opts out
market: {rulebook: nmc-2005}
steps:
  - order: {id: other, side: sell, qty: 100, price: 10.00, by: ALFA}
  - order: {id: own, side: sell, qty: 200, price: 10.00}
  - order: {id: plain, side: buy, qty: 100, price: 10.00}
  - expect:
      trades: [{sell: own, qty: 100}]
  - order: {id: flagged, side: buy, qty: 200, price: 10.00, aiq: Y}
  - expect:
      trades: [{sell: other, qty: 100}]
      orders: {flagged: {status: returned}}
