version: 2
title: A sweep
market:
  rulebook: brut-2005
  edition: 2
  symbol: XYZ
  listing: nasdaq
  start: 2005-01-31 10:00
  venues: {NMC: {latency: 250ms}, A: {latency: 1s}, B: {latency: 500ms}, C: {latency: 2s}}
steps:
  - order: {by: ALFA, side: buy, qty: 300, price: 20.00}
  - order: {by: BETA, side: buy, qty: 1000, price: 20.00, display: 200}
  - order: {by: GAMA, side: buy, qty: 700, price: 19.99}
  - order: {by: ALFA, side: buy, qty: 1200, price: 19.97}
  - order: {by: BETA, side: sell, qty: 400, price: 20.03}
  - order: {by: GAMA, side: sell, qty: 900, price: 20.04, display: 300}
  - order: {by: ALFA, side: sell, qty: 500, price: 20.05}
  - order: {by: BETA, side: sell, qty: 1100, price: 20.06}
  - predict:
      about: "orders.#9.filled"
      title: "How much?"
      text: "How many trade?"
      answer: 1000
  - order: {side: buy, qty: 1000, price: 20.04}
