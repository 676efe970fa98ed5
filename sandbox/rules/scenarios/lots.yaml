title: Odd and mixed lots in the feed and in the published quote
steps:
  - order: {id: odd, side: buy, qty: 60, price: 10.01, by: ALFA}
  - order: {id: mixed, side: buy, qty: 250, price: 10.00, by: BETA}
  - expect:
      bids: [{price: 10.01, shown: 60}, {price: 10.00, shown: 250}]
      published: {bid: 10.00, bid_size: 200}
  - order: {id: seller, side: sell, qty: 30, price: 10.00}
  - expect:
      trades: [{buy: odd, qty: 30, price: 10.01}]
