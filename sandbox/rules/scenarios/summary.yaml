title: A marketable Summary order is rejected
market: {rulebook: nmc-2005, participants: {YOU: {role: order_delivery_ecn}}}
steps:
  - order: {id: bid, side: buy, qty: 100, price: 10.00, by: ALFA}
  - order: {id: marketable, side: sell, qty: 100, price: 10.00, post_only: true}
  - order: {id: patient, side: sell, qty: 100, price: 10.01, post_only: true}
  - order: {id: member, side: sell, qty: 100, price: 10.01, post_only: true, by: ALFA}
  - expect:
      orders: {marketable: {status: rejected}, patient: {status: resting}, member: {status: rejected}}
