title: An IOC order takes what is there and leaves
steps:
  - order: {id: offer, side: sell, qty: 200, price: 10.00, by: ALFA}
  - order: {id: now, side: buy, qty: 500, price: 10.00, tif: ioc}
  - expect:
      orders: {now: {status: returned, filled: 200}}
      bids: []
