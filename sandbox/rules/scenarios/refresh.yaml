title: A refresh goes to the back, and its reserve does not
market: {rulebook: nmc-2005}
steps:
  - order: {id: first, side: sell, qty: 300, price: 10.00, display: 100, by: ALFA}
  - order: {id: second, side: sell, qty: 300, price: 10.00, display: 100, by: BETA}
  - order: {id: small, side: buy, qty: 100, price: 10.00}
  - expect:
      trades: [{sell: first}]
  - order: {id: large, side: buy, qty: 300, price: 10.00}
  - expect:
      trades: [{sell: second, tier: displayed}, {sell: first, tier: displayed}, {sell: first, tier: reserve}]
