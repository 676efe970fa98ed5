title: One sell meets all four tiers, whatever their age
steps:
  - order: {id: hunter, side: buy, qty: 100, price: 20.00, by: ALFA, type: hunter}
  - order: {id: quiet, side: buy, qty: 300, price: 19.98, by: BETA, display: 100, discretion: 20.00}
  - order: {id: iceberg, side: buy, qty: 400, price: 20.00, by: GAMA, display: 100}
  - order: {id: seller, side: sell, qty: 700, price: 20.00}
  - expect:
      trades:
        - {buy: iceberg, qty: 100, tier: displayed}
        - {buy: iceberg, qty: 300, tier: reserve}
        - {buy: quiet, qty: 200, tier: discretion}
        - {buy: hunter, qty: 100, tier: hunter}
