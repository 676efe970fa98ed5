title: "Matching: who trades first?"
track: The filing's worked examples
aim: Follow a sale of 10,000 shares through five bids that are partly hidden.
market: {start: 2005-01-31 14:00, venues: {NMC: {}}}
steps:
  - order: {id: o1, by: ALFA, side: buy, qty: 100, price: 20.00}
  - advance: 14:02
  - order: {id: o2, by: BETA, side: buy, qty: 2500, price: 20.00, display: 1500}
  - advance: 14:03
  - order: {id: o3, by: GAMA, side: buy, qty: 1000, price: 20.00, display: 500, discretion: 20.07}
  - advance: 14:04
  - order: {id: o4, by: DLTA, side: buy, qty: 400, price: 20.00, type: hunter}
  - advance: 14:05
  - order: {id: o5, by: EPSI, side: buy, qty: 500, price: 20.00, display: 200}
  - say:
      title: Five bids, half hidden
      highlight: ladder
      text: |
        Large traders hide their size so as not to move the price. **Reserve** is the hidden part of a shown
        order. A **Hunter** shows nothing at all. These five bids at $20.00 came in this order:

        | Order | Shown | Hidden |
        | --- | --- | --- |
        | o1 | 100 | none |
        | o2 | 1,500 | 1,000 reserve |
        | o3 | 500 | 500 reserve, which would pay up to $20.07 |
        | o4 | none | 400, a Hunter |
        | o5 | 200 | 300 reserve |

        Switch the book to **Feed**: others see only 2,300 of the 4,500 shares.
  - predict:
      title: Who is reached first?
      highlight: ladder
      text: |
        You sell 10,000 shares with a limit of $19.99. In what order do the five get their first shares?
      about: fills
      answer: o1, o2, o3, o5, o4
      hints:
        - Shown shares trade before any hidden ones.
      why: |
        All 2,300 shown shares traded first, oldest first. Then came the reserve of o2, o3 and o5, and last the
        Hunter. Your other 5,500 wait at $19.99.

        In the Why panel, **Walk through it tier by tier** shows each round.
  - order: {id: s, side: sell, qty: 10000, price: 19.99}
  - expect: {asks: [{price: 19.99, shown: 5500}], trades: [{qty: 100}, {qty: 1500}, {qty: 500}, {qty: 200}, {qty: 1000}, {qty: 500}, {qty: 300}, {qty: 400}]}
  - say:
      title: Showing earns a place
      highlight: why
      text: |
        Order o5 came last, yet its shown shares went ahead of o2's reserve and of the older Hunter. The
        exchange rewards those who let others see their interest.

        Next, your leftover offer is cancelled so that you can try hiding.
  - cancel: s
  - task:
      title: Buy without showing your hand
      highlight: ticket
      text: |
        When you press **Check**, someone will sell 500 shares at $20.00. Get all 500 without ever showing more
        than 100.
      goal:
        you.bought: 500
        you.most_shown: "<= 100"
        you.paid: "<= 20.00"
      hints:
        - An order can be larger than what it shows.
        - Bid 20.00 for 500, and set Show to 100 under More options.
      solution:
        - order: {side: buy, qty: 500, price: 20.00, display: 100}
      then:
        - order: {by: ALFA, side: sell, qty: 500, price: 20.00}
      why: |
        Reserve does it, and so would a Hunter.
