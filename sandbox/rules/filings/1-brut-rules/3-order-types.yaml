title: "4903: Order types"
provisions:
  - rule: "4903(a)(1)"
    title: To Brut orders
    text: >-
      A To Brut order is shown in Brut and trades only with other orders in Brut.
    scenario: to-brut
    look_for: >-
      A offers 500 at the same price, but the buy takes only Brut's 200 and routes nothing.
  - rule: "4903(a)(1)(A)"
    title: What a To Brut order may carry
    text: >-
      A To Brut order has a limit price and is marked as a buy, a long sale, a short sale or an exempt short
      sale. It may have any time in force, and may be Post Only, pegged or discretionary.
    readings:
      - >-
        The description forbids combining a peg with other designations. We allow at most one of the three,
        only on To Brut orders, and not with Immediate or Cancel.
    scenario: to-brut
    look_for: >-
      The order that is both pegged and Post Only is rejected.
  - rule: "4903(a)(1)(B)"
    title: To Brut orders use the book process
    text: >-
      A To Brut order is matched by the book process of Rule 4905(a).
    scenario: tiers
    look_for: >-
      Your one sell order, a plain To Brut, works through every tier at $20.00.
  - rule: "4903(a)(1)(C)"
    title: Short sales To Brut
    text: >-
      A To Brut short sale may not trade where Rule 3350 or Rule 10a-1 forbids it. Brut moves it to a cent
      above the bid, and from then on treats it as a reverse peg.
    readings:
      - >-
        A cent above the bid can still be a minus tick, or lock another venue. We use the higher of the lowest
        lawful price and a cent above the best displayed bid. This is the one case in which a sell moves up.
      - >-
        That lowest price is worked out once for each price level, for the order that takes and for those that
        rest. A short seller's first fill therefore cannot bar its own reserve.
    scenario: bid-test
    look_for: >-
      The short sale hits $10.00, may not hit $9.98, and rests at $9.99.
  - rule: "4903(a)(1)(D)"
    title: No all-or-none
    text: >-
      A To Brut order cannot insist on being filled whole, or on a smallest fill.
    readings:
      - >-
        Footnote 10 lets all-or-none and fill-or-kill orders pass through to the New York Stock Exchange. We
        allow them on Thru Brut orders in exchange-listed stocks.
    scenario: to-brut
    look_for: >-
      The last order asks for all or none, and is rejected.
  - rule: "4903(b)(1)"
    title: Brut Cross orders
    text: >-
      A Cross order trades in Brut first and can then be routed to other venues. What comes back unfilled
      rests in Brut and is not routed again.
    readings:
      - >-
        Cross orders route whenever the router is open, not only in market hours.
      - >-
        The 2006 filing rewrote the routing rule but left this paragraph standing, with Brut first and a
        single trip. The two disagree, and under brut-2006 we let the later text win.
    scenario: cross
    look_for: >-
      The sell takes 200 in Brut and 300 on A, then rests. It ignores B's later, better bid.
  - rule: "4903(b)(1)(A)"
    title: What a Cross order may carry
    text: >-
      A Cross order has a limit price, is marked as a buy or a kind of sale, and may have any time in force
      or an effective time.
    scenario: cross
    look_for: >-
      This Cross order is a Day sell, so what is left of it rests at its limit.
  - rule: "4903(b)(1)(B)"
    title: Aggressive Cross
    text: >-
      An Aggressive Cross order starts like a Cross order. Once resting, it routes again whenever another
      venue quotes a price better than its limit, which is called crossing it.
    scenario: aggressive-cross
    look_for: >-
      A bid of $10.01 does nothing. A bid of $10.02 makes the order route.
  - rule: "4903(b)(1)(C)"
    title: Super Aggressive Cross
    text: >-
      A Super Aggressive Cross order goes one step further: it also routes when another venue merely matches
      its limit, which is called locking it.
    scenario: super-aggressive-cross
    look_for: >-
      A bid equal to the order's $10.01 limit is enough to make it route.
  - rule: "4903(b)(1)(D)"
    title: Directed Cross
    text: >-
      A Directed Cross order takes what it can in Brut, then goes to the one venue that its owner chose.
      Whatever that venue does not fill is returned.
    readings:
      - >-
        It is sent at its own limit, whatever the venue is quoting.
    scenario: directed-cross
    look_for: >-
      The order goes to A although B bids for more, and 500 shares are returned.
  - rule: "4903(b)(1)(E)"
    title: Book first, then the router
    text: >-
      Every kind of Cross order goes through the book process for as much as Brut can fill. Except for
      Directed Cross orders, the rest then goes to the router.
    readings:
      - >-
        On arrival an order that Rule 4903(e) does not protect takes all of Brut up to its limit, even past
        a better away price. At all other times the best price goes first, and Brut wins ties.
    scenario: home-first
    look_for: >-
      The principal order pays $10.02 in Brut before it buys at $10.00 on A.
  - rule: "4903(b)(1)(F)"
    title: Short Cross orders
    text: >-
      A Cross order that sells short is bound by the same price tests as a To Brut order, and is repriced
      and pegged in the same way.
    readings:
      - >-
        Since the text turns the order into a peg, we do not route it below the lowest lawful price. A
        Directed Cross order repriced in this way never routes.
    scenario: short-cross
    look_for: >-
      NMC's bid has just fallen to $10.00, so the short sale rests at $10.01 and does not route.
  - rule: "4903(c)"
    title: Thru Brut orders
    text: >-
      A Thru Brut order uses Brut only as a pipe. Priced or not, it goes straight to the venue that its owner
      chose, and anything unfilled is returned.
    readings:
      - >-
        Footnote 10 says that on-open and on-close orders pass straight through to the New York Stock
        Exchange, which keeps them for its auctions. Away venues here hold no orders, so we hold these Thru
        Brut orders ourselves and send them at 09:30 or at the close.
    scenario: thru-brut
    look_for: >-
      The order passes Brut's cheaper offer and buys 200 on A.
  - rule: "4903(d)"
    title: Hunter orders
    text: >-
      A Hunter is a limit order that is never shown. It trades in Brut or routes whenever a price within its
      limit appears, and otherwise waits. After 18:30 it trades only in Brut.
    readings:
      - >-
        The rule keeps Hunters to Nasdaq-listed stocks, while the description allows them in both kinds. We
        follow the rule.
    scenario: hunter
    look_for: >-
      No bid appears in the book feed, yet the Hunter buys 200 in Brut and 300 on A.
  - rule: "4903(e)"
    title: Agency and principal orders
    text: >-
      Each order says whether the firm acts for a customer (agency) or for itself (principal or riskless
      principal). An agency order may not trade at a price worse than the national best unless it is marked
      Agency Away. A principal order may, unless it is marked Principal Inside Only.
    readings:
      - >-
        This binds the order that takes. A resting order trades at its own price, and a routed one under its
        destination's rules. Discretion is not an order's own price, so it is bound even while the order
        rests.
    scenario: capacity
    look_for: >-
      With A offering $10.00, two of the four buys leave Brut's $10.02 offer alone.
  - rule: "4903(e)(1)"
    title: Prior efforts to reach other markets
    text: >-
      In judging whether an agency order would trade at a price worse than the national best, the rule makes
      allowance for earlier attempts to trade with other markets' quotes. So a quote that Brut has already
      tried for need not hold the order back.
    readings:
      - >-
        The filing does not say how long an attempt counts, or for whose orders. We make no allowance: a quote
        protects its price for as long as it is shown, even while a routed order is on its way to it. Here a
        quote that fails to fill an order is gone by then, so the order that tried is never held back by it.
    scenario: prior-efforts
    look_for: >-
      One order is already on its way to take A's $10.00 offer. The second still may not pay $10.02 in Brut.
  - rule: "4903(f)"
    title: Order size
    text: >-
      One order may be for at most 1,000,099 shares and be worth at most $25,000,000.
    readings:
      - >-
        An order with no price is valued at the national best quote.
    scenario: size-limits
    look_for: >-
      The first order just fits. One more share, or $50 too much value, is rejected.
