title: A quote protects its price while an order is on its way to it
market: {venues: {A: {latency: 1s}}}
steps:
  - quote: {venue: A, ask: 10.00}
  - order: {id: offer, side: sell, qty: 100, price: 10.02, by: ALFA}
  - order: {id: first, side: buy, qty: 100, price: 10.02, type: cross}
  - order: {id: second, side: buy, qty: 100, price: 10.02, tif: ioc}
  - expect:
      trades: []
      orders: {first: {status: routed}, second: {status: returned}}
