title: Time in force
track: Protections and plumbing
aim: Choose how long an order lives.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - order: {id: day, side: buy, qty: 100, price: 10.00}
  - order: {id: gtc, side: buy, qty: 100, price: 9.99, tif: gtc}
  - order: {id: gtx, side: buy, qty: 100, price: 9.98, tif: gtx}
  - say:
      title: Every order ends
      highlight: clock
      text: |
        An order's **time in force** says when it gives up. The market closes at 16:00, and Brut trades on until
        20:00.

        You have three bids: a Day order, a good-till-cancelled (GTC) order, and an end-of-day (GTX) order.
        There is also immediate-or-cancel, which never waits at all.
  - predict:
      title: Good till cancelled?
      highlight: orders
      text: |
        The clock moves to 16:00. What has become of the GTC order?
      about: orders.gtc.status
      answer: expired
      choices:
        resting: Still in the book
        held: Held until morning
        expired: Expired
      hints:
        - Do not trust the name.
      why: |
        On Brut, GTC was just another name for Day. Only the GTX order is still there.
  - advance: 16:00
  - task:
      title: Be there tomorrow
      highlight: ticket
      text: |
        When you press **Check**, the clock will jump to 10:00 tomorrow. Have a bid for 100 at $10.00 in the
        book then.
      goal:
        you.bid: 10.00
        you.shown: 100
      hints:
        - GTX ends at 20:00 tonight.
        - Choose the overnight time in force.
      solution:
        - order: {side: buy, qty: 100, price: 10.00, tif: gtco}
      then:
        - advance: 2005-02-01 10:00
      why: |
        An overnight order is held after 16:00 and comes back at 07:30 with its old time stamp.
