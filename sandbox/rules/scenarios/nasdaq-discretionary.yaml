title: Discretion routes on arrival and then trades at home
market: {rulebook: nmc-2005}
steps:
  - quote: {venue: A, ask: 10.03, ask_size: 200}
  - order: {id: quiet, side: buy, qty: 1000, price: 10.00, type: cross, display: 100, discretion: 10.05}
  - order: {id: seller, side: sell, qty: 300, price: 10.04, by: ALFA}
  - expect:
      trades:
        - {venue: A, qty: 200, price: 10.03}
        - {sell: seller, qty: 300, price: 10.04, tier: discretion}
