title: The spread as a cost
track: Why markets behave as they do
aim: Put a figure on what hurrying costs, and decide when it is worth paying.
market: {venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
fixed: [$4.99, $5.01, $49.95, $50.05]
computed:
  - $20 = 20 * times
  - $1,000 = 1000 * times
  - $2,000 = 2000 * times
  - $4,000 = 4000 * times
recap: |
  - The **mid** is halfway between the best bid and the best offer. It is the usual estimate of what a share is
    worth just now.
  - Whoever trades at once pays **half the spread** against the mid. A **round trip** pays all of it.
  - To compare two stocks, set the spread against the price of a share.
  - Whoever waits can earn part of the spread instead, but may not trade at all. Pay for the shares that you
    must have, and wait for those that you can do without.

  All of these orders were small enough to trade at the best price. The next lesson is about those that are not.
steps:
  - order: {id: bid1, by: ALFA, side: buy, qty: 1000, price: 19.96}
  - order: {id: ask1, by: BETA, side: sell, qty: 1000, price: 20.04}
  - say:
      title: A cost that is on no bill
      show: [ladder, tape]
      highlight: ladder
      text: |
        A small fund trades in and out of XYZ all year. It guesses right as often as wrong, yet it steadily loses
        money, even before fees. Where does the money go?

        Look at the book. ALFA's best bid is $19.96 and BETA's best offer is $20.04, a spread of eight cents. XYZ
        has two prices, like euros at an airport counter, and a trader in a hurry always gets the worse one.

        Watch the fund, EPSI, buy 300 shares and sell them straight back.
  - order: {by: EPSI, side: buy, qty: 300, type: market}
  - order: {by: EPSI, side: sell, qty: 300, type: market}
  - expect: {accounts: {EPSI: {position: 0, cash: -24}}}
  - say:
      title: There and back
      highlight: tape
      text: |
        The tape shows EPSI buying at $20.04 and selling at $19.96. Buying and then selling the same shares is a
        **round trip**. This one lost eight cents a share, or $24, although neither of the best prices moved.

        Nobody sent EPSI a bill. The $24 went to the two firms that were waiting, as their reward for being there
        when it wanted to trade. Exchanges charge fees as well, but we leave those aside in this lesson.
  - say:
      title: What is a share worth?
      highlight: ladder
      text: |
        Most buyers do not sell straight back. Have they paid anything? To tell, we need one price for what a share
        is worth.

        ALFA bids a little less than it thinks a share is worth, and BETA asks a little more. So traders use the
        **mid**, the price halfway between them, which is now $20.00.

        Your **cost against the mid** is whatever you pay above it when you buy, or give up below it when you sell.
  - predict:
      title: One way only
      show: [ladder, tape, account]
      highlight: ladder
      text: |
        You have a panel for your account now. It shows your cash, and your **position**: the number of shares that
        you hold.

        You are about to buy 500 shares at once, and you mean to keep them. What does that cost you against the mid,
        in dollars, for all 500 together?
      about: you.slippage
      answer: 20
      wrong:
        40: That is the whole spread on each share, which a round trip pays. You are only going one way.
        0.04: That is right for one share. You are buying 500.
        0: You keep the shares, but you paid more for them than the mid says that they are worth.
        ">= 10000": That is about what you hand over. Most of it comes back as shares; count only what is above the mid.
      otherwise: Find how far your price is above the mid, and multiply by the number of shares.
      hints:
        - Which price does a buyer in a hurry get, and how far is it from the mid?
        - You pay $20.04 for shares worth $20.00. There are 500 of them.
      why: |
        You paid $10,020 for shares worth $10,000. Each trade made in a hurry costs **half the spread**, here four
        cents a share. The other half falls due when you sell.
  - order: {side: buy, qty: 500, type: market}
  - say:
      title: Good news
      text: |
        You bought because you thought that XYZ would rise, and you were right. The company has just announced a new
        customer.

        ALFA and BETA both think that the shares are worth five cents more than before. Each is about to withdraw
        its order and put in a new one, five cents higher. Keep an eye on both sides of the book.
  - cancel: ask1
  - cancel: bid1
  - order: {id: ask2, by: BETA, side: sell, qty: 1000, price: 20.09}
  - order: {id: bid2, by: ALFA, side: buy, qty: 1500, price: 20.01}
  - predict:
      title: Cashing in
      text: |
        The mid has risen from $20.00 to $20.05. You decide to sell all 500 shares at once, having paid $20.04 for
        each.

        What is your profit or loss on the whole round trip, in dollars? If it is a loss, write "loss" or use a
        minus sign.
      about: you.gross_profit
      answer: -15
      wrong:
        25: That is the rise from mid to mid, or from offer to offer. You bought at an offer, and must sell to a bid.
        5: That values your shares at the new mid. Is anyone bidding that much?
        15: The size is right. Now check which way it goes, by comparing the best bid with what you paid.
        -0.03: That is right for one share. You have 500.
        -40: That is what the spread took. Set the rise in the price against it.
      otherwise: Find the price that a seller in a hurry gets now, and compare it with $20.04.
      hints:
        - Who will buy your shares this instant, and at what price?
        - You sell to ALFA at $20.01. Compare that with $20.04, on 500 shares.
      why: |
        Being right earned you five cents a share, and the spread took eight. A trader who hurries both ways must be
        right by **more than the spread** to make anything. That is where the fund's money went.
  - order: {side: sell, qty: 500, type: market}
  - predict:
      title: Which is dearer to trade?
      text: |
        The fund looks for a cheaper stock to trade. Leave XYZ's book for a moment: the fund has {computed $10,000
        = 10000 * times} to put into one of these two, and will buy at once. Each has plenty of shares on offer.

        | Stock | Best bid | Best offer |
        | --- | --- | --- |
        | ABC | $4.99 | $5.01 |
        | DEF | $49.95 | $50.05 |

        Which purchase costs more against the mid?
      concept: true
      answer: low
      choices:
        low: ABC, which costs about twice as much
        high: DEF, which costs about five times as much
        same: They cost about the same
      wrong:
        high: Each share of DEF does cost five times as much to trade. But how many of each does {computed $10,000 = 10000 * times} buy?
        same: The sum is the same, but the spreads are not the same fraction of the price. Work out each cost.
      hints:
        - Work out roughly how many shares the fund gets of each.
        - Compare 2,000 shares at one cent each with 200 shares at five cents each.
      why: |
        About 2,000 shares of ABC cost a cent each against the mid, or $20. About 200 of DEF cost five cents each,
        or $10. What matters is the spread as a fraction of the price: two cents in {fixed $5} is 0.4%, and ten
        cents in {fixed $50} is 0.2%.
  - predict:
      title: A year of it
      text: |
        Fractions of one per cent sound harmless. But suppose that the fund chooses ABC anyway, at $4.99 bid and
        $5.01 offered. It makes one round trip a week with {computed $10,000 = 10000 * times}, buying and selling
        in a hurry each time. It does that for 50 weeks, and its good and bad guesses cancel out.

        Roughly how much has the spread taken by the end of the year?
      concept: true
      answer: whole
      choices: {once: $40, half: "$1,000", whole: "$2,000", double: "$4,000"}
      wrong:
        once: That is one round trip. The spread is paid afresh on every one.
        half: That counts only the purchases. Each sale costs half the spread as well.
        double: That charges the whole spread on each purchase and again on each sale. Each pays only half.
      hints:
        - Start with one week. The fund buys, and it also sells.
        - A round trip costs two cents on each of about 2,000 shares, and there are {fixed 50} of them.
      why: |
        Each round trip costs about $40, and fifty of them take a fifth of the {computed $10,000 = 10000 * times}.
        Someone who bought once and held on all year would have paid $20. How often you trade matters as much as
        the spread does.
  - task:
      title: Be paid the spread
      show: [ladder, ticket, tape, orders, account]
      highlight: ladder
      text: |
        Back to XYZ. What the hurried pay, the patient receive, so try the other side of the bargain.

        **Buy exactly 400 shares for less than the present mid.** When you press **Check**, one seller in a hurry
        will sell 400 shares to the best bid. Remember that at any one price, whoever was there first trades first.
      must: {try.side: buy}
      then:
        - order: {by: EPSI, side: sell, qty: 400, type: market}
      goal: {you.bought: 400, you.paid: "< 20.05", you.open: 0}
      plain: [limit]
      solution:
        - order: {side: buy, qty: 400, price: 20.02}
      also:
        - try: [order: {side: buy, qty: 400, price: 20.04}]
      wrong:
        - try: [order: {side: buy, qty: 400, price: 20.09}]
          when: {try.side: buy, you.took: "> 0"}
          feedback: You reached the offer, so you paid half the spread once more. Let the seller come to you.
        - try: [order: {side: buy, qty: 400, price: 20.01}]
          when: {you.bought: 0, you.bid: "<= 20.01"}
          feedback: That price is below the mid, but ALFA was ahead of you and took all that the seller had.
        - try: [order: {side: buy, qty: 400, price: 20.05}]
          when: {you.paid: 20.05 to 20.08}
          feedback: The seller came to you, but {you.paid} is not below the mid. Find the halfway price again.
      hints:
        - Your bid has two jobs. It must get ahead of ALFA, and stay under the halfway price.
        - ALFA bids $20.01 and the mid is $20.05. Bid somewhere strictly between them.
      why: |
        You bought at {you.paid} when the mid was $20.05, so your cost against it was below zero. The seller did
        better too, getting more than ALFA would have paid.
  - predict:
      title: When nobody comes
      highlight: ladder
      text: |
        So why would anyone hurry? Suppose that a client needs 500 shares today. You could pay $20.09 now, which
        costs $20 against the mid of $20.05. Instead you bid $20.02 and wait.

        No seller comes. More good news does, and BETA raises its offer to $20.19. You give up, cancel, and buy
        there. What has that cost, in dollars, against the mid of $20.05 at which you began?
      about: you.slippage
      answer: 70
      wrong:
        50: That is how much worse you did than by hurrying at the start. Measure from the mid.
        85: That measures from your own bid, which never traded. Measure from the mid.
        20: That is only half the spread. The price also moved away while you waited.
        0.14: That is right for one share. The client needs 500.
      otherwise: Take the starting mid from the price that you finally pay, and multiply by the shares.
      hints:
        - Only two prices matter, the one that you end up paying and the one that you measure from.
        - Take $20.05 from $20.19, and multiply by 500.
      why: |
        You tried to save a few cents and paid fourteen, or $70. The spread is the price of **certainty**. Waiting
        is cheaper when it works, and it fails just when the price is leaving you behind.
  - order: {id: hope, side: buy, qty: 500, price: 20.02}
  - cancel: ask2
  - order: {id: ask3, by: BETA, side: sell, qty: 1500, price: 20.19}
  - cancel: bid2
  - order: {id: bid3, by: ALFA, side: buy, qty: 1000, price: 20.11}
  - cancel: hope
  - order: {side: buy, qty: 500, type: market}
  - task:
      title: Needs and wishes
      show: [ladder, ticket.market, tape, orders, account]
      highlight: ticket
      text: |
        A new client writes: "I **must have 300 shares**, whatever happens. I would **like 200 more, but only below
        the present mid**."

        Place whatever orders carry that out. We will try them in two futures. In one, a seller in a hurry sells 500
        shares to the best bids, and the client expects to end with 500. In the other, no seller comes and the price
        rises.
      must:
        try.side: buy
        you.bought: {is: "<= 300", else: You paid the offer for more shares than the client must have.}
      futures:
        - name: A seller comes
          then: [order: {by: EPSI, side: sell, qty: 500, type: market}]
          goal:
            you.bought: {is: 500, else: "You bought {you.bought} in all. With a seller there, the client expects 500."}
            you.open: 0
            you.cost: {is: "<= 10085", else: "The extra 200 were wanted only below the mid, and you paid more."}
        - name: No seller comes, and the price rises
          then:
            - cancel: ask3
            - order: {by: BETA, side: sell, qty: 1000, price: 20.29}
          goal: {you.bought: 300}
          feedback: No seller came, and you have {you.bought} of the 300 shares that the client must have.
      plain: true
      solution:
        - order: {side: buy, qty: 300, price: 20.19}
        - order: {side: buy, qty: 200, price: 20.12}
      also:
        - try: [order: {side: buy, qty: 200, price: 20.14}, order: {side: buy, qty: 300, price: 20.25}]
        - try: [order: {side: buy, qty: 300, type: market}, order: {side: buy, qty: 200, price: 20.13}]
      wrong:
        - try: [order: {side: buy, qty: 500, price: 20.12}]
          when: {try.side: buy, you.took: 0, you.bought: 500}
          feedback: That works if a seller comes. If none does, the client has nothing, and 300 were a must.
        - try: [order: {side: buy, qty: 200, price: 20.14}]
          when: {try.side: buy, you.took: 0}
          feedback: You bought nothing straight away. A waiting bid may never trade, so the 300 are not yet safe.
        - try: [order: {side: buy, qty: 300, type: market}, order: {side: buy, qty: 200, price: 20.14, type: market}]
          when: {try.type: market, try.shares: 500, you.bought: 300, you.open: 0}
          feedback: The 300 are safe. But a Market order never waits, so the other 200 came back. Set Type to Limit for those.
        - try: [order: {side: buy, qty: 500, price: 20.19}]
          when: {try.side: buy, you.took: "> 300"}
          feedback: You paid half the spread on {you.took} shares. Only 300 of them were worth that to the client.
        - try: [order: {side: buy, qty: 300, price: 20.19}, order: {side: buy, qty: 200, price: 20.11}]
          when: {you.took: 300, you.provided: 0, you.bid: "<= 20.11"}
          feedback: The 300 are safe. But your other bid was behind ALFA's, so the seller never reached it.
      hints:
        - The two parts of the request are not equally urgent. They need not go in one order.
        - Pay the offer for the shares that are a must. Bid for the others as you did in the last task.
        - Buy 300 at $20.19. Then bid for 200 above ALFA's $20.11 and below the mid of $20.15.
      why: |
        You paid for certainty on the 300 shares that needed it, and waited for a better price on the 200 that did
        not. Whichever way the market went, the client got what was asked for.
