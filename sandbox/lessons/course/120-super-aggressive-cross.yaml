title: The Super Aggressive Cross
track: The filing's worked examples
aim: Follow an order that leaves Brut even for an equal price, and judge when that is worth the cost.
market: {venues: {A: {latency: 1s}, B: {latency: 1s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - A **Super Aggressive Cross** waits on Brut, and leaves whenever another venue **locks or crosses** it. An
    Aggressive Cross leaves only when crossed.
  - It trades at the other venue's price, comes home to its own limit, and can go any number of times.
  - Leaving for a lock brings no better price. It brings a trade now, at the cost of a fee, a lost credit and
    your place in the queue.
  - Choose it when failing to trade would hurt more than those costs.

  Every Cross order shows itself while it waits. The next order keeps the same watch, and shows nothing.
steps:
  - order: {by: ALFA, side: buy, qty: 500, price: 9.96}
  - quote: {venue: A, bid: 10.00, bid_size: 400, ask: 10.01, ask_size: 300}
  - quote: {venue: B, bid: 9.98, bid_size: 300, ask: 10.05, ask_size: 300}
  - say:
      title: Agreed on the price, and still waiting
      show: [ladder, routing, orders.away, tape]
      highlight: routing
      text: |
        A fund has to pay its investors this week, and asks you to sell 1,000 shares today. It will take $10.01,
        but not a cent less.

        Suppose that you offer them on Brut, and a buyer on venue A then bids exactly $10.01. You agree on the
        price, yet nothing happens, because each of you is waiting in a different place. An Aggressive Cross
        would not budge for that bid. If the buyer gives up, the fund will want to know why you let it go.
  - say:
      title: One step keener
      highlight: routing
      text: |
        A bid on another venue **locks** your offer when it equals it, and **crosses** it when it is higher. A
        **Super Aggressive Cross** leaves Brut for either.

        | A waiting order | When locked | When crossed |
        | --- | --- | --- |
        | Cross | stays | stays |
        | Aggressive Cross | stays | leaves |
        | Super Aggressive Cross | leaves | leaves |

        The trip is the usual one. All that is left of the order is routed to that venue, and whatever does not
        trade there comes back.
  - say:
      title: The filing's example
      highlight: routing
      text: |
        The filing, Release 34-51078, works through this order in its part on order types. The market is $10.00
        bid and $10.01 offered, and a Super Aggressive Cross arrives to sell at $10.01. Later, another venue bids
        $10.01 too.

        That will be your order for the fund. Those prices are the {either filing's|filing's, raised by the same
        amount}. All the sizes and other prices are ours, and so is the second that each trip takes.
  - order: {id: s, side: sell, qty: 1000, price: 10.01, type: super_aggressive_cross}
  - expect: {routes: [], asks: [{price: 10.01, shown: 1000}]}
  - predict:
      title: Two bids rise
      highlight: routing
      text: |
        Nobody bids enough yet, so your 1,000 shares wait on Brut. Now both of the other venues improve their
        bids. B will bid $10.00 for 500, and A will bid $10.01 for 400. Neither has anything hidden.

        Once any trip is over, how many of your shares will be on offer in Brut's book?
      about: orders.s.shown
      answer: 600
      wrong:
        1000: That would be true of an Aggressive Cross. This order leaves for a bid that only equals its price.
        100: That has you selling to B as well. However keen it is, the order never goes below its limit.
        500: B's bid is larger, but it is below your limit. Which bid is not?
        400: That is how many you sell. The question asks how many come back.
        0: All of them leave, but A does not want them all, and the rest come home.
      otherwise: Decide which of the bids the order leaves for, and take that bid's size from your 1,000.
      hints:
        - Compare each bid with your limit. Is your offer out of reach, locked or crossed?
        - Only A reaches your price. It buys what it bid for, and the rest return.
      why: |
        A's bid locked your offer, so all 1,000 went there. You sold 400 at $10.01, and 600 are back at the same
        price. B's $10.00 was never within reach.
  - quote: {venue: B, bid: 10.00, bid_size: 500}
  - quote: {venue: A, bid: 10.01, bid_size: 400, ask: 10.04, ask_size: 300}
  - advance: 1s
  - predict:
      title: A bid above your price
      highlight: routing
      text: |
        The filing next considers a bid that crosses the order, without naming a price. We shall use $10.03: A is
        about to bid that for 200 shares, while your 600 are still offered at $10.01.

        How many dollars will you receive from this bid in all, before any fee?
      about: you.proceeds
      answer: 2006
      wrong:
        2002: That is 200 at your own limit. On A you are the arriving order, and trade at the waiting bid's price.
        6018: All 600 travel, but A buys only what it bid for.
        6006: A buys only what it bid for, and at its own price.
        10.03: That is the price of one share. Multiply by the number that you sell.
        0: An order that leaves for an equal price will certainly leave for a better one.
      otherwise: Multiply the shares that A buys by the price at which they trade.
      hints:
        - How many shares does A buy, and whose price does a routed order get?
        - You sell 200 shares, at A's price of $10.03.
      why: |
        You sold 200 at $10.03, for $2,006. When it is crossed, this order does just what an Aggressive Cross
        does. Your other 400 are home again at $10.01.
  - quote: {venue: A, bid: 10.03, bid_size: 200}
  - advance: 1s
  - predict:
      title: Locked again, and again
      highlight: routing
      text: |
        You have 400 left. Now B raises its bid to $10.01, for 100 shares. Half a second later, A bids $10.01 for
        200. Both bids stay until somebody sells to them.

        We shall let the clock run until your order has stopped travelling. How many more shares will it have sold?
      about: you.sold
      answer: 300
      wrong:
        100: That is the trip to B. What does the order find when it gets home?
        200: That is the trip to A. B's bid came first, and it locked you too.
        0: The order has travelled twice already, but there is no limit on its trips.
        400: The two bids together are for fewer shares than you have.
        900: That is the total since the start. Count only the sales to these two bids.
      otherwise: Follow one trip at a time, and look at the quotes again whenever the order comes home.
      hints:
        - Where are your shares when A's bid appears, and what happens when they return?
        - The order sells to B, comes back, finds itself locked by A, and leaves again.
      why: |
        It sold 100 on B, came home to find A locking it, and went straight out to sell 200 more. The fund has now
        sold 900 shares, and not one buyer came to Brut.
  - quote: {venue: B, bid: 10.01, bid_size: 100}
  - advance: 500ms
  - quote: {venue: A, bid: 10.01, bid_size: 200}
  - advance: 1500ms
  - say:
      title: Beside the filing
      text: |
        That covers every case in the filing's example: a lock, a cross, and further trips for the shares that
        come back.

        Why would anyone choose a less eager order, then? Because a trip for an equal price gains you nothing on
        the price, and it has two costs. We shall cancel your last 100 shares, and look at each.
      filing:
        where: Release 34-51078, Order Types, the example of a Super Aggressive Cross order
        rows:
          - {label: First offered on Brut at, filing: 10.01, fact: book.ask, step: The filing's example}
          - {label: The bid that it leaves for, filing: 10.01, fact: routes.1.price}
          - {label: The rest is offered again at, filing: 10.01, fact: book.ask, step: Two bids rise}
          - {label: Routes for one crossing bid, filing: 1, fact: routes.count, step: A bid above your price}
          - {label: Routes for two more locks, filing: 2, fact: routes.count, step: "Locked again, and again"}
  - cancel: s
  - order: {by: BETA, side: sell, qty: 1000, price: 10.01, type: super_aggressive_cross}
  - predict:
      title: The first cost is the fee
      highlight: ladder
      text: |
        Brut pays a **credit** on shares that trade while waiting in its book: for a small firm, 20 cents for each
        {fixed 100}. It charges a **fee** of 30 cents for each {fixed 100} that trade after being routed.

        BETA now offers 1,000 as a Super Aggressive Cross. A buyer on Brut will take 400, and then A will bid
        $10.01 for 600. How many dollars does BETA owe Brut, once its credit is taken off?
      about: accounts.BETA.fees
      answer: 1.00
      wrong:
        1.80: That is the fee on the routed shares. BETA also earns a credit on the others.
        2.60: The credit is paid to BETA, so take it away from the fee.
        3.00: Only the routed shares pay the fee. The rest traded while they waited.
        -2.00: That would be right if all 1,000 traded on Brut. Some of them leave for A.
        0: The fee and the credit do not cancel out. Check which shares get which.
        100: If you mean cents, write "cents" after the figure.
      otherwise: Work out the fee on the shares sold on A, and take off the credit on those sold on Brut.
      hints:
        - Which shares trade while waiting, and which after a trip?
        - The fee is {computed 6 = 6 * times} times 30 cents, and the credit is {computed 4 = 4 * times} times 20 cents.
      why: |
        BETA pays $1.80 and earns $0.80, so it owes $1.00. Had all 1,000 traded on Brut, at the very same price,
        it would have earned $2.00. Paying 30 cents instead of earning {fixed 20 costs it 50 cents for each 100}
        that leave.
  - order: {by: DELT, side: buy, qty: 400, price: 10.01}
  - quote: {venue: A, bid: 10.01, bid_size: 600}
  - advance: 1s
  - say:
      title: The second cost is your place
      highlight: ladder
      text: |
        Shares that are away have no place in Brut's queue, and Brut goes on trading without them. The whole order
        leaves, however small the bid that tempted it.

        To see what that can do, we shall line up two sellers at $10.01, with 500 shares each. You are first,
        with a Super Aggressive Cross. GAMA is second, with an Aggressive Cross.
  - order: {id: keen, side: sell, qty: 500, price: 10.01, type: super_aggressive_cross}
  - order: {id: calm, by: GAMA, side: sell, qty: 500, price: 10.01, type: aggressive_cross}
  - predict:
      title: The keen seller and the calm one
      highlight: ladder
      text: |
        Venue A is about to bid $10.01, for only 100 shares. Half a second later, DELT will come to Brut and buy
        500 at $10.01. A trip to A takes a whole second.

        When everything has settled, how many of your own 500 shares will you have sold?
      about: orders.keen.filled
      answer: 100
      wrong:
        500: You were first in the queue, but where is your order when DELT arrives?
        400: The order does not leave some shares behind to hold its place. All of it goes to A.
        0: You do miss DELT, but A's bid is still there when your shares arrive.
      otherwise: Decide which of the two orders leaves for A's bid, and so whose shares DELT finds on Brut.
      hints:
        - A's bid is a lock. Which of the two sellers reacts to that?
        - You are on the wire when DELT comes, so GAMA gets that sale. You get only A's.
      why: |
        You sold 100 and paid a fee. GAMA stayed, sold all 500 to DELT and earned a credit. Of course, DELT might
        never have come, and then yours would have been the only sale. Neither order is always the better one.
  - quote: {venue: A, bid: 10.01, bid_size: 100}
  - advance: 500ms
  - order: {by: DELT, side: buy, qty: 500, price: 10.01}
  - advance: 500ms
  - say:
      title: Ask what the customer fears
      text: |
        So the choice depends on the customer. One who most fears being left without a trade should leave for a
        lock. One who has time, and counts every fraction of a cent, should stay.

        You are about to meet both kinds, beginning with a buyer. For a bid, an equal offer elsewhere locks it,
        and a lower offer crosses it.
  - cancel: keen
  - quote: {venue: A, bid: 9.97, bid_size: 400}
  - quote: {venue: B, bid: 9.98, bid_size: 300}
  - task:
      title: "{either Ten dollars|$10.00}, wherever it is"
      show: [ladder, routing, orders.away, tape, ticket.cross, ticket.aggressive_cross, ticket.super_aggressive_cross]
      highlight: routing
      text: |
        An insurer needs 200 shares today. **Show a bid for them on Brut that will buy from any seller, on any
        venue, who asks $10.00 or less. It must never pay more than $10.00.**

        You cannot know where the seller will appear. When you press **Check**, we shall try your order against
        more than one.
      must:
        try.side: buy
        you.shown: {is: 200, else: "The insurer's 200 shares should be on show, and you are showing {you.shown}."}
        you.open: 200
      goal: {you.bought: 200, you.paid: "<= 10.00"}
      futures:
        - name: B offers 200 at exactly $10.00
          then: [quote: {venue: B, ask: 10.00, ask_size: 200}, advance: 1s]
        - name: A seller comes to Brut
          then: [order: {by: DELT, side: sell, qty: 200, price: 9.99}]
        - name: Venue A offers 200 at $9.99
          then: [quote: {venue: A, ask: 9.99, ask_size: 200}, advance: 1s]
      solution:
        - order: {side: buy, qty: 200, price: 10.00, type: super_aggressive_cross}
      wrong:
        - try: [order: {side: buy, qty: 200, price: 10.01, type: aggressive_cross}]
          when: {try.side: buy, try.price: "> 10.00"}
          feedback: A seller who comes to Brut trades at your price, and {try.price} is more than the insurer allows.
        - try: [order: {side: buy, qty: 200, price: 10.00, type: aggressive_cross}]
          when: {try.side: buy, try.type: aggressive_cross, try.price: 10.00}
          feedback: B's offer of $10.00 only locked your bid, and an Aggressive Cross stays put for a lock.
        - try: [order: {side: buy, qty: 200, price: 10.00, type: cross}]
          when: {try.side: buy, try.type: cross or to_brut}
          feedback: Once it is waiting, that type of order never leaves Brut. The seller on B was out of its reach.
        - try: [order: {side: buy, qty: 200, price: 9.99, type: super_aggressive_cross}]
          when: {try.side: buy, try.price: "< 10.00"}
          feedback: A bid of {try.price} cannot buy from a seller who asks $10.00, on any venue.
      hints:
        - The limit is settled by what the insurer will pay. Would an equal offer elsewhere lock you or cross you?
        - Bid exactly what the insurer will pay, with a type that leaves for a lock as well as for a cross.
        - Buy 200 at $10.00, with the Type set to Super Aggressive Cross.
      why: |
        Your bid left for B's equal offer, and bought at $10.00. An Aggressive Cross could do that only by bidding
        $10.01, which a seller on Brut would then have made you pay.
  - quote: {venue: A, ask: 10.08, ask_size: 300}
  - task:
      title: Two customers, one price
      highlight: routing
      text: |
        Two customers want to sell at $10.05. **Show an offer on Brut at that price for each of them.**

        - A fund has 300 shares and a bill to pay. It wants to sell to any bid of $10.05 or more, anywhere.
        - A charity has 400 shares and plenty of time. It wants its order to leave Brut for a bid above
          $10.05, but will not pay the fee for an equal one.

        Place both orders, and press **Check**.
      must:
        try.side: sell
        try.price: {is: 10.05, else: Both customers asked you to offer at $10.05.}
        you.shown: {is: 700, else: "The two customers have 700 shares between them, and you are showing {you.shown}."}
      futures:
        - name: Venue A bids $10.05 for 1,000
          then: [quote: {venue: A, bid: 10.05, bid_size: 1000}, advance: 1s]
          goal: {you.sold: 300, you.shown: 400}
          feedback: A bid of $10.05 should take the fund's 300 shares and no others. You sold {you.sold}.
        - name: Venue A bids $10.06 for 1,000
          then: [quote: {venue: A, bid: 10.06, bid_size: 1000}, advance: 1s]
          goal: {you.sold: 700}
          feedback: A's bid of $10.06 suited both customers, but the charity's order did not go for it.
      solution:
        - order: {side: sell, qty: 300, price: 10.05, type: super_aggressive_cross}
        - order: {side: sell, qty: 400, price: 10.05, type: aggressive_cross}
      also:
        - try:
            - order: {side: sell, qty: 400, price: 10.05, type: aggressive_cross}
            - order: {side: sell, qty: 300, price: 10.05, type: super_aggressive_cross}
      wrong:
        - try: [order: {side: sell, qty: 700, price: 10.05, type: super_aggressive_cross}]
          when: {try.price: 10.05, you.sold: 700}
          feedback: All 700 left for an equal price, so the charity paid a fee for a trip that it did not want.
        - try: [order: {side: sell, qty: 700, price: 10.05, type: aggressive_cross}]
          when: {try.price: 10.05, you.sold: 0, you.shown: 700}
          feedback: Nothing left for A's bid of $10.05, and the fund still has its bill to pay.
        - try:
            - order: {side: sell, qty: 400, price: 10.05, type: super_aggressive_cross}
            - order: {side: sell, qty: 300, price: 10.05, type: aggressive_cross}
          when: {you.sold: 400, you.shown: 300}
          feedback: The charity's 400 left for an equal price, and the fund's 300 stayed. Swap the two types.
        - try:
            - order: {side: sell, qty: 300, price: 10.05, type: super_aggressive_cross}
            - order: {side: sell, qty: 400, price: 10.05, type: cross}
          when: {try.price: 10.05, you.sold: 300, you.shown: 400}
          feedback: The fund is looked after. But when A bids $10.06, the charity wants to go too, and its order cannot.
      hints:
        - For each customer, ask whether the order should leave for a lock, for a cross, or for both.
        - The fund must leave for both. The charity must stay for a lock, and leave for a cross.
        - The fund's 300 need a Super Aggressive Cross, and the charity's 400 an Aggressive Cross.
      why: |
        A's equal bid took the fund's 300, while the charity's 400 stayed on Brut. A bid of $10.06 would have
        taken both. The prices were the same, and the type told Brut how much of a hurry each was in.
