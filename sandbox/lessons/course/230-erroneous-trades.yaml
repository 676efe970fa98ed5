title: Erroneous trades
track: Protections and plumbing
aim: Make a costly slip, and see it flagged and broken.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - order: {id: near, by: ALFA, side: sell, qty: 100, price: 10.00}
  - order: {id: mid, by: BETA, side: sell, qty: 100, price: 10.49}
  - order: {id: far, by: GAMA, side: sell, qty: 100, price: 10.50}
  - say:
      title: A slip of the finger
      highlight: ladder
      text: |
        You mean to buy 300 at $10.00, and type $100.00. The exchange cannot know that you did not mean it.

        Brut did review trades far from the best quote. For a stock between $1 and $20, far meant 5% or more.
  - predict:
      title: Which is flagged?
      highlight: ladder
      text: |
        Your order takes all three offers. Is the trade at $10.49 flagged?
      about: trades.2.erroneous
      answer: false
      choices:
        true: Yes
        false: No
      hints:
        - Work out 5% of the best offer as your order arrived.
      why: |
        5% of $10.00 is 50 cents. The trade at $10.49 just stands, and the one at $10.50 is flagged.
  - order: {side: buy, qty: 300, price: 100.00}
  - task:
      title: Play the regulator
      highlight: ticket
      text: |
        A flag changes nothing by itself. Find the flagged trade on the tape, and break it under **Run the
        market** at the foot of the page.
      goal:
        accounts.YOU.position: 200
        accounts.YOU.cash: -2049.00
      hints:
        - The tape gives each trade a number.
        - Break trade number 3.
      solution:
        - break_trade: 3
      why: |
        The shares, cash and fees of that trade are undone on both sides.
