title: Sub-penny prices survive only below a dollar
steps:
  - order: {id: fine, side: buy, qty: 100, price: 0.9876}
  - order: {id: rounded, side: sell, qty: 100, price: 1.0025, by: ALFA}
  - expect:
      bids: [{price: 0.9876}]
      asks: [{price: 1.01}]
      published: {bid: 0.98, ask: 1.01}
  - order: {id: seller, side: sell, qty: 100, price: 0.98, by: BETA}
  - expect:
      trades: [{buy: fine, price: 0.9876}]
