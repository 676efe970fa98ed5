title: Fees are capped at a dollar a share or less
steps:
  - order: {id: offer, side: sell, qty: 50000, price: 0.90, by: ALFA}
  - order: {id: taker, side: buy, qty: 50000, price: 0.90}
  - expect:
      accounts: {YOU: {fees: 120.00}, ALFA: {fees: -80.00}}
