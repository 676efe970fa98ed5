title: A To Brut order steps back from an away quote, then follows it
steps:
  - quote: {venue: A, ask: 10.01}
  - order: {id: slider, side: buy, qty: 100, price: 10.03}
  - expect:
      orders: {slider: {price: 10.00, pegged: true}}
  - quote: {venue: A, ask: 10.02}
  - expect:
      orders: {slider: {price: 10.01}}
  - quote: {venue: A, ask: 10.10}
  - expect:
      orders: {slider: {price: 10.03, pegged: false}}
