title: A range waits for every shown bid, then pays the seller's limit
market: {rulebook: nmc-2005}
steps:
  - order: {id: ranged, side: buy, qty: 500, price: 10.00, discretion: 10.10, by: ALFA}
  - order: {id: shown, side: buy, qty: 100, price: 10.06, by: BETA}
  - order: {id: seller, side: sell, qty: 300, price: 10.03}
  - expect:
      trades: [{buy: shown, price: 10.06}, {buy: ranged, qty: 200, price: 10.03, tier: discretion}]
