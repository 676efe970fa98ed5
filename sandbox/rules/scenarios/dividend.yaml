title: An overnight buy drops by the dividend
steps:
  - order: {id: bid, side: buy, qty: 100, price: 10.00, tif: gtco}
  - order: {id: offer, side: sell, qty: 100, price: 10.50, tif: gtco}
  - dividend: 0.125
  - advance: 2005-02-01 10:00
  - expect:
      bids: [{price: 9.87}]
      asks: [{price: 10.50}]
