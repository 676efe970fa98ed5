title: A day's trades net to one position
steps:
  - order: {id: offer, side: sell, qty: 500, price: 10.00, by: ALFA}
  - order: {id: in, side: buy, qty: 500, price: 10.00}
  - order: {id: bid, side: buy, qty: 200, price: 10.10, by: BETA}
  - order: {id: out, side: sell, qty: 200, price: 10.10}
  - expect:
      accounts: {YOU: {position: 300, cash: -2980.00}}
