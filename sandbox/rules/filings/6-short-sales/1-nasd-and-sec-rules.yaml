title: "NASD and SEC rules"
provisions:
  - rule: "3350"
    title: The bid test
    text: >-
      In a Nasdaq-listed stock, a short sale may not hit a falling bid. If the Nasdaq inside bid last moved
      down, the sale must be at least a cent above it. A sale marked exempt is not tested.
    readings:
      - >-
        The test applies in market hours. The bid is looked at again after each price level of a sweep, and
        a moment with no bid counts as no change.
    scenario: bid-test
    look_for: >-
      The short sale's own trade makes $9.98 a down bid, which only the exempt sale may hit.
  - rule: "10a-1"
    title: The tick test
    text: >-
      In an exchange-listed stock, a short sale must be above the last sale price. It may equal that price
      only if the last change in price was upward.
    readings:
      - >-
        Every trade counts as a sale, whether at home, routed or printed elsewhere. Before the first sale
        there is no test.
    scenario: tick-test
    look_for: >-
      The price fell to $10.03, so the short sale waits at $10.04 and leaves the bid alone.
  - rule: "Reading: other short sales"
    title: Short Hunter and market orders
    text: >-
      Brut's rules say how a short To Brut or Cross order meets the price tests. They say nothing of a short
      Hunter or market order.
    readings:
      - >-
        Neither trades nor routes below the lowest lawful price. A Hunter waits there unseen, and what is left
        of a market order is returned.
    scenario: short-hunter
    look_for: >-
      The bid has just fallen to $10.00, so the short Hunter leaves it alone and waits at $10.01.
