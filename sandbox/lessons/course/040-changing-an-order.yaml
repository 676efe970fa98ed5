title: Changing an order
track: Basics
aim: Learn which changes keep your place in the queue.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - order: {id: mine, side: buy, qty: 500, price: 10.00}
  - order: {id: rival, by: ALFA, side: buy, qty: 500, price: 10.00}
  - say:
      title: Your place is worth something
      highlight: orders
      text: |
        You are first in the queue at $10.00, ahead of ALFA. Under **Your orders** you can change or cancel an
        order.

        If any change kept your place, you could hold the front with one share and grow when it suited you. So
        the exchange is choosy.
  - predict:
      title: Smaller
      highlight: ladder
      text: |
        You cut your bid to 400, and then someone sells 100. Who buys them?
      about: trades.1.buy
      answer: mine
      choices:
        mine: You
        rival: ALFA
      hints:
        - Does a smaller order harm anyone behind it?
      why: |
        Shrinking harms nobody behind you, so you keep your time stamp.
  - replace: {id: mine, qty: 400}
  - order: {by: GAMA, side: sell, qty: 100, price: 10.00}
  - predict:
      title: Larger
      highlight: ladder
      text: |
        You have 300 left and raise that to 600. Someone sells 100 more. Who buys them?
      about: trades.1.buy
      answer: rival
      choices:
        mine: You
        rival: ALFA
      hints:
        - ALFA was already waiting when you asked for more.
      why: |
        A larger size or a new price makes it a new order, at the back.
  - replace: {id: mine, qty: 600}
  - order: {by: GAMA, side: sell, qty: 100, price: 10.00}
  - order: {by: GAMA, side: sell, qty: 400, price: 10.00}
  - order: {id: newcomer, by: BETA, side: buy, qty: 900, price: 10.00}
  - task:
      title: Trim without losing your place
      highlight: ticket
      text: |
        ALFA has been filled, so you are first again, ahead of BETA. You now want only 200 shares. When you
        press **Check**, someone will sell 300 at $10.00.
      goal:
        you.bought: 200
        you.paid: 10.00
        you.open: 0
      hints:
        - Cancelling and entering again would put you behind BETA.
        - Press Change beside your order and set 200 shares.
      solution:
        - replace: {id: mine, qty: 200}
      then:
        - order: {by: GAMA, side: sell, qty: 300, price: 10.00}
      why: |
        You kept the front of the queue and got just what you wanted.
