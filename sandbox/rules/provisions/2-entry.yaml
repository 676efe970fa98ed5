title: Entering and showing orders on Brut
source: SEC Release 34-51078, SR-NASD-2004-173
rules:
  4902(a):
    title: Registration
    says: >-
      A firm must sign Brut's agreement, have a way to clear its trades, and accept every trade made in its name.
    not_simulated: >-
      These are contracts made before any order is sent. Here a firm is registered when it first trades.

  4902(b):
    title: Reaching Brut through Nasdaq
    says: >-
      Firms that have not joined Brut can reach its orders through the Nasdaq Market Center.
    reading: >-
      Such an order behaves as a To Brut immediate-or-cancel order.
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.00, by: ALFA}
      - order: {id: b, side: buy, qty: 200, price: 10.00, tif: ioc}
      - expect: {orders: {b: {filled: 100, status: returned}}}

  4903(a)(1)(A):
    title: To Brut orders
    says: >-
      A To Brut order is a limit order that trades only inside Brut, by the book process, and is shown there while
      it waits. It may be pegged, Post Only or discretionary.
    reading: >-
      An order may have only one of those three, and none with immediate or cancel.
    steps:
      - order: {id: plain, side: buy, qty: 100, price: 10.00}
      - order: {id: both, side: buy, qty: 100, price: 10.00, peg: regular, post_only: true}
      - expect: {orders: {plain: {status: resting}, both: {status: rejected}}}

  4903(a)(1)(C):
    title: Short sales
    says: >-
      A short sale may not trade where the short-sale test forbids it, and is repriced instead. Paragraph
      (b)(1)(F) says the same of Cross orders.
    reading: >-
      The text reprices to a cent above the bid, which can still be a minus tick or lock another venue. We use the
      higher of the lowest legal price and a cent above every bid, and do not route below the legal price. A
      Hunter is repriced too, but stays hidden and keeps hunting.
    steps:
      - order: {id: low, side: buy, qty: 200, price: 9.98, by: ALFA}
      - order: {id: high, side: buy, qty: 100, price: 10.00, by: ALFA}
      - order: {id: s, side: short, qty: 300, price: 9.95}
      - expect: {orders: {s: {filled: 100, price: 9.99}}}

  4903(a)(1)(D):
    title: All or none
    says: >-
      Brut's own book takes no order with a minimum size.
    reading: >-
      A footnote lets such orders pass through to an exchange, so we allow them on Thru Brut orders in
      exchange-listed securities.
    market: {listing: exchange}
    steps:
      - order: {id: b, side: buy, qty: 500, price: 10.00, all_or_none: true}
      - quote: {venue: A, ask: 10.00, ask_size: 300}
      - order: {id: t, side: buy, qty: 500, price: 10.00, type: thru_brut, venue: A, all_or_none: true}
      - expect: {orders: {b: {status: rejected}, t: {status: returned, filled: 0}}}

  4903(b)(1):
    title: Cross orders
    says: >-
      A Cross order trades in Brut and may also be routed. Once it has been away, what is left rests and does not
      route again.
    reading: >-
      Best price goes first and Brut wins ties, except that on arrival an unprotected order takes all of Brut to
      its limit before it routes. The router's hours govern every Cross order.
    steps:
      - quote: {venue: A, bid: 10.00, bid_size: 300}
      - order: {id: s, side: sell, qty: 1000, price: 10.00, type: cross}
      - quote: {venue: B, bid: 10.02}
      - expect: {orders: {s: {filled: 300, shown: 700}}}

  4903(b)(1)(D):
    title: Directed Cross
    says: >-
      The order takes what it can in Brut, then goes to one venue that its owner chose. What that venue does not
      fill is returned.
    reading: >-
      It does not pass through Brut's book a second time on its way home.
    steps:
      - order: {id: b, side: buy, qty: 200, price: 10.00, by: ALFA}
      - quote: {venue: A, bid: 10.00, bid_size: 300}
      - order: {id: s, side: sell, qty: 1000, price: 10.00, type: directed_cross, venue: A}
      - expect: {orders: {s: {filled: 500, status: returned}}}

  4903(c):
    title: Thru Brut
    says: >-
      The order never touches Brut's book. It goes to the venue that its owner chose, and any remainder is
      returned.
    reading: >-
      On-open and on-close orders in exchange-listed securities pass through in the same way, and are held until
      09:30 or 16:00.
    market: {listing: exchange}
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.00, by: ALFA}
      - quote: {venue: A, ask: 10.01}
      - order: {id: t, side: buy, qty: 100, type: thru_brut, venue: A, tif: on_close}
      - advance: 16:00
      - expect: {trades: [{venue: A, price: 10.01}]}

  4903(d):
    title: Hunter orders
    says: >-
      A Hunter is never shown. It waits until something within its limit appears, in Brut or on another venue, and
      goes after it. After 18:30 it hunts only in Brut.
    reading: >-
      The rule text allows Hunters only in Nasdaq-listed securities and the description allows both kinds. We
      follow the rule text.
    steps:
      - order: {id: h, side: buy, qty: 500, price: 10.01, type: hunter}
      - quote: {venue: A, ask: 10.01, ask_size: 300}
      - expect: {bids: [], orders: {h: {filled: 300, reserve: 200}}}

  4903(e):
    title: Capacity and trade-throughs
    says: >-
      An order says whether it is for a customer (agency) or for the firm (principal). A customer's order may not
      trade at a worse price than the best one nationally; the firm's own may.
    reading: >-
      This binds the order that takes. A resting order trades at its own price.
    steps:
      - order: {id: s, side: sell, qty: 100, price: 10.03, by: ALFA}
      - quote: {venue: A, ask: 10.02}
      - order: {id: agency, side: buy, qty: 100, price: 10.03, tif: ioc}
      - order: {id: own, side: buy, qty: 100, price: 10.03, capacity: principal}
      - expect: {trades: [{buy: own}]}

  4903(f):
    title: Size limits
    says: >-
      An order may be for up to 1,000,099 shares and worth up to $25,000,000.
    reading: >-
      An order with no price is valued at the best national price on the other side, or failing that its own.
    steps:
      - order: {id: most, side: buy, qty: 1000099, price: 10.00}
      - order: {id: more, side: buy, qty: 1000100, price: 10.00}
      - expect: {orders: {most: {status: resting}, more: {status: rejected}}}

  4904(a)(2):
    title: Time stamps
    says: >-
      A firm may have many orders at many prices. Each is stamped on arrival, and the stamp is its place in the
      queue.
    reading: >-
      Making an order smaller keeps its stamp. Any other change makes it a new order, with its shown and
      discretion sizes cut to fit.
    steps:
      - order: {id: a, side: buy, qty: 300, price: 10.00}
      - order: {id: b, side: buy, qty: 300, price: 10.00, by: ALFA}
      - replace: {id: a, qty: 400}
      - order: {id: s, side: sell, qty: 100, price: 10.00, by: BETA}
      - expect: {trades: [{buy: b}]}

  4904(a)(3):
    title: Hours for entry
    says: >-
      Day and GTC orders are taken until 16:00, and others until 20:00. Nothing trades before 07:30.
    reading: >-
      The text opens entry at 07:30 yet speaks of orders entered earlier, and Brut opens at 06:30. We take orders
      from 06:30 and hold them.
    market: {start: 2005-01-31 06:45}
    steps:
      - order: {id: b, side: buy, qty: 100, price: 10.00}
      - expect: {orders: {b: {status: held}}}
      - advance: 07:30
      - expect: {orders: {b: {status: resting}}}

  4904(b)(1):
    title: The book feed
    says: >-
      Subscribers see the shown shares at every price. Reserve, discretion and Hunters stay hidden.
    steps:
      - order: {id: a, side: buy, qty: 1000, price: 10.00, display: 200}
      - order: {id: h, side: buy, qty: 500, price: 10.01, type: hunter}
      - expect: {bids: [{price: 10.00, shown: 200}]}

  4904(b)(2):
    title: What Nasdaq sees
    says: >-
      Brut gives the Nasdaq Market Center its best bid and offer. By paragraph (b)(3)(A), shares at a price are
      added up and rounded down to hundreds; the odd shares can still trade.
    reading: >-
      The published price is the best one with at least 100 shown shares.
    steps:
      - order: {id: a, side: buy, qty: 60, price: 10.01}
      - order: {id: b, side: buy, qty: 250, price: 10.00}
      - expect: {published: {bid: 10.00, bid_size: 200}}

  4904(b)(3)(B):
    title: Price steps
    says: >-
      Prices move in cents from $1.00 up, and in hundredths of a cent below. A finer bid is rounded down and a
      finer offer up. Nasdaq sees only whole cents, but an order trades at its true price.
    reading: >-
      The rounding applies to every price, including away quotes and prices that Brut works out.
    steps:
      - order: {id: b, side: buy, qty: 100, price: 0.5075}
      - order: {id: s, side: sell, qty: 100, price: 1.0049}
      - expect: {bids: [{price: 0.5075}], published: {bid: 0.50, ask: 1.01}}
