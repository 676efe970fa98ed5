title: A cancel waits for shares routed from Nasdaq
market: {rulebook: nmc-2005, venues: {A: {latency: 1s}}}
steps:
  - quote: {venue: A, ask: 10.00, ask_size: 200}
  - order: {id: routed, side: buy, qty: 500, price: 10.00, type: cross}
  - cancel: routed
  - expect:
      orders: {routed: {status: routed, away: 500}}
      bids: []
  - advance: 1s
  - expect:
      orders: {routed: {status: cancelled, filled: 200}}
