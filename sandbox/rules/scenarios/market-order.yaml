title: A market order takes the best prices until none is left
steps:
  - order: {id: offer, side: sell, qty: 200, price: 10.02, by: ALFA}
  - quote: {venue: A, ask: 10.01}
  - order: {id: market, side: buy, qty: 500, type: market}
  - expect:
      trades: [{venue: A, qty: 100, price: 10.01}, {sell: offer, qty: 200, price: 10.02}]
      orders: {market: {status: returned, filled: 300}}
