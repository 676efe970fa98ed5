title: Short sales
track: Protections and plumbing
aim: Learn when you may sell shares that you do not own.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - order: {id: low, by: ALFA, side: buy, qty: 200, price: 9.98}
  - order: {id: high, by: BETA, side: buy, qty: 100, price: 10.00}
  - say:
      title: Selling what you borrowed
      highlight: ladder
      text: |
        A **short** seller sells borrowed shares and hopes to buy them back cheaper. In 2005 the rules kept
        short sellers from pushing a falling price further down.

        In a Nasdaq stock, if the best bid last moved **down**, a short sale must be priced above it. Here the
        bid last moved up, from $9.98 to $10.00.
  - predict:
      title: Into two bids
      highlight: ladder
      text: |
        You sell short 300 with a limit of $9.95. How many trade?
      about: orders.s.filled
      answer: 100
      hints:
        - What happens to the best bid once the first one is gone?
      why: |
        Your own trade made the bid fall to $9.98. That is a down bid, so the rest was repriced to $9.99.
  - order: {id: s, side: short, qty: 300, price: 9.95}
  - say:
      title: The floor
      highlight: routing
      text: |
        The lowest price now open to a short sale is shown as the **short floor**. Exchange-listed stocks have a
        similar test that looks at the last sale instead of the bid.

        You may still sell short to a buyer who comes up to you. Your leftover order is cancelled next.
  - cancel: s
  - task:
      title: Wait for a buyer
      highlight: ticket
      text: |
        When you press **Check**, someone will bid $9.99 for 200. Sell to them, and to nobody at a lower price.
      goal:
        you.sold: 200
        you.received: 9.99
      hints:
        - Be waiting when they come.
        - Choose Sell short, 200 shares, at 9.99.
      solution:
        - order: {side: short, qty: 200, price: 9.99}
      then:
        - order: {by: GAMA, side: buy, qty: 200, price: 9.99}
      why: |
        The test stops a short seller from hitting a falling bid, not from waiting above it.
