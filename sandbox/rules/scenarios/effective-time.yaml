title: An order waits for its effective time
steps:
  - order: {id: offer, side: sell, qty: 200, price: 10.00, by: ALFA}
  - order: {id: later, side: buy, qty: 200, price: 10.00, effective: "11:00"}
  - expect:
      trades: []
      orders: {later: {status: held}}
  - advance: "11:00"
  - expect:
      trades: [{buy: later, sell: offer, qty: 200}]
