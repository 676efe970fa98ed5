title: Matching and routing on Brut
source: SEC Release 34-51078, SR-NASD-2004-173
rules:
  4905(a)(1)(A):
    title: Shown shares trade first
    says: >-
      Better prices trade before worse ones. At one price, every order's shown shares trade first, oldest first.
    steps:
      - order: {id: first, side: buy, qty: 1000, price: 10.00, display: 100, by: ALFA}
      - order: {id: second, side: buy, qty: 100, price: 10.00, by: BETA}
      - order: {id: s, side: sell, qty: 200, price: 10.00}
      - expect: {trades: [{buy: first, qty: 100}, {buy: second, qty: 100}]}

  4905(a)(1)(B):
    title: Reserve trades second
    says: >-
      When the shown shares at a price are done, reserve trades, oldest first.
    steps:
      - order: {id: r, side: buy, qty: 1000, price: 10.00, display: 100, by: ALFA}
      - order: {id: s, side: sell, qty: 500, price: 10.00}
      - expect: {trades: [{tier: displayed, qty: 100}, {tier: reserve, qty: 400}]}

  4905(a)(1)(C):
    title: Discretion trades third
    says: >-
      Next come orders shown at a worse price whose discretion reaches this one.
    reading: >-
      Discretion trades at each price where an order rests, and last at the furthest price that the taker may go
      to.
    steps:
      - order: {id: d, side: buy, qty: 500, price: 10.00, display: 100, discretion: 10.10, by: ALFA}
      - order: {id: s, side: sell, qty: 200, price: 10.05}
      - expect: {trades: [{tier: discretion, price: 10.05}]}

  4905(a)(1)(D):
    title: Hunters trade last
    says: >-
      Hunters trade after everything else at a price, but before any worse price.
    steps:
      - order: {id: h, side: buy, qty: 100, price: 10.00, type: hunter, by: ALFA}
      - order: {id: b, side: buy, qty: 100, price: 10.00, by: BETA}
      - order: {id: s, side: sell, qty: 200, price: 10.00}
      - expect: {trades: [{buy: b}, {buy: h}]}

  4905(a)(2):
    title: Decrementation
    says: >-
      A trade comes off an order's reserve first, so its shown size stays whole for as long as it can.
    reading: >-
      The order keeps its place. The filing's decrementation example describes the book after the shown tier
      alone, which is why it seems to disagree with the matching example.
    steps:
      - order: {id: r, side: buy, qty: 1000, price: 10.00, display: 300, by: ALFA}
      - order: {id: s, side: sell, qty: 200, price: 10.00}
      - expect: {orders: {r: {shown: 300, reserve: 500}}}

  4905(a)(3):
    title: Locked and crossed markets
    says: >-
      In market hours, a To Brut order that would lock or cross another venue is repriced and then follows the
      market like a reverse peg.
    reading: >-
      The text puts a buy a cent below the best bid and then pegs it, which at once gives a cent below the best
      offer. We go straight there, and do the same for any order that would lock Brut's own book.
    steps:
      - quote: {venue: A, ask: 10.02}
      - order: {id: b, side: buy, qty: 100, price: 10.05}
      - expect: {orders: {b: {price: 10.01}}}
      - quote: {venue: A, ask: 10.20}
      - expect: {orders: {b: {price: 10.05, pegged: false}}}

  4905(a)(4)(A):
    title: Routing a Directed Cross
    says: >-
      The order goes to the chosen venue, even if another shows a better price.
    reading: >-
      It is sent at its own limit.
    steps:
      - quote: {venue: A, ask: 10.02}
      - quote: {venue: B, ask: 10.01}
      - order: {id: b, side: buy, qty: 100, price: 10.02, type: directed_cross, venue: A}
      - expect: {trades: [{venue: A, price: 10.02}]}

  4905(a)(4)(B):
    title: Aggressive Cross
    says: >-
      This Cross order, defined in 4903(b)(1)(B), routes again each time another venue crosses its price. A lock
      is not enough.
    reading: >-
      Crossing is judged against its own limit, even while it is slid.
    steps:
      - order: {id: s, side: sell, qty: 500, price: 10.01, type: aggressive_cross}
      - quote: {venue: A, bid: 10.01}
      - expect: {routes: []}
      - quote: {venue: A, bid: 10.02}
      - expect: {routes: [{qty: 500}]}

  4905(a)(4)(C):
    title: Super Aggressive Cross
    says: >-
      This Cross order, defined in 4903(b)(1)(C), routes again each time another venue locks or crosses its price.
    steps:
      - order: {id: s, side: sell, qty: 500, price: 10.01, type: super_aggressive_cross}
      - quote: {venue: A, bid: 10.01}
      - expect: {routes: [{qty: 500}]}

  4905(b)(1):
    title: The router's hours
    says: >-
      Brut routes orders from 07:30 to 18:30.
    reading: >-
      Outside them an order rests or is returned, as it would after a route.
    market: {start: 2005-01-31 18:30}
    steps:
      - quote: {venue: A, ask: 10.00}
      - order: {id: b, side: buy, qty: 100, price: 10.00, type: cross, tif: gtx}
      - expect: {routes: [], orders: {b: {status: resting}}}

  4905(b)(2):
    title: How a route is split
    says: >-
      A route goes to the venues at the best price, Nasdaq first and then by size. If it is more than they show
      together, each gets a share in proportion to its size, in case it hides more.
    reading: >-
      Shares are rounded down, and the first venue gets the odd ones.
    steps:
      - quote: {venue: A, ask: 10.01, ask_size: 600}
      - quote: {venue: B, ask: 10.01, ask_size: 400}
      - order: {id: b, side: buy, qty: 5000, price: 10.01, type: cross}
      - expect: {routes: [{venue: A, qty: 3000}, {venue: B, qty: 2000}]}

  4905(b)(3):
    title: Coming back from a route
    says: >-
      Unfilled shares return to Brut, where they may trade with orders at the best national price before anything
      else is done with them.
    reading: >-
      The order is home when its last answer is in, and takes a new time stamp.
    market: {venues: {A: {latency: 1s}}}
    steps:
      - quote: {venue: A, ask: 10.01}
      - order: {id: s, side: sell, qty: 100, price: 10.02, by: ALFA}
      - order: {id: b, side: buy, qty: 300, price: 10.02, type: cross}
      - advance: 1s
      - expect: {trades: [{venue: A}, {sell: s}]}

  4905(b)(4):
    title: While an order is away
    says: >-
      A routed order has no place in Brut's queue, and cancelling it is up to the venue that has it.
    reading: >-
      Venues do not take cancels here. A cancel or expiry applies to what comes back, and the order cannot be
      changed meanwhile.
    market: {venues: {A: {latency: 1s}}}
    steps:
      - quote: {venue: A, ask: 10.01, ask_size: 300}
      - order: {id: b, side: buy, qty: 500, price: 10.01, type: cross}
      - cancel: b
      - advance: 1s
      - expect: {orders: {b: {status: cancelled, filled: 300}}}
