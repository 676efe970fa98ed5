title: From before the opening to after the close
market: {start: 2005-01-31 06:00}
steps:
  - order: {id: too-early, side: buy, qty: 100, price: 10.00}
  - advance: "06:30"
  - order: {id: early, side: buy, qty: 100, price: 10.00}
  - expect:
      orders: {too-early: {status: rejected}, early: {status: held}}
  - advance: "07:30"
  - expect:
      orders: {early: {status: resting}}
  - advance: "16:00"
  - order: {id: too-late, side: buy, qty: 100, price: 10.00}
  - order: {id: evening, side: buy, qty: 100, price: 10.00, tif: gtx}
  - expect:
      orders: {too-late: {status: rejected}, evening: {status: resting}}
