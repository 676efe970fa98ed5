title: The Nasdaq Market Center
source: SR-NASD-2004-033, SEC notice of 7 April 2005
rules:
  4701(a):
    title: Active securities
    says: >-
      A security is active while a market maker or a reachable market quotes it, unless trading in it is halted.
    not_simulated: >-
      A session has one security, which is always active. The filing does not give the halt rules.

  4701(aa):
    title: Preferenced orders
    says: >-
      The order asks for one firm, and trades with it if that firm is at the best price. It does not route.
    reading: >-
      What is left is returned.
    market: {rulebook: nmc-2005}
    steps:
      - order: {id: a, side: sell, qty: 100, price: 10.00, by: ALFA}
      - order: {id: b, side: sell, qty: 100, price: 10.00, by: BETA}
      - order: {id: p, side: buy, qty: 200, price: 10.00, preference: BETA}
      - expect: {trades: [{sell: b}], orders: {p: {status: returned}}}

  4701(kk):
    title: Auto-Ex
    says: >-
      In a Nasdaq-listed security, the order trades only with firms that execute automatically and charge no
      access fee. It does not route.
    reading: >-
      A remainder that would lock the orders that it passed over is slid.
    market: {rulebook: nmc-2005, participants: {ALFA: {role: fee_charging_ecn}}}
    steps:
      - order: {id: a, side: sell, qty: 100, price: 10.00, by: ALFA}
      - order: {id: b, side: sell, qty: 100, price: 10.00, by: BETA}
      - order: {id: x, side: buy, qty: 100, price: 10.00, instruction: auto_ex}
      - expect: {trades: [{sell: b}]}

  4701(ll):
    title: Fill or Return
    says: >-
      In an exchange-listed security, the order trades only at home and never through an exchange's better quote.
    market: {rulebook: nmc-2005, listing: exchange}
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.03, by: ALFA}
      - quote: {venue: A, ask: 10.02}
      - order: {id: f, side: buy, qty: 100, price: 10.03, instruction: fill_or_return}
      - expect: {orders: {f: {status: returned, filled: 0}}}

  4701(mm):
    title: Pegs on Nasdaq
    says: >-
      In a Nasdaq-listed security, a peg matches its own side's best price or stands a cent from the other side's.
      It does not route.
    reading: >-
      Unlike Brut's, these pegs follow the price both ways.
    market: {rulebook: nmc-2005}
    steps:
      - order: {id: a, side: buy, qty: 100, price: 9.98, by: ALFA}
      - order: {id: b, side: buy, qty: 100, price: 10.00, by: BETA}
      - order: {id: p, side: buy, qty: 100, peg: regular}
      - cancel: b
      - expect: {orders: {p: {price: 9.98}}}

  4701(nn):
    title: Discretion on Nasdaq
    says: >-
      A discretionary order in a Nasdaq-listed security may route, or may be pegged with a range that moves with
      it. In an exchange-listed one it may not lock the market, nor trade through it unless it is a Sweep order.
    reading: >-
      A peg's range is the gap between its discretion price and its first pegged price. An exchange-listed order
      that would lock the market is returned.
    market: {rulebook: nmc-2005}
    steps:
      - order: {id: a, side: buy, qty: 100, price: 10.00, by: ALFA}
      - order: {id: d, side: buy, qty: 500, display: 100, peg: regular, discretion: 10.05}
      - order: {id: b, side: buy, qty: 100, price: 10.02, by: ALFA}
      - order: {id: s, side: sell, qty: 100, price: 10.07, by: BETA}
      - order: {id: bad, side: buy, qty: 500, price: 10.00, display: 100, discretion: 9.00}
      - expect: {trades: [{buy: d, price: 10.07}]}

  4701(oo):
    title: Summary orders
    says: >-
      An order that would trade on arrival is rejected. Post Only stands for it here.
    reading: >-
      The filing keeps it for order-delivery ECNs; we let anyone use it. Its price is never adjusted.
    market: {rulebook: nmc-2005}
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.00, by: ALFA}
      - order: {id: p, side: buy, qty: 100, price: 10.00, post_only: true}
      - expect: {orders: {p: {status: rejected}}}

  4701(rr):
    title: Sweep orders
    says: >-
      In an exchange-listed security, the order may trade at several prices. It does not route.
    reading: >-
      Any order here may trade at several prices, so Sweep matters only to a discretionary order, which it lets
      trade through.
    market: {rulebook: nmc-2005, listing: exchange}
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.03, by: ALFA}
      - quote: {venue: A, ask: 10.02}
      - order: {id: d, side: buy, qty: 500, price: 10.00, display: 100, discretion: 10.05, instruction: sweep}
      - expect: {trades: [{price: 10.03}]}

  4706(a)(1)(B):
    title: Orders on Nasdaq
    says: >-
      An order is a market or limit order, and says whether it may be routed.
    reading: >-
      To Brut stands for do not route, and Cross for routable. Where the filing is silent, as on hours and size
      limits, we borrow Brut's rule.
    market: {rulebook: nmc-2005}
    steps:
      - order: {id: h, side: buy, qty: 100, price: 10.00, type: hunter}
      - expect: {orders: {h: {status: rejected}}}

  4706(a)(1)(C):
    title: Short sales on Nasdaq
    says: >-
      A short sale that fails the bid test cannot trade at home, but a routable one is still sent to other
      markets.
    market: {rulebook: nmc-2005}
    steps:
      - order: {id: low, side: buy, qty: 100, price: 9.98, by: ALFA}
      - order: {id: high, side: buy, qty: 100, price: 10.00, by: ALFA}
      - cancel: high
      - quote: {venue: A, bid: 9.98}
      - order: {id: s, side: short, qty: 200, price: 9.98, type: cross}
      - expect: {trades: [{venue: A}], orders: {s: {price: 9.99}}}

  4707(a)(2):
    title: Stamps on Nasdaq
    says: >-
      Added size gets a stamp of its own, while the original shares keep theirs. A peg is stamped again whenever
      it moves.
    market: {rulebook: nmc-2005}
    steps:
      - order: {id: a, side: buy, qty: 100, price: 10.00}
      - order: {id: b, side: buy, qty: 100, price: 10.00, by: ALFA}
      - replace: {id: a, qty: 300}
      - order: {id: s, side: sell, qty: 400, price: 10.00, by: BETA}
      - expect: {trades: [{buy: a, qty: 100}, {buy: b}, {buy: a, qty: 200}]}

  4707(b):
    title: Display on Nasdaq
    says: >-
      A routable order is shown while it is at home, and not while it is away.
    market: {rulebook: nmc-2005, venues: {A: {latency: 1s}}}
    steps:
      - quote: {venue: A, ask: 10.00}
      - order: {id: b, side: buy, qty: 300, price: 10.00, type: cross}
      - order: {id: c, side: buy, qty: 100, price: 9.00}
      - expect: {bids: [{price: 9.00}]}

  4710(b)(1)(B)(i):
    title: Nasdaq's queue
    says: >-
      At a price, shown shares trade first, then reserve, then the quotes that other exchanges (UTP exchanges)
      enter for their own account.
    reading: >-
      A trade comes off the part that matched. An order whose shown size is used up refreshes from reserve at the
      back of the queue.
    market: {rulebook: nmc-2005, participants: {UTP: {role: utp_exchange}}}
    steps:
      - order: {id: u, side: buy, qty: 100, price: 10.00, by: UTP, capacity: principal}
      - order: {id: r, side: buy, qty: 300, price: 10.00, display: 100, by: ALFA}
      - order: {id: s, side: sell, qty: 400, price: 10.00}
      - expect: {trades: [{tier: displayed}, {tier: reserve}, {buy: u}]}

  4710(b)(1)(B)(ii)(a):
    title: A firm's own orders
    says: >-
      A firm's order meets that firm's resting orders first. The flag I gives plain time order instead. The flag Y
      keeps them apart: if only they are left, the newer order routes or is returned.
    reading: >-
      Y counts on either order, and I only on the one that takes.
    market: {rulebook: nmc-2005}
    steps:
      - order: {id: other, side: buy, qty: 100, price: 10.00, by: ALFA}
      - order: {id: own, side: buy, qty: 200, price: 10.00}
      - order: {id: s, side: sell, qty: 100, price: 10.00}
      - order: {id: y, side: sell, qty: 200, price: 10.00, aiq: Y}
      - expect: {trades: [{buy: own}, {buy: other}], orders: {y: {status: returned}}}

  4710(b)(1)(B)(ii)(c):
    title: The price governor
    says: >-
      An order may not run far past the best price, in case it is a mistake. By Rule 4714(f) it may not be routed
      past that point either.
    reading: >-
      The filing gives no width, so it is a setting in dollars, off unless chosen. What it stops is returned.
    market: {rulebook: nmc-2005, governor: 0.50}
    steps:
      - order: {id: near, side: sell, qty: 100, price: 10.00, by: ALFA}
      - order: {id: far, side: sell, qty: 100, price: 11.00, by: ALFA}
      - order: {id: b, side: buy, qty: 200, price: 20.00}
      - expect: {orders: {b: {filled: 100, status: returned}}}

  4710(b)(1)(B)(ii)(e):
    title: Ranking discretion
    says: >-
      Within their hidden ranges, discretionary orders rank by how far each will go, not by age. One that is
      routable routes only on arrival.
    market: {rulebook: nmc-2005}
    steps:
      - order: {id: old, side: buy, qty: 300, price: 10.00, display: 100, discretion: 10.05, by: ALFA}
      - order: {id: keen, side: buy, qty: 300, price: 10.00, display: 100, discretion: 10.09, by: BETA}
      - order: {id: s, side: sell, qty: 100, price: 10.04}
      - expect: {trades: [{buy: keen}]}

  4710(e):
    title: Other exchanges on Nasdaq
    says: >-
      Another exchange may choose to quote directly in the Nasdaq Market Center. If it does not, the router can
      still reach it.
    not_simulated: >-
      Joining is a contract. Its result is here: a participant with the UTP exchange role, or an away venue.

  4714(a):
    title: Routing from Nasdaq
    says: >-
      A routable order in a Nasdaq-listed security goes, as a limit order, to markets that show a better price.
    reading: >-
      Venues rank as they do on Brut from 2006.
    market: {rulebook: nmc-2005}
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.02, by: ALFA}
      - quote: {venue: A, ask: 10.01}
      - order: {id: b, side: buy, qty: 100, price: 10.02, type: cross}
      - expect: {trades: [{venue: A}]}

  4714(b):
    title: Returning to Nasdaq
    says: >-
      Shares that come back may trade or route again, and a market order is a market order once more.
    market: {rulebook: nmc-2005}
    steps:
      - quote: {venue: A, ask: 10.01}
      - quote: {venue: B, ask: 10.02}
      - order: {id: b, side: buy, qty: 200, type: market}
      - expect: {trades: [{venue: A}, {venue: B}]}

  4714(c):
    title: The original stamp
    says: >-
      An order that comes back and rests keeps the stamp of its first entry, and does not route again.
    market: {rulebook: nmc-2005, venues: {A: {latency: 1s}}}
    steps:
      - quote: {venue: A, ask: 10.00}
      - order: {id: first, side: buy, qty: 300, price: 10.00, type: cross}
      - quote: {venue: A, ask: none}
      - order: {id: second, side: buy, qty: 300, price: 10.00, by: ALFA}
      - advance: 1s
      - order: {id: s, side: sell, qty: 100, price: 10.00, by: BETA}
      - expect: {trades: [{buy: first}]}

  4714(d):
    title: Away from Nasdaq
    says: >-
      While it is away an order has no place in the queue, and a cancel depends on the other market.
    market: {rulebook: nmc-2005, venues: {A: {latency: 1s}}}
    steps:
      - quote: {venue: A, ask: 10.01}
      - order: {id: b, side: buy, qty: 500, price: 10.01, type: cross}
      - cancel: b
      - advance: 1s
      - expect: {orders: {b: {status: cancelled, filled: 100}}}

  4714(e):
    title: No routing during the crosses
    says: >-
      Nothing is routed while Nasdaq holds its opening and closing auctions.
    reading: >-
      The filing gives no length, so each lasts the one second from 09:30 or 16:00. The auctions themselves are
      not simulated.
    market: {rulebook: nmc-2005, start: 2005-01-31 09:30}
    steps:
      - quote: {venue: A, ask: 10.00}
      - order: {id: b, side: buy, qty: 100, price: 10.00, type: cross}
      - expect: {routes: []}
