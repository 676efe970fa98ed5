title: Brut's definitions
source: SEC Release 34-51078, SR-NASD-2004-173
rules:
  4901:
    title: The terms that the rules use
    says: >-
      Brut trades Nasdaq-listed and exchange-listed securities for registered member firms, its participants. A
      round lot is 100 shares; fewer is an odd lot, and a larger size that is not a multiple of 100 is a mixed
      lot. The book feed is the data feed of Brut's shown orders.
    steps:
      - order: {id: odd, side: buy, qty: 60, price: 10.00}
      - order: {id: mixed, side: buy, qty: 190, price: 10.00}
      - expect: {bids: [{shown: 250}], published: {bid_size: 200}}

  4901(b):
    title: Effective time
    says: >-
      An order can name a time of day before which it is neither shown nor traded.
    reading: >-
      The time applies on every day of the order's life, and the order keeps the time stamp of its entry.
    steps:
      - order: {id: b, side: buy, qty: 100, price: 10.00, effective: 15:00}
      - expect: {orders: {b: {status: held}}}
      - advance: 15:00
      - expect: {orders: {b: {status: resting}}}

  4901(c):
    title: Immediate or cancel
    says: >-
      Whatever cannot trade on arrival goes back to its owner.
    reading: >-
      A routable IOC may still route. It is returned at the point where another order would rest.
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.00, by: ALFA}
      - order: {id: b, side: buy, qty: 300, price: 10.00, tif: ioc}
      - expect: {orders: {b: {status: returned, filled: 100}}}

  4901(d):
    title: Limit order
    says: >-
      A limit order names the worst price that its owner will take, and trades at that price or a better one.
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.00, by: ALFA}
      - order: {id: b, side: buy, qty: 100, price: 10.05}
      - order: {id: unpriced, side: buy, qty: 100}
      - expect: {trades: [{price: 10.00}], orders: {unpriced: {status: rejected}}}

  4901(e):
    title: Market order
    says: >-
      A market order takes the best prices there are. It may carry a limit as a safeguard.
    reading: >-
      The rule text lists market orders only under Thru Brut, but the filing's description and the 2006 filing
      have them routing. Ours go to the best price first, and what is left is returned.
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.02, by: ALFA}
      - quote: {venue: A, ask: 10.01}
      - order: {id: b, side: buy, qty: 300, type: market}
      - expect: {trades: [{venue: A}, {sell: s}], orders: {b: {status: returned}}}

  4901(l):
    title: Reserve size
    says: >-
      An order may show part of its size and hide the rest.
    reading: >-
      Only types that are shown in the book can have a reserve.
    steps:
      - order: {id: b, side: buy, qty: 1000, price: 10.00, display: 200}
      - order: {id: h, side: buy, qty: 100, price: 9.00, type: hunter, display: 50}
      - expect: {orders: {b: {shown: 200, reserve: 800}, h: {status: rejected}}}

  4901(m):
    title: Good till cancelled
    says: >-
      On Brut this lasts only until 16:00 on the day of entry, just like a Day order.
    steps:
      - order: {id: b, side: buy, qty: 100, price: 10.00, tif: gtc}
      - advance: 16:00
      - expect: {orders: {b: {status: expired}}}

  4901(n):
    title: Good till cancelled, overnight
    says: >-
      The order trades from 07:30 to 16:00 each day and is held in between, until a date that its owner names or
      for ever.
    reading: >-
      Each morning it is worked from its own limit with its old time stamp. A plain Cross that has once rested
      does not route again.
    steps:
      - order: {id: b, side: buy, qty: 100, price: 10.00, tif: gtco}
      - advance: 16:00
      - expect: {orders: {b: {status: held}}}
      - advance: 2005-02-01 07:30
      - expect: {orders: {b: {status: resting}}}

  4901(o):
    title: Good till time
    says: >-
      The order ends after a length of time, or at a set time.
    reading: >-
      It may name a later day, and is then held from 20:00 to 07:30. Changing the order does not move its expiry.
    steps:
      - order: {id: b, side: buy, qty: 100, price: 10.00, tif: gtt, until: 30m}
      - advance: 10:30
      - expect: {orders: {b: {status: expired}}}

  4901(p):
    title: Day order
    says: >-
      The order ends at 16:00. This is the time in force of an order that names none.
    steps:
      - order: {id: b, side: buy, qty: 100, price: 10.00}
      - advance: 16:00
      - expect: {orders: {b: {status: expired}}}

  4901(q):
    title: End of day (GTX)
    says: >-
      The order stays through the evening session and ends at 20:00.
    steps:
      - order: {id: b, side: buy, qty: 100, price: 10.00, tif: gtx}
      - advance: 19:59
      - expect: {orders: {b: {status: resting}}}
      - advance: 20:00
      - expect: {orders: {b: {status: expired}}}

  4901(r):
    title: Pegged orders
    says: >-
      Brut sets the price. A regular peg matches or betters the best price on its own side; a reverse peg keeps a
      distance from the other side. If it reaches its optional limit it becomes an ordinary limit order.
    reading: >-
      A pegged buy moves up and never down, and each move takes a new time stamp. It never takes, so it stays a
      cent below every shown offer. Its reference leaves out other pegs, so that none chases itself.
    steps:
      - quote: {venue: NMC, bid: 10.00, ask: 10.10}
      - order: {id: p, side: buy, qty: 100, price: 10.05, peg: regular}
      - quote: {venue: NMC, bid: 10.02}
      - quote: {venue: NMC, bid: 9.99}
      - expect: {orders: {p: {price: 10.02, pegged: true}}}

  4901(s):
    title: Discretionary orders
    says: >-
      The order is shown at one price, while some or all of its reserve is secretly willing to trade at a keener
      one.
    reading: >-
      It takes or routes its whole discretion size whenever it can, best price first and one route at a time. The
      shown part keeps its place.
    steps:
      - order: {id: d, side: buy, qty: 1200, price: 10.00, display: 200, discretion: 10.25}
      - quote: {venue: A, ask: 10.20, ask_size: 1000}
      - expect: {orders: {d: {filled: 1000, shown: 200}}}

  4901(t):
    title: Post Only
    says: >-
      The order only ever adds to the book. If it would trade with a shown Brut order it is rejected; if it would
      trade with another venue's quote its price steps back a cent from that quote.
    reading: >-
      The text measures from the Nasdaq Market Center's quote, which could leave another venue locked. We measure
      from the best away quote. Hidden orders may take it once it rests.
    steps:
      - order: {id: b, side: buy, qty: 100, price: 10.00, by: ALFA}
      - order: {id: p1, side: sell, qty: 100, price: 10.00, post_only: true}
      - cancel: b
      - quote: {venue: NMC, bid: 10.00}
      - order: {id: p2, side: sell, qty: 100, price: 10.00, post_only: true}
      - expect: {orders: {p1: {status: rejected}, p2: {price: 10.01}}}

  4901(u):
    title: Agency Away
    says: >-
      A customer's order may be marked as willing to trade on Brut though another venue shows a better price. It
      exists only for Nasdaq-listed securities.
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.03, by: ALFA}
      - quote: {venue: A, ask: 10.02}
      - order: {id: b, side: buy, qty: 100, price: 10.03, capacity: agency_away}
      - expect: {trades: [{price: 10.03}]}

  4901(v):
    title: Principal Inside Only
    says: >-
      A firm's own order may ask for the protection that customers have: never a price worse than the best one
      nationally.
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.03, by: ALFA}
      - quote: {venue: A, ask: 10.02}
      - order: {id: b, side: buy, qty: 100, price: 10.03, capacity: principal_inside_only}
      - expect: {trades: []}
