title: Pegged orders
track: The filing's worked examples
aim: Watch a bid follow the market up to its limit.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - quote: {venue: NMC, bid: 10.00, ask: 10.01}
  - order: {id: p, side: buy, qty: 500, price: 10.05, peg: regular}
  - say:
      title: Brut sets the price
      highlight: ladder
      text: |
        Brut is one of several **venues** that trade this stock. On the Nasdaq Market Center (NMC) the best bid
        is $10.00 and the best offer $10.01.

        You entered a **regular peg** to buy, with a limit of $10.05. It rests level with the best bid, and
        saves you retyping it as the market moves.
  - quote: {venue: NMC, bid: 10.01, ask: 10.02}
  - expect: {orders: {p: {price: 10.01}}}
  - predict:
      title: The bid falls
      highlight: routing
      text: |
        Nasdaq's bid rose to $10.01 and your order followed. Now that bid drops to $9.98. Where is your order?
      about: orders.p.price
      answer: 10.01
      hints:
        - The filing lets a peg move only toward a keener price.
      why: |
        A pegged buy on Brut moves up and never down.
  - quote: {venue: NMC, bid: 9.98}
  - predict:
      title: The market jumps
      highlight: routing
      text: |
        Now Nasdaq's bid jumps to $10.07. Where is your order?
      about: orders.p.price
      answer: 10.05
      hints:
        - You gave it a limit.
      why: |
        It stopped at its limit, and is an ordinary limit order from now on.
  - quote: {venue: NMC, bid: 10.07, ask: 10.08}
  - cancel: p
  - quote: {venue: NMC, bid: 10.07, ask: 10.20}
  - task:
      title: Keep up by itself
      highlight: ticket
      text: |
        Enter a bid for 100 that pays no more than the best bid now. When you press **Check**, Nasdaq's bid will
        move to $10.11, and yours must be there too.
      goal:
        you.bid: 10.11
        you.open: 100
      hints:
        - You could guess the price, but a peg needs no guess.
        - Leave the price empty and choose a Regular peg under More options.
      solution:
        - order: {side: buy, qty: 100, peg: regular}
      then:
        - quote: {venue: NMC, bid: 10.11}
      why: |
        Each move also sends a peg to the back of the queue at its new price.
