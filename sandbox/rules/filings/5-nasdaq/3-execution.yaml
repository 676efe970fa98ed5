title: "4710: Execution"
provisions:
  - rule: "4710(b)(1)(B)"
    title: Executions and delivered orders
    text: >-
      Nasdaq executes at once against participants that accept automatic execution. An order-delivery ECN, as
      Brut was, is instead sent the order, and executes it in its own system.
    readings:
      - >-
        We execute at once against every participant. So no delivery here takes time or is declined, as one
        could be when the ECN's shares had just traded.
    scenario: order-delivery
    look_for: >-
      ALFA is an order-delivery ECN, yet its offer trades the moment the buy arrives.
  - rule: "4710(b)(1)(B)(i)"
    title: Price and time priority
    text: >-
      At each price, displayed orders trade first, then reserve, then the quotes that other exchanges (UTP
      exchanges) enter for their own account. Each tier goes oldest first.
    readings:
      - >-
        Following footnote 12 of Release 34-51078, a trade reduces the part that matched, and what remains
        keeps its place.
    scenario: nasdaq-tiers
    look_for: >-
      ALFA, an exchange, quoted first but trades after BETA's reserve.
  - rule: "Reading: refreshing from reserve"
    title: Who goes to the back
    text: >-
      Footnote 12 of Release 34-51078 says that Nasdaq refills an order's shown size from its reserve. Neither
      filing says where the refill ranks.
    readings:
      - >-
        An order refreshes when its shown size is used up and the price level is done. The newly shown shares
        go to the back of the queue.
      - >-
        The reserve that is left does not lose its place. Rule 4710(b)(1)(B) gives what remains of an order
        the priority of its original entry, and ranks reserves by time.
    scenario: refresh
    look_for: >-
      After ALFA's offer refills, its shown shares trade behind BETA's. Its reserve still trades first.
  - rule: "4710(b)(1)(B)(ii)(a)"
    title: A participant's own orders
    text: >-
      An order first meets its own participant's orders at the best price. A flag changes that: I restores
      plain time order, and Y forbids the match. If only its own orders are then left at that price, the newer
      order is routed or returned.
    readings:
      - >-
        Own orders come first at every price level, shown and then reserve. A Y on either order keeps the two
        apart; an I counts only on the order that takes.
      - >-
        An order that Y stops may not route past another firm's price at home. It routes under Rule 4714(a),
        which goes only to quotes that beat the orders available in Nasdaq. If the away quote is no better
        than the best of the other firms' orders, it is returned.
    scenario: own-orders
    look_for: >-
      Your first buy skips ALFA's offer for your own. The second, with AIQ Y, takes ALFA's, and the rest is
      returned.
  - rule: "4710(b)(1)(B)(ii)(c)"
    title: The price governor
    text: >-
      The governor stops a large or mistyped order from running through many prices far from the inside
      quote.
    readings:
      - >-
        The filing describes the governor without giving its width. It is a setting of the session, off by
        default, measured from the inside quote when the order arrives. An order that it stops is returned.
    scenario: governor
    look_for: >-
      With a width of $0.50, the market order buys at $10.00 and never reaches $12.00.
  - rule: "4710(b)(1)(B)(ii)(e)"
    title: Executing discretionary orders
    text: >-
      An incoming discretionary order first takes orders at their shown prices, with their reserve, as far as
      its range goes. It then meets resting ranges that overlap its own, at the overlapping price that is best
      for the resting order. A resting range meets a limit order only after every order shown at that limit or
      better, and trades at that limit. The keenest range goes first. A market order meets only the shown
      price.
    readings:
      - >-
        A routable order goes to a better away quote before it meets a range at home.
      - >-
        When a resting range comes to reach another resting order, as when a peg moves, it takes that order at
        the order's own price. Of two resting ranges that overlap, the later counts as incoming.
    scenario: nasdaq-ranges
    look_for: >-
      Your sell at $10.03 takes BETA's bid at $10.06 first. Only then does ALFA's discretion buy, at $10.03.
  - rule: "4710(b)(1)(B)(ii)(g)"
    title: Routable orders
    text: >-
      An order marked for routing leaves the normal sequence and follows Rule 4714.
    scenario: route-nasdaq
    look_for: >-
      The order passes Nasdaq's offer until the better prices elsewhere are gone.
  - rule: "4710(e)"
    title: Other exchanges
    text: >-
      A UTP exchange may choose to quote directly in Nasdaq by signing a subscriber agreement. If it does
      not, the router may still reach its quotes.
    not_simulated: >-
      Joining is a matter of contract. A session can have either kind: a participant with the UTP exchange
      role, or an away venue.
