title: The Aggressive Cross
track: The filing's worked examples
aim: Follow an order that routes each time another venue crosses it.
market: {venues: {NMC: {}, A: {latency: 1s}, B: {}}}
steps:
  - quote: {venue: NMC, bid: 10.00, ask: 10.01}
  - order: {id: s, side: sell, qty: 1000, price: 10.01, type: aggressive_cross}
  - say:
      title: It keeps watch
      highlight: ladder
      text: |
        The market is $10.00 bid, $10.01 offered. You offer 1,000 at $10.01 as an **Aggressive Cross**, which
        watches other venues for as long as it waits.

        A bid equal to your offer **locks** it. A bid above your offer **crosses** it.
  - predict:
      title: Locked
      highlight: routing
      text: |
        Venue A bids $10.01 for 400. What does your order do?
      about: orders.s.status
      answer: resting
      choices:
        resting: It stays on Brut
        routed: It is sent to A
      hints:
        - This type reacts to only one of the two.
      why: |
        A lock is not enough for an Aggressive Cross.
  - quote: {venue: A, bid: 10.01, bid_size: 400}
  - predict:
      title: Crossed
      highlight: routing
      text: |
        A raises its bid to $10.02, still for 400. How many shares does Brut send?
      about: routes.1.qty
      answer: 1000
      hints:
        - A might be hiding more than it shows.
      why: |
        All of them. Your order has left Brut's book, and the trip takes a second.
  - quote: {venue: A, bid: 10.02, bid_size: 400}
  - task:
      title: Bring it home
      highlight: ticket
      text: |
        The clock is paused, so your shares are still on their way. Move it until A has answered.
      goal:
        you.sold: 400
        you.shown: 600
      hints:
        - The clock's buttons are at the top.
        - Press Next event, or +1 s.
      solution:
        - advance: 1s
      why: |
        You sold 400 at $10.02, and 600 are back at $10.01.
  - predict:
      title: Crossed again
      highlight: routing
      text: |
        A bids $10.02 again, for 600, and a second passes. How many of your 1,000 are then sold in all?
      about: orders.s.filled
      answer: 1000
      hints:
        - Unlike a plain Cross, it has no limit on trips.
      why: |
        It routes every time that it is crossed.
  - quote: {venue: A, bid: 10.02, bid_size: 600}
  - advance: 1s
