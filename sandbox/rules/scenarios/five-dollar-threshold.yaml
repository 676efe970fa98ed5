title: In 2004 sub-penny prices reached up to five dollars
market: {rulebook: brut-2004}
steps:
  - order: {id: fine, side: buy, qty: 100, price: 4.9975}
  - order: {id: rounded, side: sell, qty: 100, price: 5.0025, by: ALFA}
  - expect:
      bids: [{price: 4.9975}]
      asks: [{price: 5.01}]
