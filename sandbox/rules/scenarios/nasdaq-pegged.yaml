title: A Nasdaq peg follows the bid both ways
market: {rulebook: nmc-2005}
steps:
  - order: {id: low, side: buy, qty: 100, price: 9.98, by: ALFA}
  - order: {id: high, side: buy, qty: 100, price: 10.00, by: BETA}
  - order: {id: peg, side: buy, qty: 100, peg: regular}
  - expect:
      orders: {peg: {price: 10.00}}
  - cancel: high
  - expect:
      orders: {peg: {price: 9.98}}
