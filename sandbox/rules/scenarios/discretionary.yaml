title: The discretion size routes while the shown part stays
steps:
  - quote: {venue: NMC, bid: 10.00, ask: 10.50}
  - order: {id: quiet, side: buy, qty: 1200, price: 10.00, display: 200, discretion: 10.25, discretion_qty: 1000}
  - quote: {venue: A, ask: 10.20, ask_size: 1000}
  - expect:
      trades: [{buy: quiet, venue: A, qty: 1000, price: 10.20}]
      bids: [{price: 10.00, shown: 200}]
