title: A Preferenced order jumps the queue to one participant
market: {rulebook: nmc-2005}
steps:
  - order: {id: first, side: sell, qty: 200, price: 10.00, by: ALFA}
  - order: {id: chosen, side: sell, qty: 200, price: 10.00, by: BETA}
  - order: {id: picky, side: buy, qty: 300, price: 10.00, preference: BETA}
  - expect:
      trades: [{sell: chosen, qty: 200}]
      orders: {picky: {status: returned}}
