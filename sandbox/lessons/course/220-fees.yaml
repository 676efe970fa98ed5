title: Fees and credits
track: Protections and plumbing
aim: Work out who pays the exchange and who is paid by it.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - order: {id: s, by: ALFA, side: sell, qty: 1000, price: 10.01}
  - say:
      title: The taker pays
      highlight: account
      text: |
        An exchange is only useful if orders are waiting in it, so Brut pays for them. The order that waits
        earns $0.002 a share when it trades. The order that arrives and takes pays $0.003. Brut keeps the
        difference.

        Firms that provide millions of shares a day get better rates.
  - predict:
      title: Your bill
      highlight: account
      text: |
        You buy ALFA's 1,000 shares. What is your fee, in dollars?
      about: accounts.YOU.fees
      answer: 3.00
      hints:
        - You are the one who arrived.
      why: |
        You paid $3.00, ALFA earned $2.00, and Brut kept $1.00.
  - order: {side: buy, qty: 1000, price: 10.01}
  - order: {id: b, by: BETA, side: buy, qty: 1000, price: 10.00}
  - task:
      title: Be paid to trade
      highlight: ticket
      text: |
        Sell your 1,000 shares and earn the credit. When you press **Check**, a buyer will arrive who pays up to
        $10.01.
      goal:
        you.sold: 1000
        you.provided: 1000
      hints:
        - Selling to BETA's bid would be taking.
        - Offer them at 10.01 and wait.
      solution:
        - order: {side: sell, qty: 1000, price: 10.01}
      then:
        - order: {by: GAMA, side: buy, qty: 1000, price: 10.01}
      why: |
        Waiting earned a cent a share and the credit. The risk was that no buyer would come.
