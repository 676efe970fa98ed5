title: Reserve is hidden and trades after shown shares
steps:
  - order: {id: iceberg, side: sell, qty: 1000, price: 10.00, by: ALFA, display: 200}
  - order: {id: plain, side: sell, qty: 300, price: 10.00, by: BETA}
  - order: {id: too-wide, side: sell, qty: 100, price: 10.00, by: BETA, display: 200}
  - expect:
      asks: [{price: 10.00, shown: 500}]
      orders: {too-wide: {status: rejected}}
  - order: {id: buyer, side: buy, qty: 700, price: 10.00}
  - expect:
      trades:
        - {sell: iceberg, qty: 200, tier: displayed}
        - {sell: plain, qty: 300}
        - {sell: iceberg, qty: 200, tier: reserve}
      orders: {iceberg: {shown: 200, reserve: 400}}
