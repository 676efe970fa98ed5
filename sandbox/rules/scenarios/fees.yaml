title: Takers pay and providers earn, by tier
market: {participants: {ALFA: {daily_liquidity: 25000000}}}
steps:
  - order: {id: first, side: sell, qty: 1000, price: 10.00, by: ALFA}
  - order: {id: taker, side: buy, qty: 1000, price: 10.00}
  - order: {id: second, side: sell, qty: 1000, price: 10.00, by: BETA}
  - order: {id: big-taker, side: buy, qty: 1000, price: 10.00, by: ALFA}
  - expect:
      accounts: {YOU: {fees: 3.00}, BETA: {fees: -2.00}, ALFA: {fees: 0.20}}
