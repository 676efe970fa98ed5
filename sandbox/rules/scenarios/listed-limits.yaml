title: Two choices that an exchange-listed security lacks
market: {listing: exchange}
steps:
  - order: {id: away, side: buy, qty: 100, price: 10.00, capacity: agency_away}
  - order: {id: hunter, side: buy, qty: 100, price: 10.00, type: hunter}
  - order: {id: plain, side: buy, qty: 100, price: 10.00}
  - expect:
      orders: {away: {status: rejected}, hunter: {status: rejected}, plain: {status: resting}}
