title: Shown shares, then reserve, then another exchange's own quote
market: {rulebook: nmc-2005, participants: {ALFA: {role: utp_exchange}}}
steps:
  - order: {id: exchange, side: sell, qty: 100, price: 10.00, by: ALFA, capacity: principal}
  - order: {id: iceberg, side: sell, qty: 300, price: 10.00, by: BETA, display: 100}
  - order: {id: buyer, side: buy, qty: 400, price: 10.00}
  - expect:
      trades:
        - {sell: iceberg, qty: 100}
        - {sell: iceberg, qty: 200, tier: reserve}
        - {sell: exchange, qty: 100}
