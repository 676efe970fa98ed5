title: Who trades first?
aim: Follow one large sale through five bids, as in the filing's matching and decrementation example.
market: {start: 2005-01-31 14:00, venues: {NMC: {}}}
steps:
  - order: {id: o1, by: ALFA, side: buy, qty: 100, price: 20.00}
  - say:
      title: A bid waits in the book
      highlight: ladder
      text: |
        An exchange keeps a list of orders that are waiting to trade: the **book**. An order to buy is a **bid**,
        and an order to sell is an **offer**.

        Order o1 bids $20.00 for 100 shares. Nobody is selling, so it waits. Four more bids are about to join it.
  - advance: 14:02
  - order: {id: o2, by: BETA, side: buy, qty: 2500, price: 20.00, display: 1500}
  - advance: 14:03
  - order: {id: o3, by: GAMA, side: buy, qty: 1000, price: 20.00, display: 500, discretion: 20.07}
  - advance: 14:04
  - order: {id: o4, by: DLTA, side: buy, qty: 400, price: 20.00, type: hunter}
  - advance: 14:05
  - order: {id: o5, by: EPSI, side: buy, qty: 500, price: 20.00, display: 200}
  - expect: {bids: [{price: 20.00, shown: 2300}]}
  - say:
      title: Five bids, half hidden
      highlight: ladder
      text: |
        | Order | Shown | Hidden |
        | --- | --- | --- |
        | o1 | 100 | none |
        | o2 | 1,500 | 1,000 reserve |
        | o3 | 500 | 500 reserve, which would pay up to $20.07 |
        | o4 | none | 400, a Hunter |
        | o5 | 200 | 300 reserve |

        Click the bar at 20.00 to see the queue. Then switch to **Feed**: other traders see only 2,300 of these
        4,500 shares.

        The filing now sends in a sale of 10,000 at $19.99. We will pause it after 2,300. Who gets those?
  - order: {id: s1, side: sell, qty: 2300, price: 19.99}
  - expect:
      trades:
        - {buy: o1, qty: 100, price: 20.00}
        - {buy: o2, qty: 1500}
        - {buy: o3, qty: 500}
        - {buy: o5, qty: 200}
      orders: {o2: {shown: 1000, reserve: 0}, o3: {shown: 500, reserve: 0}, o5: {shown: 200, reserve: 100}}
  - say:
      title: Shown shares go first
      highlight: why
      text: |
        Every shown share traded, oldest order first: 100 for o1, 1,500 for o2, 500 for o3 and 200 for o5.

        Order o5 came last, yet it went ahead of o2's reserve and of the Hunter o4. Showing your size earns a better
        place.

        You would have taken $19.99 and got $20.00, because a trade happens at the waiting order's price.
  - expect: {bids: [{shown: 1700}]}
  - say:
      title: But the reserve shrinks first
      highlight: ladder
      text: |
        All 2,300 shown shares traded, and the book still shows 1,700. Brut takes each trade off an order's
        **reserve** first, which is called decrementation.

        | Order | Traded | Now shows | Reserve |
        | --- | --- | --- | --- |
        | o2 | 1,500 | 1,000 | 0 |
        | o3 | 500 | 500 | 0 |
        | o5 | 200 | 200 | 100 |

        So shown size decides who trades, while reserve pays for it.
  - order: {id: s2, side: sell, qty: 7700, price: 19.99}
  - expect:
      trades:
        - {buy: o2, qty: 1000}
        - {buy: o3, qty: 500}
        - {buy: o5, qty: 200}
        - {buy: o5, qty: 100}
        - {buy: o4, qty: 400, tier: hunter}
      asks: [{price: 19.99, shown: 5500}]
  - say:
      title: The other 7,700
      highlight: why
      text: |
        The rest of the sale took all that was left: 1,000 from o2, 500 from o3, 300 from o5, and last of all the
        Hunter's 400. With no more buyers, 5,500 shares wait as an offer at $19.99.

        Try it as one order: press **Undo** twice, then sell 10,000 at 19.99. The same shares go to the same buyers,
        but the second round is now called reserve.
