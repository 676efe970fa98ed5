title: Post Only is rejected by a Brut bid and repriced by an away bid
steps:
  - order: {id: bid, side: buy, qty: 100, price: 10.00, by: ALFA}
  - order: {id: first, side: sell, qty: 100, price: 10.00, post_only: true}
  - cancel: bid
  - quote: {venue: NMC, bid: 10.00}
  - order: {id: second, side: sell, qty: 100, price: 10.00, post_only: true}
  - expect:
      trades: []
      orders: {first: {status: rejected}, second: {price: 10.01}}
