title: "4714: Routing"
provisions:
  - rule: "4714(a)"
    title: Routing to better prices
    text: >-
      A routable order in a Nasdaq-listed stock goes, as a limit order, to markets that quote better prices
      than Nasdaq. It trades there under their rules.
    readings:
      - >-
        The filing lists size, speed, likely hidden shares and cost without a formula. We rank venues as for
        Brut in 2006: latency, fee, size, then name.
      - >-
        Nasdaq never routes to itself, so a new session has no away venue named NMC.
    scenario: route-nasdaq
    look_for: >-
      The order buys at $10.00 and $10.01 away before it pays $10.02 at home.
  - rule: "4714(b)"
    title: Returning and routing again
    text: >-
      Unfilled shares return to Nasdaq and may trade there or be routed again. A market order travels with a
      limit, and sheds it on its return.
    scenario: route-nasdaq
    look_for: >-
      The order comes back from A and goes out again to B.
  - rule: "4714(c)"
    title: Resting after a route
    text: >-
      An order that returns and cannot trade joins the book with the time stamp of its first arrival. From
      then on it is not routed.
    scenario: return-nasdaq
    look_for: >-
      Your order comes back from its route ahead of ALFA's bid. On Brut it would be behind.
  - rule: "4714(d)"
    title: While an order is away
    text: >-
      Routed shares hold no place in Nasdaq's queue, and cancelling them depends on the market that has
      them.
    scenario: cancel-away-nasdaq
    look_for: >-
      A fills 200 in spite of the cancel, which takes the other 300 when they return.
  - rule: "4714(e)"
    title: No routing during the crosses
    text: >-
      Nothing is routed during Nasdaq's opening and closing crosses, the auctions that gather shares at a
      single price.
    readings:
      - >-
        The filing gives the crosses no length, so each takes the first second after 09:30 or 16:00. The
        auctions themselves are not simulated.
    scenario: opening-cross
    look_for: >-
      The order at 09:30:00 rests, and the same order a second later routes.
  - rule: "4714(f)"
    title: No routing past the governor
    text: >-
      The price governor also binds the router: no order is sent out at a price beyond it.
    scenario: governor
    look_for: >-
      A's $11.00 offer is beyond the governor, so nothing is routed.
