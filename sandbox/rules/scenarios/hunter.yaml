title: A Hunter waits unseen and takes offers at home and away
steps:
  - quote: {venue: NMC, bid: 10.00, ask: 10.02}
  - order: {id: hunter, side: buy, qty: 1000, price: 10.01, type: hunter}
  - expect:
      bids: []
  - order: {id: seller, side: sell, qty: 200, price: 10.01, by: ALFA}
  - quote: {venue: A, ask: 10.01, ask_size: 300}
  - expect:
      trades: [{sell: seller, qty: 200, tier: hunter}, {venue: A, qty: 300}]
      orders: {hunter: {shown: 0, reserve: 500}}
