title: Discretion routes on arrival and then trades at home
market: {rulebook: nmc-2005}
steps:
  - quote: {venue: A, ask: 10.03, ask_size: 200}
  - order: {id: quiet, side: buy, qty: 1000, price: 10.00, type: cross, discretion: 10.05}
  - order: {id: seller, side: sell, qty: 300, price: 10.04, by: ALFA}
  - order: {id: backwards, side: buy, qty: 100, price: 10.00, discretion: 9.95}
  - expect:
      orders: {backwards: {status: rejected}}
      trades:
        - {venue: A, qty: 200, price: 10.03}
        - {sell: seller, qty: 300, price: 10.04, tier: discretion}
