title: Market and limit orders
track: Basics
aim: Choose between being sure of a trade and being sure of the price.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - order: {id: b1, by: ALFA, side: buy, qty: 300, price: 10.00}
  - order: {id: b2, by: BETA, side: buy, qty: 500, price: 9.99}
  - order: {id: s1, by: GAMA, side: sell, qty: 200, price: 10.03}
  - order: {id: s2, by: ALFA, side: sell, qty: 400, price: 10.05}
  - order: {id: s3, by: BETA, side: sell, qty: 500, price: 10.40}
  - say:
      title: Two kinds of promise
      highlight: ticket
      text: |
        A **limit order** names the worst price that you will take. It may never trade.

        A **market order** names no price. It takes the best offers one after another until it is filled or they
        run out.
  - predict:
      title: A generous limit
      highlight: ladder
      text: |
        You bid $10.20 for 100 shares. What do you pay for each?
      about: trades.1.price
      answer: 10.03
      hints:
        - A limit is the worst price that you accept, not the one that you get.
      why: |
        A trade takes place at the waiting order's price.
  - order: {side: buy, qty: 100, price: 10.20}
  - predict:
      title: No limit at all
      highlight: ladder
      text: |
        Now you send a market order for 600. What do you pay for the last of them?
      about: you.paid
      answer: 10.40
      hints:
        - Add up the offers from the lowest until you reach 600.
      why: |
        Only 500 shares were offered near $10. The last 100 cost 35 cents more each, and nothing in a market
        order could stop that.
  - order: {side: buy, qty: 600, type: market}
  - task:
      title: Sell with a safety net
      highlight: ticket
      text: |
        Sell as many shares as the book will take right now at $10.00 or better. Leave nothing waiting
        afterwards.
      goal:
        you.sold: 300
        you.received: ">= 10.00"
        you.open: 0
      hints:
        - How many shares are bid at $10.00?
        - Sell 300 with a limit of 10.00.
      solution:
        - order: {side: sell, qty: 300, price: 10.00}
      why: |
        A limit set at the best bid trades at once like a market order, but cannot slip to a worse price.
