title: An overnight order sleeps and keeps its place
steps:
  - order: {id: overnight, side: buy, qty: 100, price: 10.00, tif: gtco}
  - advance: "16:00"
  - expect:
      orders: {overnight: {status: held}}
      bids: []
  - advance: 2005-02-01 07:00
  - order: {id: newer, side: buy, qty: 100, price: 10.00, by: ALFA}
  - advance: "10:00"
  - order: {id: seller, side: sell, qty: 100, price: 10.00, by: BETA}
  - expect:
      trades: [{buy: overnight, qty: 100}]
