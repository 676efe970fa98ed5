title: Dividends
track: Protections and plumbing
aim: See why overnight bids drop on the ex-date.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - order: {id: b, side: buy, qty: 100, price: 10.00, tif: gtco}
  - order: {id: s, by: ALFA, side: sell, qty: 100, price: 10.50, tif: gtco}
  - dividend: 0.125
  - say:
      title: A share worth less tomorrow
      highlight: ladder
      text: |
        The company will pay its owners 12.5 cents a share. Anyone who buys from tomorrow, the **ex-date**,
        misses that payment, so the share is worth that much less.

        Your overnight bid of $10.00 would then overpay. Brut lowers it for you, and leaves offers alone.
  - predict:
      title: In the morning
      highlight: ladder
      text: |
        Where is your bid tomorrow morning? Prices above a dollar are whole cents.
      about: orders.b.price
      answer: 9.87
      hints:
        - Subtract the dividend. Bids round down.
      why: |
        $9.875 rounds down to $9.87. The order keeps its place in the queue.
  - advance: 2005-02-01 10:00
  - cancel: b
  - dividend: 0.20
  - task:
      title: Allow for it
      highlight: ticket
      text: |
        Another dividend, of 20 cents, goes ex tomorrow. Enter a bid for 100 that will stand at $9.50 when
        **Check** jumps to that morning.
      goal:
        you.bid: 9.50
      hints:
        - Brut will take 20 cents off.
        - Bid 9.70 as an overnight order.
      solution:
        - order: {side: buy, qty: 100, price: 9.70, tif: gtco}
      then:
        - advance: 2005-02-02 10:00
      why: |
        Dividends under a cent change nothing.
