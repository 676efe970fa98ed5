title: At 18:30 the router closes
market: {start: 2005-01-31 18:29}
steps:
  - quote: {venue: A, ask: 10.00, ask_size: 500}
  - order: {id: in-time, side: buy, qty: 100, price: 10.00, type: cross, tif: gtx}
  - advance: "18:30"
  - order: {id: late, side: buy, qty: 100, price: 10.00, type: cross, tif: gtx}
  - expect:
      routes: [{order: in-time}]
      orders: {late: {status: resting}}
