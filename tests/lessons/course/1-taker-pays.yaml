# In the form of release 1.0.0: no show, and one hint.
title: The taker pays
track: Plumbing
aim: Work out a fee.
steps:
  - order: {id: s, by: ALFA, side: sell, qty: 1000, price: 10.01}
  - say: {title: Who pays, highlight: account, text: An exchange is paid by whoever arrives.}
  - predict:
      title: Your bill
      text: You buy ALFA's 1,000 shares. What is your fee?
      about: accounts.YOU.fees
      answer: 3.00
      hints: [You are the one who arrived.]
      why: ALFA earned a credit.
  - order: {side: buy, qty: 1000, price: 10.01}
  - task:
      title: Be paid to trade
      text: Sell your 1,000 shares to a buyer who will come and pay up to $10.01.
      goal: {you.sold: 1000, you.provided: 1000}
      solution:
        - order: {side: sell, qty: 1000, price: 10.01}
      then:
        - order: {by: GAMA, side: buy, qty: 1000, price: 10.01}
      why: Waiting earned the credit.
