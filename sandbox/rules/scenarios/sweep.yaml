title: A Sweep order takes several price levels
market: {rulebook: nmc-2005, listing: exchange}
steps:
  - order: {id: near, side: sell, qty: 100, price: 10.00, by: ALFA}
  - order: {id: far, side: sell, qty: 100, price: 10.02, by: BETA}
  - order: {id: sweep, side: buy, qty: 200, price: 10.02, instruction: sweep}
  - order: {id: routable, side: buy, qty: 100, price: 10.02, instruction: sweep, type: cross}
  - expect:
      trades: [{price: 10.00}, {price: 10.02}]
      orders: {routable: {status: rejected}}
