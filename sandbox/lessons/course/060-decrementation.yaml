title: "Decrementation: what is left?"
track: The filing's worked examples
aim: See why the filing's two paragraphs on one example seem to disagree.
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
      title: The same five bids
      highlight: ladder
      text: |
        Matching says who trades. **Decrementation** says which part of each order is used up. They are not the
        same thing.

        | Order | Shown | Hidden |
        | --- | --- | --- |
        | o1 | 100 | none |
        | o2 | 1,500 | 1,000 reserve |
        | o3 | 500 | 500 reserve, which would pay up to $20.07 |
        | o4 | none | 400, a Hunter |
        | o5 | 200 | 300 reserve |

        This time we stop the filing's sale after its first 2,300 shares, which is exactly what is shown.
  - predict:
      title: After the shown shares
      highlight: ladder
      text: |
        Order o2 shows 1,500 and hides 1,000. It is about to trade 1,500. How many will it show afterwards?
      about: orders.o2.shown
      answer: 1000
      hints:
        - Brut takes a trade off the reserve first.
      why: |
        The 1,500 came off its 1,000 reserve first, and only then off its shown size. Likewise o3 still shows
        500, and o5 shows 200 with 100 in reserve.
  - order: {side: sell, qty: 2300, price: 19.99}
  - expect: {orders: {o3: {shown: 500, reserve: 0}, o5: {shown: 200, reserve: 100}}}
  - say:
      title: Two paragraphs, one book
      highlight: ladder
      text: |
        The filing's matching paragraph has o2 trade all 2,500. Its decrementation paragraph leaves o2 showing
        1,000. Both are right: the second describes this moment, after one round.

        It also explains why the matching paragraph calls o3's second 500 shown. By then they are.
  - task:
      title: Finish the sweep
      highlight: ticket
      text: |
        Sell just enough to take every share that is still bid at $20.00, hidden ones too.
      goal:
        you.sold: 2200
        you.open: 0
      hints:
        - The True book counts hidden shares after a plus sign.
        - There are 1,700 shown and 500 hidden.
      solution:
        - order: {side: sell, qty: 2200, price: 20.00}
      why: |
        With the first 2,300, that makes the 4,500 of the filing's example.
