title: The Cross order
track: The filing's worked examples
aim: Find the best price among several venues, send an order to it, and see what comes back.
market: {venues: {A: {latency: 1s}, B: {latency: 2s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - The **NBBO** is the highest bid and the lowest offer shown on any venue.
  - A **To Brut** order trades only on Brut. A **Cross** order can also be **routed** to the venue with the best
    price. At equal prices, Brut's own book goes first.
  - A trip takes time, its **latency**, and the quote may be gone when your shares arrive.
  - A Cross gets **one trip**. What comes back waits on Brut, whatever other venues quote afterwards.

  With a Cross, Brut chooses where your shares go. In the next lesson, you choose.
steps:
  - order: {by: ALFA, side: buy, qty: 400, price: 9.97}
  - order: {by: BETA, side: sell, qty: 300, price: 10.04}
  - quote: {venue: A, bid: 10.00, bid_size: 300, ask: 10.03, ask_size: 500}
  - quote: {venue: B, bid: 9.98, bid_size: 400, ask: 10.02, ask_size: 400}
  - say:
      title: The buyer is somewhere else
      show: [ladder, routing]
      highlight: routing
      text: |
        You are a **broker**, a firm that trades for customers. A pension fund asks you to sell 1,000 shares of
        XYZ, for no less than $10.00 each. The best bid on Brut is ALFA's $9.97, which will not do.

        But Brut is only one **venue**, one of several places where XYZ trades. The Venues panel shows two
        others, A and B, each with its **quote**: its best bid, then its best offer, with the shares under each.
        Somebody on A is bidding $10.00. You need a way to reach them.
  - predict:
      title: The best prices anywhere
      highlight: routing
      text: |
        Take the highest bid on any venue, and the lowest offer on any venue. That pair is the **national best bid
        and offer**, or **NBBO**. The panel stars them, and writes them after "Best anywhere" as bid × offer. The
        two need not come from the same place.

        B is about to change its quote to $9.99 bid, $10.01 offered. What will the spread of the NBBO be then,
        from its bid to its offer?
      about: nbbo.spread
      answer: 0.01
      wrong:
        0.02: That is the NBBO's spread now, and it will be B's own. Will B have the best price on both sides?
        0.03: That is A's own spread. Someone else offers for less than A does.
        0.07: That is the spread on Brut alone. The NBBO looks at all three venues.
        1 to 8: That many dollars would be a huge gap. If you mean cents, write "cents" after the figure.
        ">= 9": That looks like a price. The spread is the distance between two prices.
      otherwise: Pick the highest of the three bids and the lowest of the three offers, using B's new quote.
      hints:
        - Choose the best bid and the best offer separately.
        - A's $10.00 is still the highest bid, and B will have the lowest offer.
      why: |
        The NBBO is A's bid of $10.00 and B's offer of $10.01. The market as a whole is tighter than any one
        venue in it.
  - quote: {venue: B, bid: 9.99, bid_size: 400, ask: 10.01, ask_size: 400}
  - say:
      title: An order that can travel
      highlight: routing
      text: |
        An ordinary limit order is called **To Brut**, because it can trade only there. A **Cross** order is a
        limit order that Brut may send on to another venue. Sending it is called **routing**.

        A Cross first takes whatever Brut has at the best price anywhere, so Brut wins a tie. Everything that is
        left is routed to the venue with the best price, provided that this is within your limit.

        The trip takes time, called **latency**: here one second for A and two for B. Real trips are far quicker.
  - say:
      title: The filing's example
      highlight: routing
      text: |
        The filing, Release 34-51078, has an example of this in its part on order types. The market is $10.00
        bid and $10.01 offered, as it is now, and a Cross order arrives to sell at $10.00.

        We shall make that your pension fund's order. The filing gives only {either those three prices|three
        prices, which we have raised for you}. Every size, every other price and the venues' latencies are ours.

        In the Venues panel, a line joins Brut to each venue. We call it the **wire**. Watch the one to A as you
        go on.
  - order: {id: s, side: sell, qty: 1000, price: 10.00, type: cross}
  - expect: {routes: [{venue: A, qty: 1000, price: 10.00}]}
  - predict:
      title: On the wire
      show: [ladder, routing, orders.away, tape]
      highlight: routing
      guess: true
      text: |
        All 1,000 shares are on their way, although A bids for only 300. A venue may have **reserve**, hidden
        shares behind those that it shows, so it is worth asking for more.

        This time there is none. In a second, A will buy 300 and send back 700. What would you guess Brut does
        with those?
      about: orders.s.status
      answer: resting
      choices:
        resting: Offers them in its own book
        routed: Sends them on to B
        returned: Hands them back to you, and ends the order
      wrong:
        routed: B bids only $9.99, and no route ever goes past your limit.
        returned: Some types of order end that way, but a Cross is still a limit order, and can wait.
      why: |
        You sold 300 on A, and the other 700 are now offered on Brut at your limit of $10.00. There they stay.
        **A Cross gets one trip**, and after it behaves like any other waiting order.
  - advance: 1s
  - predict:
      title: Two more buyers
      highlight: routing
      text: |
        Your 700 shares are the cheapest on offer anywhere, and two buyers are about to turn up. One goes to
        venue B, and bids $10.02 there for 400. The other, GAMA, comes to Brut and bids $10.00 for 200.

        We shall let two seconds pass, which is long enough for any trip. How many of your shares will still be
        on offer?
      about: orders.s.shown
      answer: 500
      wrong:
        100: That has you selling to both. The buyer on B can be reached only by a route, and you have had yours.
        300: That has you going to B and missing GAMA. Can this order travel again?
        700: Your order cannot leave, but it can still trade with a buyer who comes to Brut.
        200: That is how many you sell. The question asks how many are left.
        0: Between them the two buyers want only 600, and you may not be able to reach both.
      otherwise: Start from the 700, and take off only what your order can still reach.
      hints:
        - Take the buyers one at a time. Would your shares have to travel to meet each?
        - The order has used its trip, so only GAMA can buy from it.
      why: |
        GAMA bought 200 on Brut. The buyer on B would have paid two cents more, but your order had used its trip.
        A later lesson has an order that keeps watch.
  - quote: {venue: B, bid: 10.02, bid_size: 400, ask: 10.05, ask_size: 400}
  - order: {by: GAMA, side: buy, qty: 200, price: 10.00}
  - advance: 2s
  - say:
      title: Beside the filing
      text: |
        That is the whole of the filing's example: out once, partly traded, and home for good. The table sets what
        the filing says beside what happened here. The two later buyers were ours, to test that there is no second
        trip.

        The Venues panel says "Crossed market" because B bids more than you ask. That is not named after your
        order, and a later lesson explains it. Now we cancel what is left, and find you a customer who wants to
        buy.
      filing:
        where: Release 34-51078, Order Types, the example of a Brut Cross order
        rows:
          - {label: Price at which the order is routed, filing: 10.00, fact: routes.1.price}
          - {label: Price at which the rest is offered on Brut, filing: 10.00, fact: orders.s.price, step: On the wire}
          - {label: Routes after that, filing: 0, fact: routes.count, step: Two more buyers}
  - cancel: s
  - quote: {venue: A, bid: 10.00, bid_size: 300, ask: 10.04, ask_size: 600}
  - quote: {venue: B, bid: 9.99, bid_size: 400, ask: 10.05, ask_size: 400}
  - predict:
      title: Here, there or both?
      highlight: routing
      text: |
        The quotes have changed, so read them afresh, and look at Brut's own book too. An insurer wants 500
        shares, and will pay up to $10.05.

        You are about to send a Cross order to buy 500 with that limit. How many of those shares will Brut route
        to another venue?
      about: routes.shares
      answer: 200
      wrong:
        500: A could supply them all, but is its price any better than Brut's own?
        0: Brut goes first at an equal price, but BETA does not have enough for the whole order.
        300: That is how many you buy on Brut. The question asks how many travel.
        400: That is what B shows, at a worse price than two other sellers.
      otherwise: Work out what the order buys on Brut first. Only the rest is routed.
      hints:
        - Who has the lowest offer, and what happens in a tie?
        - BETA's 300 on Brut go first. What is left of the order goes to A.
      why: |
        Brut and A both offered at $10.04, so you bought BETA's 300 at home without waiting. Only the other 200
        made the trip to A, which sold them at the same price.
  - order: {side: buy, qty: 500, price: 10.05, type: cross}
  - advance: 1s
  - predict:
      title: A quote is not a promise
      highlight: routing
      text: |
        A venue answers a route with what it has when the shares arrive, and other traders do not wait for yours.

        The insurer wants 400 more, again for up to $10.05, so you send a new Cross. Half a second later, somebody
        else buys all of A's shares at $10.04, and A's offer rises to $10.07. B's quote does not change. After
        five seconds, how many shares has this order bought?
      about: orders.late.filled
      answer: 0
      wrong:
        400: From whom? A's shares go before you arrive, and $10.07 is past your limit. B would take a second trip.
      otherwise: Follow the order. Where is it sent, what does it find, and what may it do once it is back?
      hints:
        - Which venue has the best offer at the moment when the order is sent?
        - The order goes to A and comes back empty. Count the trips that a Cross is allowed.
      why: |
        None. The order went to A and found the shares gone. An empty trip still counts, so it now waits on Brut
        at $10.05, while B offers at that very price.
  - order: {id: late, side: buy, qty: 400, price: 10.05, type: cross}
  - advance: 500ms
  - quote: {venue: A, ask: 10.07, ask_size: 500}
  - advance: 4500ms
  - say:
      title: Your turn to route
      text: |
        So a Cross brings you the best price that could be seen when you sent it, provided that the price lasts.
        If it does not, you still have an order waiting on Brut.

        We shall cancel that bid and refresh the quotes. In the ticket's **Type** box, you will be able to choose
        between "Limit (To Brut)" and "Cross".
  - cancel: late
  - order: {by: DELT, side: sell, qty: 500, price: 10.08}
  - quote: {venue: A, bid: 10.00, bid_size: 300, ask: 10.06, ask_size: 500}
  - quote: {venue: B, bid: 9.99, bid_size: 400, ask: 10.03, ask_size: 500}
  - task:
      title: Fetch it, or wait for it
      show: [ladder, routing, orders.away, tape, ticket.cross]
      highlight: routing
      text: |
        A customer wants 500 shares. **Buy them at the best offer anywhere, and never pay more than that price.**
        If the offer vanishes before you get there, your order should wait on Brut at that same price, where a
        seller may come to it.

        Place the order and press **Check**. We shall try it twice: once with the offer still there, and once with
        it gone.
      must: {try.side: buy, try.clock: false}
      goal: {you.bought: 500, you.paid: 10.03, you.open: 0, you.away: 0}
      futures:
        - name: B's offer is still there
          then: [advance: 2s]
        - name: B's offer vanishes, and later a seller comes to Brut
          then:
            - quote: {venue: B, ask: 10.07, ask_size: 500}
            - advance: 2s
            - order: {by: GAMA, side: sell, qty: 500, price: 10.01}
            - advance: 2s
          feedback: When B's offer vanished, your order should have waited on Brut at the price that B had shown.
      solution:
        - order: {side: buy, qty: 500, price: 10.03, type: cross}
      wrong:
        - try: [order: {side: buy, qty: 500, price: 10.03}]
          when: {try.side: buy, try.type: to_brut, you.slid: true}
          feedback: |
            A To Brut order cannot go to B, so Brut moved your bid down to {you.bid}, just short of B's offer.
            Look at the ticket's Type.
        - try: [order: {side: buy, qty: 500, price: 10.00}]
          when: {try.side: buy, try.type: to_brut}
          feedback: A To Brut order never leaves Brut, and the best offer is elsewhere. Look at the ticket's Type.
        - try: [order: {side: buy, qty: 500, price: 10.08, type: cross}]
          when: {try.side: buy, try.price: "> 10.03"}
          feedback: |
            That works while B's offer lasts. When it vanishes, your order comes home and stands ready to pay
            {try.price}, which is more than the customer allowed.
        - try: [order: {side: buy, qty: 500, price: 10.00, type: cross}]
          when: {try.side: buy, try.price: "< 10.03"}
          feedback: No venue offers at {try.price} or less, so there was nowhere to route. Look for the starred offer.
      hints:
        - Find the lowest offer on all three venues. Which type of order can get to it?
        - Your limit is also the price at which any shares that come back will wait.
        - Choose Cross, and buy 500 at $10.03.
      why: |
        You bought 500 on B at $10.03, five cents a share below Brut's own offer. Had they gone, your limit would
        have kept you waiting at the same price.
  - quote: {venue: A, bid: 10.03, bid_size: 300, ask: 10.06, ask_size: 500}
  - quote: {venue: B, bid: 10.02, bid_size: 300, ask: 10.07, ask_size: 500}
  - task:
      title: Two buyers, two prices
      show: [ladder, routing, orders.away, tape, ticket.cross, clock]
      highlight: routing
      text: |
        The pension fund is back with 600 shares, and the bids have risen. No single venue wants them all.
        **Using Cross orders, sell exactly 600 shares for $10.02 or more, and leave nothing waiting.**

        This time you have the clock. It stands still until you move it, and **+1 s** lets a second pass. Use as
        many orders as you need. When you press **Check**, any shares still on a wire will finish their trip.
      must:
        try.side: sell
        try.type: {is: cross, else: Only Cross orders can reach those bids. Use them for the whole task.}
      then: [advance: 5s]
      goal:
        you.sold: 600
        you.received: ">= 10.02"
        you.open: {is: 0, else: "You still have {you.open} shares waiting on Brut. Cancel what you no longer need."}
      solution:
        - order: {side: sell, qty: 300, price: 10.02, type: cross}
        - advance: 1s
        - order: {side: sell, qty: 300, price: 10.02, type: cross}
      also:
        - try:
            - order: {id: all, side: sell, qty: 600, price: 10.02, type: cross}
            - advance: 1s
            - cancel: all
            - order: {side: sell, qty: 300, price: 10.02, type: cross}
      wrong:
        - try: [order: {side: sell, qty: 600, price: 10.02, type: cross}]
          when: {try.orders: 1, try.type: cross, you.sold: 300}
          feedback: Your order spent its one trip on A, which had the better bid. It cannot go on to B.
        - try:
            - order: {side: sell, qty: 300, price: 10.03, type: cross}
            - order: {side: sell, qty: 300, price: 10.02, type: cross}
          when: {try.orders: ">= 2", try.clock: false, venues.A.routed: "> 300", venues.B.routed: 0}
          feedback: Your orders all went to A, whose bid was still the best when each was sent. Let A answer first.
      hints:
        - Each order gets one trip, to whichever bid is best at the moment when you send it.
        - B's bid becomes the best only when A's has been used up, and that takes a second.
        - Sell 300 as a Cross at $10.02, press +1 s, and then do the same again.
      why: |
        You sold 300 on A at $10.03 and 300 on B at $10.02. The second price needed a fresh trip, begun after the
        first bid had gone.
