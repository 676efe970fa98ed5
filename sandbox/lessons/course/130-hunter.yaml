title: The Hunter
track: The filing's worked examples
aim: Wait unseen, and take shares wherever they appear.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - quote: {venue: NMC, bid: 10.00, ask: 10.02}
  - say:
      title: Nothing on show
      highlight: routing
      text: |
        Showing a bid tells everyone that you want the stock. A **Hunter** shows nothing. It waits until a price
        within its limit appears, on Brut or anywhere else.

        The market is $10.00 bid, $10.02 offered. The best bid and offer across all venues are called the
        **NBBO**.
  - predict:
      title: Does anyone see it?
      highlight: routing
      text: |
        You enter a Hunter to buy 1,000 at $10.01. What is the best bid in the NBBO afterwards?
      about: nbbo.bid
      answer: 10.00
      hints:
        - Only shown orders make a quote.
      why: |
        You would pay more than anyone, and nobody knows. Compare the True book with the Feed.
  - order: {id: h, side: buy, qty: 1000, price: 10.01, type: hunter}
  - predict:
      title: Two sellers
      highlight: ladder
      text: |
        ALFA offers 200 at $10.01 on Brut, and venue A offers 300 at $10.01. How many does your Hunter buy?
      about: orders.h.filled
      answer: 500
      hints:
        - It hunts at home and away.
      why: |
        It traded with ALFA, routed to A, and hid again with 500 left.
  - order: {by: ALFA, side: sell, qty: 200, price: 10.01}
  - quote: {venue: A, ask: 10.01, ask_size: 300}
  - cancel: h
  - task:
      title: Hunt as a seller
      highlight: ticket
      text: |
        When you press **Check**, venue B will bid $10.01 for 300. Sell to it without having shown a share.
      goal:
        you.sold: 300
        you.most_shown: 0
        you.received: 10.01
      hints:
        - Reserve must show at least one share.
        - Enter a Hunter to sell 300 at 10.01.
      solution:
        - order: {side: sell, qty: 300, price: 10.01, type: hunter}
      then:
        - quote: {venue: B, bid: 10.01, bid_size: 300}
      why: |
        The cost of hiding is that a Hunter is last in the queue at its price.
