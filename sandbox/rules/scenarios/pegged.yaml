title: A peg follows the bid up to its limit
steps:
  - quote: {venue: NMC, bid: 10.00, ask: 10.01}
  - order: {id: peg, side: buy, qty: 500, price: 10.05, peg: regular}
  - quote: {venue: NMC, bid: 10.01, ask: 10.02}
  - quote: {venue: NMC, bid: 9.98}
  - expect:
      orders: {peg: {price: 10.01, pegged: true}}
  - quote: {venue: NMC, bid: 10.07, ask: 10.08}
  - expect:
      orders: {peg: {price: 10.05, pegged: false}}
