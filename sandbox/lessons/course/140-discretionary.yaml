title: The Discretionary order
track: The filing's worked examples
aim: Show one price while being willing to pay another.
market: {venues: {NMC: {}, A: {latency: 1s}, B: {}}}
steps:
  - quote: {venue: NMC, bid: 10.00, ask: 10.50}
  - order: {id: d, side: buy, qty: 1200, price: 10.00, display: 200, discretion: 10.25, discretion_qty: 1000}
  - say:
      title: A price behind the price
      highlight: ladder
      text: |
        The market is $10.00 bid, $10.50 offered. You show a bid for 200 at $10.00. Behind it, 1,000 reserve
        shares have **discretion** to pay up to $10.25.

        Sellers see only the low bid. If one comes part of the way, you meet them.
  - predict:
      title: A seller comes part of the way
      highlight: routing
      text: |
        Venue A offers 1,000 at $10.20. How many shares does Brut send there?
      about: routes.1.qty
      answer: 1000
      hints:
        - The shown part has no discretion.
      why: |
        The whole discretion size went, while your 200 shown shares kept their place.
  - quote: {venue: A, ask: 10.20, ask_size: 1000}
  - predict:
      title: At what price?
      highlight: routing
      text: |
        A second passes and A answers. What do you pay?
      about: you.paid
      answer: 10.20
      hints:
        - Discretion is a limit too.
      why: |
        You pay the seller's price, five cents inside your hidden limit.
  - advance: 1s
  - cancel: d
  - task:
      title: Show low, pay more
      highlight: ticket
      text: |
        Show a bid of $10.00. When you press **Check**, ALFA will offer 400 on Brut at $10.10. Buy all 400, with
        that bid still showing afterwards.
      goal:
        you.bought: 400
        you.bid: 10.00
        you.shown: ">= 1"
      hints:
        - Discretion comes out of reserve, so you need at least 400 hidden.
        - Bid 10.00 for 500. Set Show to 100 and Discretion price to 10.10 under More options.
      solution:
        - order: {side: buy, qty: 500, price: 10.00, display: 100, discretion: 10.10}
      then:
        - order: {by: ALFA, side: sell, qty: 400, price: 10.10}
      why: |
        Your reserve paid up, and your shown bid never moved.
