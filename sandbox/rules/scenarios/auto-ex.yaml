title: Auto-Ex passes over an ECN that charges a fee
market: {rulebook: nmc-2005, participants: {ALFA: {role: fee_charging_ecn}}}
steps:
  - order: {id: ecn, side: sell, qty: 100, price: 10.00, by: ALFA}
  - order: {id: member, side: sell, qty: 100, price: 10.00, by: BETA}
  - order: {id: auto, side: buy, qty: 100, price: 10.00, instruction: auto_ex}
  - order: {id: routable, side: buy, qty: 100, price: 10.00, instruction: auto_ex, type: cross}
  - expect:
      trades: [{sell: member}]
      orders: {routable: {status: rejected}}
