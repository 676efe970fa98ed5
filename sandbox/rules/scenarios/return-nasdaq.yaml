title: On Nasdaq a routed order gets its old place back
market: {rulebook: nmc-2005, venues: {A: {latency: 1s}}}
steps:
  - quote: {venue: A, ask: 10.00}
  - order: {id: routed, side: buy, qty: 300, price: 10.00, type: cross}
  - quote: {venue: A, ask: none}
  - order: {id: stayed, side: buy, qty: 100, price: 10.00, by: ALFA}
  - advance: 1s
  - expect:
      bids: [{price: 10.00, shown: 400}]
  - order: {id: seller, side: sell, qty: 100, price: 10.00, by: BETA}
  - expect:
      trades: [{buy: routed, qty: 100}]
