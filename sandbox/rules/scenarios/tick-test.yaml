title: After a minus tick a short sale waits above the last sale
market: {listing: exchange}
steps:
  - last_sale: 10.05
  - last_sale: 10.03
  - order: {id: bid, side: buy, qty: 100, price: 10.00, by: ALFA}
  - order: {id: short, side: short, qty: 100, price: 10.00}
  - expect:
      trades: []
      orders: {short: {price: 10.04}}
