title: Post Only
track: The filing's worked examples
aim: See the two ways in which Brut keeps an order from trading on arrival.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - quote: {venue: NMC, ask: 10.01}
  - order: {id: b, by: ALFA, side: buy, qty: 100, price: 10.00}
  - say:
      title: Why refuse a trade?
      highlight: ladder
      text: |
        An order that trades on arrival **takes**, and pays a fee. One that waits **provides**, and earns a
        credit. A **Post Only** order insists on being the one that waits.

        The market is $10.00 bid, $10.01 offered, and the bid is on Brut.
  - predict:
      title: Against a Brut bid
      highlight: ladder
      text: |
        You send a Post Only sale at $10.00. What happens?
      about: orders.p1.status
      answer: rejected
      choices:
        rejected: It is rejected
        filled: It trades
        resting: It waits in the book
      hints:
        - An ordinary sale would take ALFA's bid.
      why: |
        It would have taken, so Brut handed it back.
  - order: {id: p1, side: sell, qty: 100, price: 10.00, post_only: true}
  - say:
      title: The bid moves elsewhere
      highlight: routing
      text: |
        Next, ALFA leaves and the same $10.00 bid appears on Nasdaq. If Brut then showed an offer at $10.00, the
        best bid and offer would be equal: a **locked** market.
  - cancel: b
  - quote: {venue: NMC, bid: 10.00}
  - predict:
      title: Against another venue
      highlight: routing
      text: |
        You send the same order again. This time Brut keeps it. At what price?
      about: orders.p2.price
      answer: 10.01
      hints:
        - It must stay clear of Nasdaq's bid.
      why: |
        Brut moved it a cent away from that bid. The new price is for good, even if the bid falls.
  - order: {id: p2, side: sell, qty: 100, price: 10.00, post_only: true}
  - cancel: p2
  - quote: {venue: NMC, ask: 10.05}
  - order: {id: s, by: BETA, side: sell, qty: 100, price: 10.03}
  - task:
      title: The keenest bid that only waits
      highlight: ticket
      text: |
        Show a bid for 100 at the highest price that does not trade on arrival.
      goal:
        you.bid: 10.02
        you.bought: 0
      hints:
        - BETA is offering at $10.03.
        - Bid 10.02. Post Only guards you if the offer drops first.
      solution:
        - order: {side: buy, qty: 100, price: 10.02, post_only: true}
      why: |
        You are the best bid, and will earn the credit if someone sells to you.
