title: "4905(b)(2): Routing"
provisions:
  - rule: "4905(b)(2)(A)"
    title: Routing to better prices
    text: >-
      What Brut does not fill goes, as a limit order, to venues with better prices than Brut's, and trades
      under their rules. The fixed split by size is gone: Brut may weigh speed, certainty, likely reserve and
      cost.
    readings:
      - >-
        The best price goes first, on arrival too. We rank venues at that price by lower latency, lower fee,
        larger size, then name. Each gets up to its shown size, and the first gets any excess.
      - >-
        This filing left Rule 4903(b)(1) standing, which sends a Cross order to Brut first and routes it only
        once. We let the later text win.
    scenario: route-2006
    look_for: >-
      The order buys on A and B before it pays $10.02 in Brut.
  - rule: "4905(b)(2)(B)"
    title: Returning and routing again
    text: >-
      Unfilled shares come back to Brut, where they may trade or be routed again. A market order travels
      with a limit and is a market order again on its return.
    readings:
      - >-
        Every Cross order routes again for as long as an away quote is within its limit.
    scenario: route-2006
    look_for: >-
      The order comes back from A and goes straight out to B.
  - rule: "4905(b)(2)(C)"
    title: Resting after a route
    text: >-
      An order that returns and cannot trade joins the book, ranked by the time of its return. It then stays
      unless its owner has said otherwise.
    readings:
      - >-
        Aggressive Cross, Super Aggressive Cross, Hunter and discretionary orders are the ones that say
        otherwise.
    scenario: return-2006
    look_for: >-
      Your order was entered first, but it routed, so ALFA's bid trades ahead of it.
  - rule: "4905(b)(2)(D)"
    title: While an order is away
    text: >-
      As in 2005, routed shares hold no place in Brut's queue, and cancelling them depends on the venue that
      has them.
    scenario: cancel-away-2006
    look_for: >-
      A fills 200 in spite of the cancel, which takes the other 300 when they return.
