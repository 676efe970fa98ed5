title: "2004: stepping ahead for a hundredth of a cent"
track: How the rules changed
aim: See why Brut gave up most sub-penny prices.
market: {rulebook: brut-2004, start: 2004-12-01 10:00, venues: {NMC: {}}}
steps:
  - order: {id: a, by: ALFA, side: buy, qty: 1000, price: 4.50}
  - say:
      title: Before January 2005
      highlight: ladder
      text: |
        Until 2005 Brut took prices in hundredths of a cent for any stock under $5. This session runs under
        those rules.

        ALFA has been waiting to buy 1,000 shares at $4.50. Price beats time, however small the difference.
  - predict:
      title: A hair better
      highlight: ladder
      text: |
        BETA bids $4.5001 for 100, and then someone sells 100. Who buys?
      about: trades.1.buy
      answer: b
      choices:
        a: ALFA
        b: BETA
      hints:
        - Which price is higher?
      why: |
        BETA jumped the queue for one cent in all. Nasdaq, which saw whole cents, could not even show why.
  - order: {id: b, by: BETA, side: buy, qty: 100, price: 4.5001}
  - order: {by: GAMA, side: sell, qty: 100, price: 4.50}
  - task:
      title: Do it yourself
      highlight: ticket
      text: |
        When you press **Check**, someone will sell 100 at $4.50. Get them as cheaply as you can.
      goal:
        you.bought: 100
        you.paid: "<= 4.5001"
      hints:
        - The smallest step is $0.0001.
        - Bid 4.5001.
      solution:
        - order: {side: buy, qty: 100, price: 4.5001}
      then:
        - order: {by: GAMA, side: sell, qty: 100, price: 4.50}
      why: |
        From 2005 that bid would round down to $4.50 and wait behind ALFA. To see it, open **Share, compare,
        export** and compare with Brut, 2005.
