title: Odd lots and sub-pennies
track: Protections and plumbing
aim: Work out what Nasdaq sees of Brut's book, and what it misses.
market: {venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
rise: 0.01 to 0.30
fixed: [20, 25, 30, 50, 70, 80, 95, 100, 150, $1.00, $1.0025, $1.01]
computed:
  - $35 = 70 * (0.50 + rise)
  - $50.00 = 100 * (0.50 + rise)
  - $52.00 = 100 * (0.52 + rise)
  - $51.20 = 100 * (0.50 + rise) + 0.02 * (58 + 2 * times)
  - $31.20 = (58 + 2 * times) * (0.52 + rise)
  - $20.00 = (42 - 2 * times) * (0.50 + rise)
  - $1.20 = 0.02 * (58 + 2 * times)
  - 15 = 13 + 2 * times
  - 35 = 33 + 2 * times
  - 40 = 42 - 2 * times
  - 60 = 58 + 2 * times
  - 200 = 100 + 100 * times
  - 250 = 150 + 100 * times
  - 270 = 170 + 100 * times
  - 300 = 200 + 100 * times
  - 320 = 220 + 100 * times
  - 400 = 300 + 100 * times
  - 280 = 178 + 102 * times
  - 310 = 208 + 102 * times
  - 405 = 303 + 102 * times
recap: |
  - A **round lot** is 100 shares, and anything less is an **odd lot**. Below $1.00, Brut also takes
    **sub-penny** prices, in steps of $0.0001.
  - For Nasdaq, Brut rounds bids down and offers up to the cent, adds up the shown shares at each price, and
    rounds down to hundreds. It publishes the best price that has a round lot.
  - That rounding is only for display. Every order trades at its true price, in its true turn.
  - So the **published quote** can be worse than the price that you would get.

  Fractions of a cent may seem too small to matter. The next lesson, on fees, is made of them.
steps:
  - order: {by: ALFA, side: buy, qty: 250, price: 0.50}
  - order: {by: BETA, side: buy, qty: 400, price: 0.48}
  - order: {by: GAMA, side: sell, qty: 300, price: 0.56}
  - say:
      title: A small order
      show: [ladder.views]
      highlight: ladder
      text: |
        XYZ has fallen on hard times, and trades at about {either 50 cents|$0.50}. A saver has $35 to spend, which
        buys 70 shares. Is there room in the market for so small an order?

        American shares were traditionally traded in bundles of 100, called **round lots**. Anything less is an
        **odd lot**, and a size such as ALFA's 250, with some left over, is a **mixed lot**. Brut takes them all,
        down to a single share, and queues them like any other order.
  - say:
      title: Three views of one book
      highlight: ladder
      text: |
        The Book now has a switch. **True book** is every order. **Feed** is what Brut sends to its own
        customers: the shown shares at each price. **Nasdaq sees** is the **published quote**, the best bid and
        offer that Brut passes to Nasdaq for the rest of the market.

        Nasdaq deals in round lots. So Brut adds up the shown shares at a price, and then rounds the total down to
        hundreds. Try the switch: ALFA's 250 shares appear as 200. Then go back to True book.
  - predict:
      title: The saver's 70 shares
      highlight: ladder
      text: |
        DELT, the saver's broker, is about to bid $0.50 for those 70 shares, and will join the queue behind ALFA.
        On its own, that is less than a round lot.

        How many shares will Nasdaq see bid at $0.50?
      about: published.bid_size
      answer: 300
      wrong:
        200: That rounds each order by itself. Brut adds them together first.
        320: That is the true total, which the Feed shows. Nasdaq sees only round lots.
        270: ALFA's spare 50 shares are still there, and count towards the total. Round only at the end.
        400: Brut never rounds a size up. That would advertise shares that nobody wants.
      otherwise: Add up the true sizes at $0.50, and then round down to hundreds.
      hints:
        - Which comes first, the adding or the rounding?
        - There will be 320 shares at that price in the true book.
      why: |
        250 and 70 make 320, which rounds down to 300. DELT's odd lot and ALFA's spare 50 made up a round lot
        between them.
  - order: {by: DELT, side: buy, qty: 70, price: 0.50}
  - say:
      title: A price with no round lot
      highlight: ladder
      text: |
        What if all the shares at the best price come to less than 100? They round down to nothing, and there is
        nothing to show. In [our reading](/rules/4904-b-3-a/), Brut then publishes the best price that does have a
        round lot.

        The shares left out are still in the book, with their price and their place. EPSI is about to bid $0.52
        for 60. Look for it in each of the three views.
  - order: {by: EPSI, side: buy, qty: 60, price: 0.52}
  - expect: {published: {bid: 0.50, bid_size: 300}}
  - predict:
      title: Better than it looked
      highlight: ladder
      text: |
        You have 100 shares to sell, and your broker's screen shows only what Nasdaq sees: a bid of $0.50 for 300.
        So you send Brut an order to sell 100 with a limit of $0.50.

        How many dollars do you receive in all, before fees?
      about: you.proceeds
      answer: 51.20
      wrong:
        50.00: That is what the published quote promised. Your order meets the true book.
        52.00: EPSI pays $0.52, but does it want all 100?
        31.20: That is EPSI's part. Your other shares sell too.
        "< 1": That is a price for one share. Add up what all 100 bring in.
      otherwise: Go down the true book from the best bid, and multiply each part's shares by its price.
      hints:
        - Which bid is really the best?
        - You sell 60 shares at $0.52, and the other 40 at $0.50.
      why: |
        EPSI paid $31.20 for 60 shares, and ALFA $20.00 for 40. You received $1.20 more than the published quote
        suggested. Being left out of the display cost EPSI nothing in the queue.
  - order: {side: sell, qty: 100, price: 0.50}
  - say:
      title: Between the cents
      highlight: ladder
      text: |
        On a 50-cent share, one cent is 2% of the price, which is a large step. So below $1.00, Brut takes
        **sub-penny** prices, in steps of $0.0001.

        Nasdaq shows only whole cents, so Brut rounds these too, in the direction that never promises more than is
        there. A bid of $0.5075 counts as $0.50, because its owner will not pay $0.51. Prices are rounded first,
        and then the shares at each are added up. EPSI is about to bid $0.5075 for 30.
  - order: {by: EPSI, side: buy, qty: 30, price: 0.5075}
  - expect: {published: {bid: 0.50, bid_size: 300}}
  - predict:
      title: Now an offer
      highlight: ladder
      text: |
        EPSI's 30 shares count with the 280 at $0.50, so Nasdaq sees 300 there.

        Now work out the sellers' side for yourself. BETA is about to offer 150 shares at $0.5420, which will be
        the lowest offer in the book. What best offer will Nasdaq see?
      about: published.ask
      answer: 0.55
      wrong:
        0.54: That would promise buyers a price that BETA will not accept.
        0.542: That is the true price, but Nasdaq shows only whole cents.
        0.56: That is GAMA's offer. BETA's is lower, and has a round lot, so it is shown.
      otherwise: The published offer is a whole cent next to BETA's price. Which of the two is safe to show?
      hints:
        - A buyer who pays the published price must be sure of reaching BETA.
        - Bids are rounded down, and offers the other way.
      why: |
        Offers are rounded up, so Nasdaq sees 100 shares at $0.55. A buyer who came for them would still pay only
        $0.5420.
  - order: {by: BETA, side: sell, qty: 150, price: 0.5420}
  - say:
      title: Three small sellers
      highlight: ladder
      text: |
        Three odd lots are about to be offered, all below BETA's price. None of them will change what Nasdaq sees.

        That is a pity for the sellers. Buyers elsewhere choose where to send their orders by the published quote,
        so a keen price that is not published attracts nobody. Sometimes a few more shares are all that it needs.
  - order: {by: ALFA, side: sell, qty: 25, price: 0.5210}
  - order: {by: DELT, side: sell, qty: 40, price: 0.5275}
  - order: {by: GAMA, side: sell, qty: 20, price: 0.5310}
  - expect: {published: {ask: 0.55}}
  - task:
      title: Tip it into view
      show: [ladder.views, ticket, orders]
      highlight: ladder
      text: |
        You have a few more shares to sell, and would like the rest of the market to notice. Nasdaq still sees a
        best offer of $0.55.

        **Offer the fewest shares that will make Nasdaq see a best offer of $0.53.** Work from the True book, and
        do not trade with anyone.
      must: {try.side: sell}
      goal:
        you.sold: {is: 0, else: Your offer reached a bid and traded. It must wait in the book to be counted.}
        published.ask: {is: 0.53, else: "Nasdaq sees {published.ask}. It needs a round lot among the offers that round to $0.53."}
        you.open: {is: 35, else: "Nasdaq sees $0.53, but fewer shares would have done it. Count those already there."}
      plain: [limit]
      solution:
        - order: {side: sell, qty: 35, price: 0.53}
      also:
        - try: [order: {side: sell, qty: 35, price: 0.525}]
      wrong:
        - try: [order: {side: sell, qty: 100, price: 0.53}]
          when: {published.ask: 0.53, you.open: ">= 100"}
          feedback: That does it without any help. Other sellers' shares count towards the round lot too.
        - try: [order: {side: sell, qty: 15, price: 0.53}]
          when: {you.open: 15, you.ask: 0.5201 to 0.53}
          feedback: You counted GAMA's 20 shares. An offer at $0.5310 rounds up, away from $0.53.
      hints:
        - Round each of the small offers as Brut would. Which of them land on $0.53?
        - ALFA's 25 and DELT's 40 do. Make them up to a round lot.
      why: |
        ALFA's 25 and DELT's 40 both round up to $0.53, and your 35 make exactly 100. GAMA's 20 round up to $0.54,
        and are no help.
  - task:
      title: First, and unnoticed
      highlight: ladder
      text: |
        Now the opposite problem. A customer wants 95 shares, and does not want to stir up other buyers. Nasdaq
        sees a bid of $0.50 for 300.

        **Bid for 95 shares so that you are first in the True book, while Nasdaq still sees $0.50 for 300.** Use
        one order, at the lowest price that does it. When you press **Check**, someone will sell 95 shares.
      must:
        try.side: buy
        try.orders: {is: 1, else: Use one bid for all 95 shares.}
        try.qty: {is: 95, else: Your customer wants exactly 95 shares.}
        published.bid: 0.50
        published.bid_size: 300
      then:
        - order: {by: GAMA, side: sell, qty: 95, price: 0.50}
      goal:
        you.bought: 95
        you.paid: {is: 0.51, else: "You paid {you.paid}. A lower bid would still have been first, and unseen."}
      plain: [limit]
      solution:
        - order: {side: buy, qty: 95, price: 0.51}
      wrong:
        - try: [order: {side: buy, qty: 95, price: 0.5076}]
          when: {try.side: buy, try.qty: 95, try.price: 0.5076 to 0.5099}
          feedback: You were first, but your bid rounded down to $0.50. That made 405 shares there, and Nasdaq saw 400.
        - try: [order: {side: buy, qty: 95, price: 0.50}]
          when: {try.side: buy, try.price: "<= 0.5075"}
          feedback: That does not beat every other bid. The best is EPSI's, which you can see in the True book.
      hints:
        - Which whole cent will your bid be rounded to, and what will the total there become?
        - Already 310 shares count as $0.50, so 95 more would show. Your odd lot needs a cent to itself.
      why: |
        At $0.51 your 95 shares stood alone, short of a round lot, so Nasdaq saw no change. At any lower price
        that beat EPSI, they would have turned the published 300 into 400.
  - predict:
      title: A large order in disguise
      show: [ladder.views, ladder.hidden]
      highlight: ladder
      text: |
        You have your shares, and the bids are as they were. But could a much larger buyer keep out of sight too?

        GAMA bids $0.52 for 5,000 shares. It shows only 80 of them, and keeps the rest in **reserve**, which can
        trade but is not displayed. What best bid does Nasdaq see now?
      about: published.bid
      answer: 0.50
      wrong:
        0.52: GAMA wants many round lots, but which of its shares does Brut add up for display?
        0.5075 or 0.51: Nasdaq sees whole cents, and EPSI's bid is rounded down.
        none: Brut goes down to the best price that has a round lot to show.
      otherwise: Count only shown shares, and find the best cent that has a round lot of them.
      hints:
        - Would reserve still be hidden if it counted in the published quote?
        - Only 80 shares are shown at GAMA's price, which is an odd lot.
      why: |
        Only shown shares count, and 80 round down to nothing. Nasdaq still sees $0.50, while a seller who tried
        Brut could get two cents more for 5,000 shares. Only those who watch the Feed would get a hint of it.
  - order: {by: GAMA, side: buy, qty: 5000, price: 0.52, display: 80}
  - predict:
      title: Above a dollar
      guess: true
      highlight: ladder
      text: |
        One last case. A hopeful seller, BETA, offers 100 shares far above the market, at $1.0025. That is a
        sub-penny price, but it is not below $1.00.

        What would you guess becomes of the order in the true book?
      about: orders.high.price
      answer: 1.01
      choices:
        1.0025: It waits at $1.0025
        1.00: It waits at $1.00
        1.01: It waits at $1.01
      wrong:
        1.0025: Under a dollar it would keep its price. From $1.00 up, Brut itself works in whole cents.
        1.00: That is the nearest cent, but it is less than BETA agreed to accept.
      why: |
        From $1.00 up, Brut [rounds the order itself](/rules/4904-b-3-b/), bids down and offers up. This time it
        is more than display: BETA's offer really is $1.01, and would queue behind others already there.
  - order: {id: high, by: BETA, side: sell, qty: 100, price: 1.0025}
