title: Brut's routing from 2006
source: SR-NASD-2006-049, filed 13 April 2006
rules:
  4905(b)(2)(A):
    title: A free choice of route
    says: >-
      An order goes, as a limit order, to venues with a better price than Brut's. The rule no longer says how it
      is split.
    reading: >-
      Venues rank by lower latency, lower fee, larger size and name. Each gets up to its size, and the first gets
      any excess.
    market: {rulebook: brut-2006, venues: {A: {latency: 1s}, B: {}}}
    steps:
      - quote: {venue: A, ask: 10.01, ask_size: 600}
      - quote: {venue: B, ask: 10.01}
      - order: {id: b, side: buy, qty: 300, price: 10.01, type: cross}
      - expect: {routes: [{venue: B, qty: 100}, {venue: A, qty: 200}]}

  4905(b)(2)(B):
    title: Routing again
    says: >-
      Shares that come back may trade in Brut or route again for as long as they are marketable.
    market: {rulebook: brut-2006}
    steps:
      - quote: {venue: A, ask: 10.01}
      - quote: {venue: B, ask: 10.02}
      - order: {id: b, side: buy, qty: 200, price: 10.02, type: cross}
      - expect: {trades: [{venue: A}, {venue: B}]}

  4905(b)(2)(C):
    title: A new stamp on return
    says: >-
      An order that is no longer marketable rests with the time stamp of its return, and stays unless its type
      says otherwise.
    market: {rulebook: brut-2006, venues: {A: {latency: 1s}}}
    steps:
      - quote: {venue: A, ask: 10.00}
      - order: {id: first, side: buy, qty: 300, price: 10.00, type: cross}
      - quote: {venue: A, ask: none}
      - order: {id: second, side: buy, qty: 300, price: 10.00, by: ALFA}
      - advance: 1s
      - order: {id: s, side: sell, qty: 100, price: 10.00, by: BETA}
      - expect: {trades: [{buy: second}]}

  4905(b)(2)(D):
    title: Away from Brut in 2006
    says: >-
      As before, a routed order has no place in the queue, and a cancel depends on the other venue.
    market: {rulebook: brut-2006, venues: {A: {latency: 1s}}}
    steps:
      - quote: {venue: A, ask: 10.01}
      - order: {id: b, side: buy, qty: 500, price: 10.01, type: cross}
      - cancel: b
      - advance: 1s
      - expect: {orders: {b: {status: cancelled, filled: 100}}}
