title: Price, then time
track: Basics
aim: Work out which waiting order trades first.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - order: {id: early, by: ALFA, side: buy, qty: 100, price: 10.00}
  - advance: 1m
  - order: {id: middle, by: BETA, side: buy, qty: 100, price: 10.00}
  - advance: 1m
  - order: {id: late, by: GAMA, side: buy, qty: 100, price: 10.01}
  - say:
      title: Three buyers
      highlight: ladder
      text: |
        When a seller arrives, the exchange must choose among the buyers. It never looks at who they are or how
        large they are.

        Three bids are waiting, named for when they came. Click a bar to see the queue at that price.
  - predict:
      title: The order of fills
      highlight: ladder
      text: |
        Someone sells 300 shares at $10.00, enough for all three. In what order do they trade?
      about: fills
      answer: late, early, middle
      hints:
        - One of them pays more than the others.
      why: |
        The best price goes first, however late it came. Among equal prices the oldest goes first. This is
        **price/time priority**.
  - order: {id: s, by: DLTA, side: sell, qty: 300, price: 10.00}
  - say:
      title: A long queue
      highlight: ladder
      text: |
        The book is empty again. In a moment ALFA will bid $10.00 for 5,000 shares, far more than a typical
        seller brings.
  - order: {id: big, by: ALFA, side: buy, qty: 5000, price: 10.00}
  - order: {id: mine, side: buy, qty: 100, price: 10.00}
  - predict:
      title: Behind the crowd
      highlight: orders
      text: |
        You joined ALFA at $10.00 with 100 shares. Someone sells 1,000 there. How many do you get?
      about: orders.mine.filled
      answer: 0
      hints:
        - Shares are not divided among the orders at a price.
      why: |
        ALFA was first, and takes everything until all of its 5,000 are filled.
  - order: {by: GAMA, side: sell, qty: 1000, price: 10.00}
  - task:
      title: Jump the queue
      highlight: ticket
      text: |
        When you press **Check**, a seller will sell 100 shares at $10.00. Be the buyer, and pay as little as
        you can.
      goal:
        you.bought: 100
        you.paid: "<= 10.01"
      hints:
        - You cannot become older than ALFA.
        - Bid one cent more.
      solution:
        - order: {side: buy, qty: 100, price: 10.01}
      then:
        - order: {by: GAMA, side: sell, qty: 100, price: 10.00}
      why: |
        A cent a share bought you the front of the queue.
