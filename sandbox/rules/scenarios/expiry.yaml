title: Four times in force, four endings
steps:
  - order: {id: day, side: buy, qty: 100, price: 10.00}
  - order: {id: gtc, side: buy, qty: 100, price: 9.99, tif: gtc}
  - order: {id: gtx, side: buy, qty: 100, price: 9.98, tif: gtx}
  - order: {id: gtt, side: buy, qty: 100, price: 9.97, tif: gtt, until: 30m}
  - advance: "10:30"
  - expect:
      orders: {gtt: {status: expired}, day: {status: resting}}
  - advance: "16:00"
  - expect:
      orders: {day: {status: expired}, gtc: {status: expired}, gtx: {status: resting}}
  - advance: "20:00"
  - expect:
      orders: {gtx: {status: expired}}
