title: Reading a book
track: Basics
aim: Find the best bid, the best offer and the spread, and make your first trade.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - order: {id: b1, by: ALFA, side: buy, qty: 300, price: 10.00}
  - order: {id: b2, by: BETA, side: buy, qty: 500, price: 9.99}
  - order: {id: s1, by: GAMA, side: sell, qty: 200, price: 10.03}
  - order: {id: s2, by: ALFA, side: sell, qty: 400, price: 10.05}
  - say:
      title: A list of people waiting
      highlight: ladder
      text: |
        A stock exchange is mostly a list of orders that have not traded yet. That list is the **book**.

        An order to buy is a **bid**, drawn on the left. An order to sell is an **offer**, drawn on the right.
        Each row is one price, and its bar is the number of shares waiting there.
  - say:
      title: The gap in the middle
      highlight: ladder
      text: |
        The highest bid is $10.00 and the lowest offer is $10.03. No buyer will pay what any seller wants, so
        nothing trades. The three cents between them are the **spread**.

        A trade happens only when someone new is willing to cross that gap.
  - predict:
      title: Selling now
      highlight: ladder
      text: |
        You want to sell 100 shares this instant, at whatever you can get. What price do you get?
      about: trades.1.price
      answer: 10.00
      hints:
        - A seller needs a buyer. Look at the left side.
      why: |
        You sold to the keenest buyer. Someone in a hurry sells at the best bid and buys at the best offer, so
        hurry costs the spread.
  - order: {side: sell, qty: 100, type: market}
  - predict:
      title: A keener buyer
      highlight: ladder
      text: |
        BETA now bids $10.02 for 100 shares. How many trades does that cause?
      about: trades.count
      answer: 0
      hints:
        - Is anyone offering to sell at $10.02 or less?
      why: |
        The lowest offer is still $10.03. BETA waits as the new best bid, and the spread narrows to a cent.
  - order: {id: b3, by: BETA, side: buy, qty: 100, price: 10.02}
  - task:
      title: Buy your shares back
      highlight: ticket
      text: |
        Use the order ticket to buy exactly 100 shares right now, paying no more than you must. Then press
        **Check**.
      goal:
        you.bought: 100
        you.paid: "<= 10.03"
      hints:
        - A bid below the best offer only waits.
        - Click 10.03 in the book, type 100 shares and place the order.
      solution:
        - order: {side: buy, qty: 100, price: 10.03}
      why: |
        You met the best offer. Selling at $10.00 and buying at $10.03 lost $3 before fees: the price of
        crossing the spread.
