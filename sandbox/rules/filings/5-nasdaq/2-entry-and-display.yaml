title: "4706 and 4707: Entry and display"
provisions:
  - rule: "4706(a)(1)(A)"
    title: Reaching the best price
    text: >-
      A participant can send one order to reach the best price, whether Nasdaq or another market shows it.
    scenario: route-nasdaq
    look_for: >-
      One order buys on A, on B and in Nasdaq.
  - rule: "4706(a)(1)(B)"
    title: What an order may carry
    text: >-
      An order is a market or limit order, marked as a buy or a kind of sale, and says whether it may route.
      It may add a time in force and the designations of Rule 4701.
    readings:
      - >-
        In a file, to_brut stands for an order marked not to route, and cross for a routable one, which
        footnote 7 makes the default. A to_brut order with no price is a market order that does not route.
        Brut's other types are rejected.
      - >-
        Good-till-Cancelled is listed apart from Day. Such an order is held overnight and ends at the close a
        year on, the limit in the SEC's order of 23 August 2002 (FR Doc. 02-22218). A dividend lowers a buy,
        as on Brut.
      - >-
        The filing names three Total times in force without defining them, so Brut's are used.
    scenario: nasdaq-entry
    look_for: >-
      The Hunter is rejected, since Nasdaq has no such type. The Good till cancelled bid is back next morning.
  - rule: "4706(a)(1)(C)"
    title: Short sales
    text: >-
      Nasdaq executes no short sale that breaks Rule 3350 or Rule 10a-1. A routable one that Rule 3350 stops
      at home is sent on, and the other market's short-sale rules apply.
    readings:
      - >-
        Away venues here have no price test. What is left rests at the lowest lawful price, as on Brut.
    scenario: nasdaq-short
    look_for: >-
      The short sale is routed to A for 100 shares. The rest may not hit Nasdaq's down bid.
  - rule: "4707(a)(2)"
    title: Time stamps
    text: >-
      Orders rank by their time stamp. When an order grows, the old shares keep their stamp and the added ones
      get their own. A peg gets a new stamp each time it moves.
    scenario: size-increase
    look_for: >-
      The first 100 shares trade ahead of ALFA's, and the added 200 behind.
  - rule: "4707(b)"
    title: Display
    text: >-
      Orders are displayed while they are in Nasdaq. A routable order is not displayed while it is out at
      another market.
    scenario: return-nasdaq
    look_for: >-
      The routed bid appears in the book only when it comes back.
