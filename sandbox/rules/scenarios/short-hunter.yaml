title: A short Hunter waits above a down bid
steps:
  - quote: {venue: NMC, bid: 10.01}
  - quote: {venue: NMC, bid: 10.00}
  - order: {id: short, side: short, qty: 100, price: 10.00, type: hunter}
  - expect:
      routes: []
      asks: []
      orders: {short: {price: 10.01}}
