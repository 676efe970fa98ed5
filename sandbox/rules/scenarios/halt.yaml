title: Orders wait out a halt
steps:
  - order: {id: offer, side: sell, qty: 100, price: 10.00, by: ALFA}
  - halt: true
  - order: {id: older, side: buy, qty: 100, price: 10.00}
  - order: {id: keener, side: buy, qty: 100, price: 10.05, by: BETA}
  - expect:
      trades: []
  - halt: false
  - expect:
      trades: [{buy: older}]
      bids: [{price: 10.05}]
