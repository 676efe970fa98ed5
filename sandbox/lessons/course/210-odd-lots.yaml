title: Odd lots and sub-pennies
track: Protections and plumbing
aim: See how Nasdaq's view of Brut differs from the true book.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - order: {id: a, by: ALFA, side: buy, qty: 60, price: 0.5075}
  - say:
      title: Too small to quote
      highlight: ladder
      text: |
        A **round lot** is 100 shares, and less is an **odd lot**. Under a dollar, Brut also takes prices finer
        than a cent.

        Nasdaq's screen has room for neither. Brut rounds bids down to the cent, adds up the shares there and
        rounds down to hundreds. Switch to **Nasdaq sees**: ALFA's 60 shares are not there.
  - predict:
      title: Added together
      highlight: ladder
      text: |
        BETA bids $0.5010 for 190. How many shares does Nasdaq see bid at $0.50?
      about: published.bid_size
      answer: 200
      hints:
        - Both bids round to the same cent.
      why: |
        60 and 190 make 250, which rounds down to 200.
  - order: {id: b, by: BETA, side: buy, qty: 190, price: 0.5010}
  - predict:
      title: The true price
      highlight: ladder
      text: |
        You sell 50 at $0.50, the price that Nasdaq shows. What do you get for each?
      about: trades.1.price
      answer: 0.5075
      hints:
        - Rounding is only for display.
      why: |
        An order always trades at its true price.
  - order: {side: sell, qty: 50, price: 0.50}
  - task:
      title: Tip it over
      highlight: ticket
      text: |
        Add the smallest bid that makes Nasdaq see 300 shares at $0.50.
      goal:
        published.bid_size: 300
        you.open: 100
      hints:
        - Add up what is left in the true book.
        - There are 200, so bid 0.50 for 100.
      solution:
        - order: {side: buy, qty: 100, price: 0.50}
      why: |
        With 99 shares, Nasdaq would still have seen 200.
