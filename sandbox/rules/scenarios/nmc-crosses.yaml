title: A crossing quote is not an order
steps:
  - order: {id: offer, side: sell, qty: 100, price: 10.01}
  - quote: {venue: NMC, bid: 10.02}
  - expect:
      trades: []
      published: {ask: 10.01}
  - order: {id: delivered, side: buy, qty: 100, price: 10.02, tif: ioc, by: ALFA}
  - expect:
      trades: [{sell: offer, price: 10.01}]
