title: "4710: Execution"
provisions:
  - rule: "4710(b)(1)(B)(i)"
    title: Price and time priority
    text: >-
      At each price, displayed orders trade first, then reserve, then the quotes that other exchanges (UTP
      exchanges) enter for their own account. Each tier goes oldest first.
    readings:
      - >-
        Following footnote 12 of Release 34-51078, a trade reduces the part that matched. When the shown
        size is gone it refills from reserve, and we send it to the back of the queue.
    scenario: nasdaq-tiers
    look_for: >-
      ALFA, an exchange, quoted first but trades after BETA's reserve.
  - rule: "4710(b)(1)(B)(ii)(a)"
    title: A participant's own orders
    text: >-
      An order first meets its own participant's orders at the best price. A flag changes that: I restores
      plain time order, and Y forbids the match. If only its own orders are then left at that price, the
      newer order is routed or returned.
    readings:
      - >-
        Own orders come first at every price level, shown and then reserve. A Y on either order keeps the
        two apart; an I counts only on the order that takes.
    scenario: own-orders
    look_for: >-
      The plain buy skips ALFA for your own offer. The flagged buy takes ALFA's, and the rest is returned.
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
      An incoming discretionary order trades at its shown price, then within its range, and then routes or
      rests. Once resting, it trades with an order inside its range at that order's price, after displayed
      orders. Among discretionary orders the keenest range goes first.
    scenario: nasdaq-discretionary
    look_for: >-
      ALFA's sell at $10.04 trades with the bid shown at $10.00.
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
