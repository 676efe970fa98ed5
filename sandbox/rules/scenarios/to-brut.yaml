title: A To Brut order trades at home only
steps:
  - quote: {venue: A, ask: 10.00, ask_size: 500}
  - order: {id: offer, side: sell, qty: 200, price: 10.00, by: ALFA}
  - order: {id: home, side: buy, qty: 500, price: 10.00, tif: ioc}
  - order: {id: mixed-up, side: buy, qty: 100, price: 9.90, peg: regular, post_only: true}
  - order: {id: whole, side: buy, qty: 100, price: 9.90, all_or_none: true}
  - expect:
      routes: []
      trades: [{buy: home, sell: offer, qty: 200}]
      orders: {mixed-up: {status: rejected}, whole: {status: rejected}}
