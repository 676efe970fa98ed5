title: Capacity decides who may trade through a better quote
steps:
  - quote: {venue: A, ask: 10.00}
  - order: {id: offer, side: sell, qty: 1000, price: 10.02, by: ALFA}
  - order: {id: agency, side: buy, qty: 100, price: 10.02, tif: ioc}
  - order: {id: inside-only, side: buy, qty: 100, price: 10.02, tif: ioc, capacity: principal_inside_only}
  - expect:
      trades: []
      orders: {agency: {status: returned}, inside-only: {status: returned}}
  - order: {id: away, side: buy, qty: 100, price: 10.02, tif: ioc, capacity: agency_away}
  - order: {id: principal, side: buy, qty: 100, price: 10.02, tif: ioc, capacity: principal}
  - expect:
      trades: [{buy: away, price: 10.02}, {buy: principal, price: 10.02}]
