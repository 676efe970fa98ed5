title: "4613 and 4701: Prices and definitions"
provisions:
  - rule: "4613(a)(1)(B)"
    title: Whole cents
    text: >-
      The Nasdaq Market Center quotes in whole cents at every price. We know this rule from Release
      34-50956, which cites it.
    readings:
      - >-
        A finer price is rounded as on Brut, bids down and offers up.
    scenario: nasdaq-entry
    look_for: >-
      The $0.9876 bid, which Brut would keep, becomes $0.98.
  - rule: "4701(a)"
    title: Active securities
    text: >-
      A security is active if a market maker is active in it on Nasdaq, or if a market that the router can
      reach is quoting it. A halted security is not active.
    not_simulated: >-
      Market makers' registration falls under rules that the filing does not give. So do halts, for which see
      our reading, under the Brut rules.
  - rule: "4701(aa)"
    title: Preferenced orders
    text: >-
      A Preferenced order names the participant it wants to trade with, and does so if that participant is at
      the best price. It never routes.
    readings:
      - >-
        It takes only that participant's shares at the best displayed price, and the rest is returned. It may
        be a limit order or a market order.
    scenario: preferenced
    look_for: >-
      The order passes ALFA's older offer, buys BETA's 200, and has 100 returned.
  - rule: "4701(kk)"
    title: Auto-Ex
    text: >-
      An Auto-Ex order, in a Nasdaq-listed stock, trades only with participants that execute automatically and
      charge no access fee. It never routes.
    readings:
      - >-
        A participant's role in the session says whether it is an order-delivery or fee-charging ECN, which
        such an order passes over. A remainder that would lock those orders is slid.
      - >-
        As the rule allows, it may trade with any participant's discretionary range, and with anyone once it
        is displayed.
    scenario: auto-ex
    look_for: >-
      The order skips ALFA, which charges a fee, and buys from BETA. A routable one is rejected.
  - rule: "4701(ll)"
    title: Fill or Return
    text: >-
      A Fill or Return order, in an exchange-listed stock, trades only within Nasdaq and never at a price
      worse than an exchange's quote.
    readings:
      - >-
        What it cannot fill at once is returned.
    scenario: fill-or-return
    look_for: >-
      It buys at $10.00 but not at $10.02, because A offers $10.01.
  - rule: "4701(mm)"
    title: Pegged orders
    text: >-
      A regular peg equals the inside quote on its own side, and a reverse peg stands one cent from the other
      side. At its optional cap it becomes a plain limit order. Pegs are for Nasdaq-listed stocks and never
      route.
    readings:
      - >-
        Nothing here limits the direction, so unlike Brut's these pegs follow the quote both ways.
      - >-
        The inside quote is that of Nasdaq's own book. Other markets' quotes neither set a peg's price nor
        hold it back.
    scenario: nasdaq-pegged
    look_for: >-
      When the $10.00 bid is cancelled, the peg falls to $9.98.
  - rule: "4701(nn)"
    title: Discretionary orders
    text: >-
      A discretionary order has a shown price and a hidden range. In a Nasdaq-listed stock it may route, or be
      pegged with its range moving along. In an exchange-listed stock it may do neither, may not lock or cross
      the national best quote, and may not trade through an exchange unless it is a Sweep order.
    readings:
      - >-
        Unlike Brut's, it needs no reserve, and the range covers the whole order: a discretion size has no
        effect. A trade in the range comes out of any reserve first.
      - >-
        If it is marked as routable, it routes like any order whose limit is the end of its range, until it is
        booked.
      - >-
        In an exchange-listed stock, one that would lock or cross is returned. One that rests does not trade
        through an exchange, even at its shown price. We read the exception for a Sweep as lifting both bans.
      - >-
        When it is pegged, its range is the gap between its discretion price and its first pegged price.
    scenario: nasdaq-discretionary
    look_for: >-
      The order is shown at $10.00 but buys 200 at $10.03 on A as it arrives. A range that runs the wrong
      way is rejected.
  - rule: "4701(oo)"
    title: Summary orders
    text: >-
      A Summary order is rejected if it could trade on arrival. Only order-delivery ECNs may enter one, and it
      never routes.
    readings:
      - >-
        In a file it is written post_only, and the participant needs the role of an order-delivery ECN. Its
        price is never adjusted.
    scenario: summary
    look_for: >-
      You are such an ECN: the sell at $10.00 is rejected, and the one at $10.01 rests. ALFA may not enter
      one.
  - rule: "4701(rr)"
    title: Sweep orders
    text: >-
      A Sweep order, in an exchange-listed stock, may trade with Nasdaq participants at several prices in
      turn. It never routes.
    readings:
      - >-
        The filing does not say what holds other orders to one price. So the mark matters here only on a
        discretionary order, which it frees to trade through an exchange.
    scenario: sweep
    look_for: >-
      The Sweep order buys at $10.00 and $10.02. A routable one is rejected.
