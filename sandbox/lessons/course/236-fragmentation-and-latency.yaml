title: Fragmentation and latency
track: Why markets behave as they do
aim: Sell a stock whose buyers are scattered over several markets, some of them slow to reach.
market: {venues: {A: {latency: 500ms}, B: {latency: 2s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - One stock trades on many **venues**, so its buyers are **fragmented**. The best prices anywhere are the **NBBO**.
  - **Routing** reaches them, but takes time, called **latency**. The price that you saw may be gone, and so may
    the one that you passed up.
  - The router tries one price at a time. When speed matters, send an order to each venue at the same moment.
  - A venue may hold more than it shows. You find out only by sending more.
  - Fast traders keep the venues in line, at the expense of slow ones.

  [The challenge](/challenges/) "Sell across venues" gives you {fixed 15,000} shares and five minutes in a market
  like this.
steps:
  - order: {by: ALFA, side: buy, qty: 300, price: 20.00}
  - order: {id: deep, by: BETA, side: buy, qty: 2000, price: 19.95}
  - quote: {venue: A, bid: 20.00, bid_size: 500, ask: 20.06, ask_size: 500}
  - quote: {venue: B, bid: 19.99, bid_size: 400, ask: 20.07, ask_size: 500}
  - say:
      title: One stock, three markets
      show: [ladder, routing, tape]
      highlight: routing
      text: |
        A fund, DELT, wants to sell 800 shares. Brut's book looks poor: 300 bid at $20.00, and then nothing until
        $19.95.

        But XYZ also trades on other markets, or **venues**, which compete with Brut for orders. The buyers are
        scattered among them, and that is called **fragmentation**. The Venues panel shows the best bid and offer at
        two of them, A and B. The best of all are starred, and are the **NBBO**, the national best bid and offer.
  - say:
      title: Sending shares away
      text: |
        An ordinary limit order trades only on Brut. A **Market** order can be **routed**, which means that Brut
        sends it on to another venue.

        It goes to the best price first, and Brut wins a tie. When the best price is elsewhere, **everything that is
        left** goes there, to trade at that price or better. Unsold shares come back and try the next best price. If
        you give the order a price, it stops at that limit.

        Watch DELT sell its 800.
  - order: {by: DELT, side: sell, qty: 800, type: market}
  - say:
      title: On the wire
      text: |
        DELT sold 300 to ALFA here. The other 500 are on the wire to A, which bids $20.00: five cents better than
        Brut's next bid.

        They are not sold yet. The time that a venue takes to answer is its **latency**, written on each wire: half
        a second for A, and two seconds for B. (Ours are slow enough to watch.) What counts is the venue's price at
        the end of that time.

        Now let the shares land, and new bids arrive.
  - advance: 1s
  - quote: {venue: A, bid: 20.01, bid_size: 600}
  - order: {by: ALFA, side: buy, qty: 200, price: 20.00}
  - predict:
      title: The whole market
      text: |
        DELT got $20.00 for every share. Now it is your turn, and the bids have changed, so read them afresh.

        You send a Market order to sell 2,000 shares, with a limit of $19.98. Suppose that nobody changes a bid
        while it travels, and that nothing is hidden. How many shares have you sold when it has finished?
      about: you.sold
      answer: 1200
      wrong:
        200: That is what Brut alone can take within your limit. This order goes to the other venues too.
        600: That is only the best bid. Unsold shares come back and try the next price.
        800: That leaves out B. It is slow, but its bid is within your limit.
        1000: That counts the two other venues. There is a bid within your limit on Brut as well.
        2000: That would need BETA's bid, which is below your limit.
      otherwise: Add up the bids at $19.98 or better, on Brut and at both of the other venues.
      hints:
        - There are three places to look. Which bids in each are good enough for you?
        - Count A's bid, ALFA's on Brut and B's. BETA's is too low.
      why: |
        You sold 600 on A, 200 on Brut and 400 on B, and the rest came back to you. Brut's book showed only a sixth
        of what you could sell. But the trips came one after another, and took two and a half seconds.
  - order: {side: sell, qty: 2000, price: 19.98, type: market}
  - advance: 3s
  - say:
      title: A price is only a report
      text: |
        Nobody moved during those seconds, which was kind of them. A price on your screen tells you what somebody
        was willing to do a moment ago. It is not being held for you.

        And while your shares are away, they cannot trade on Brut. So each trip is a small bet: a better price
        there, against the risk of losing the one here. New bids are arriving, and B's will look tempting.
  - order: {by: ALFA, side: buy, qty: 500, price: 20.00}
  - quote: {venue: A, bid: 19.93, bid_size: 500}
  - quote: {venue: B, bid: 20.02, bid_size: 500}
  - predict:
      title: Two cents more
      text: |
        You send a Market order to sell 500, with no limit. It passes over ALFA's $20.00 and sets off for B's
        $20.02.

        One second later, B lowers its bid to $19.90, and another seller takes all of ALFA's bid. Nothing else
        changes. What price do you finally get for each share?
      about: you.received
      answer: 19.95
      wrong:
        20.02: That is the price that you saw. B takes two seconds to answer, and it was gone after one.
        20.00: ALFA's bid was not held for you. Somebody else took it while you were away.
        19.90: Your shares went to B asking for $20.02, so they do not sell there for less. They come back.
        19.93: A bids that, but when your shares come back there is a better bid to be had.
      otherwise: Your shares come back from B unsold. Look for the best bid that is left anywhere.
      hints:
        - What does B do with shares that ask for more than it now bids? And where do they go next?
        - They come back. Compare what is left on Brut with the bids at A and B.
      why: |
        B sent your shares back, and the best bid left was BETA's, at $19.95. You went after two cents and lost
        five. A slow venue's price is worth less than it looks, and most of all when prices are moving.
  - order: {side: sell, qty: 500, type: market}
  - advance: 1s
  - quote: {venue: B, bid: 19.90, bid_size: 500}
  - order: {by: DELT, side: sell, qty: 500, price: 20.00, capacity: principal}
  - advance: 2s
  - say:
      title: Choosing the venue yourself
      show: [ladder, routing, tape, ticket.market, ticket.thru_brut, orders.away]
      highlight: ticket
      text: |
        Your own trades can be what moves the price. The same firms often bid on several venues. When one sees a
        large sale on A, it hurries to lower its bid on B before the seller gets there.

        To race it, you can do your own routing. An order of the type **Thru Brut** skips Brut's book and goes
        straight to one venue. Choose it as the Type, and a **Venue** box appears. Whatever does not trade there is
        returned to you. You may have several orders travelling at once.
  - quote: {venue: A, bid: 20.00, bid_size: 500}
  - quote: {venue: B, bid: 19.99, bid_size: 400}
  - task:
      title: Before the word gets round
      highlight: routing
      text: |
        A and B have raised their bids again. **Sell exactly 900 shares, none for less than $19.99.**

        You have little time. The bidder on B will notice the selling, and lower its bid **2.2 seconds** after you
        begin. The clock stands still while you place your orders, so all of them set off together when you press
        **Check**. Look at how long each wire takes.
      must:
        try.side: sell
        try.shares: {is: "<= 900", else: "You have only 900 shares to sell, and all that you send might trade."}
        try.clock: false
      then:
        - advance: 2200ms
        - quote: {venue: B, bid: 19.90, bid_size: 400}
        - advance: 5s
      goal: {you.sold: 900, you.received: ">= 19.99", you.open: 0}
      solution:
        - order: {side: sell, qty: 500, price: 20.00, type: thru_brut, venue: A}
        - order: {side: sell, qty: 400, price: 19.99, type: thru_brut, venue: B}
      also:
        - try:
            - order: {side: sell, qty: 400, type: thru_brut, venue: B}
            - order: {side: sell, qty: 500, price: 19.99, type: market}
      wrong:
        - try: [order: {side: sell, qty: 900, price: 19.99, type: market}]
          when: {try.side: sell, try.type: market, venues.A.routed: "> 500"}
          feedback: The router sent everything to A first. By the time that the rest had come back and reached B, its bid was gone.
        - try: [order: {side: sell, qty: 900, price: 19.99}]
          when: {try.side: sell, you.routed: 0}
          feedback: An ordinary limit order never leaves Brut, and the bids that you need are at the other venues.
        - try: [order: {side: sell, qty: 900, price: 19.99, type: thru_brut, venue: A}]
          when: {try.type: thru_brut, try.orders: 1}
          feedback: No one venue wants all 900. You sold {you.sold}, and left the other venue's bid untouched.
      hints:
        - Add up the time for visiting A and then B. Is there a way not to do one after the other?
        - Send two Thru Brut orders, one to each venue, each for the size that it bids.
        - Sell 500 to A at $20.00, and 400 to B at $19.99.
      why: |
        One trip after the other would have taken two and a half seconds. Side by side they took two, and you
        reached B just before its bid fell. Brokers build programs, called **smart order routers**, that divide an
        order like this and time each part.
  - quote: {venue: A, bid: 20.00, bid_size: 200, bid_hidden: 800}
  - task:
      title: More than meets the eye
      highlight: routing
      text: |
        A is bidding again, and shows 200. But venues let their traders hide part of an order, so there may be more
        behind it at the same price. You cannot see whether there is.

        You have 1,000 shares left. **Sell as many of them as A will take at $20.00, and leave nothing waiting on
        Brut.** We will try it with hidden shares at A, and without.
      must:
        try.side: sell
        try.shares: {is: "<= 1000", else: "You have only 1,000 shares, and all that you send might trade."}
      goal: {you.received: ">= 20.00", you.open: 0}
      futures:
        - name: A is hiding 800 more
          then: [advance: 5s]
          goal: {you.sold: 1000}
        - name: A is hiding nothing
          before: [quote: {venue: A, bid: 20.00, bid_size: 200, bid_hidden: 0}]
          then: [advance: 5s]
          goal: {you.sold: 200}
          feedback: A took only 200, and the rest went on to a price below $20.00. Give your order a limit.
      solution:
        - order: {side: sell, qty: 1000, price: 20.00, type: thru_brut, venue: A}
      also:
        - try: [order: {side: sell, qty: 1000, price: 20.00, type: market}]
      wrong:
        - try: [order: {side: sell, qty: 200, price: 20.00, type: thru_brut, venue: A}]
          when: {try.side: sell, venues.A.routed: 1 to 999}
          feedback: A took all that you sent, and would have taken more. Hidden shares trade only if you ask for them.
        - try: [order: {side: sell, qty: 1000, price: 20.00}]
          when: {try.side: sell, venues.A.routed: 0}
          feedback: None of your shares went to A. Choose a type of order that can get there, and check its venue.
        - try: [order: {side: sell, qty: 1000, type: market}]
          when: {try.type: market, try.price: none}
          feedback: That finds any hidden shares. But when there are none, it goes on to sell below $20.00.
      hints:
        - What happens to shares that a venue does not want? So what would it cost you to ask for too much?
        - Send all 1,000 to A as a Thru Brut order, at $20.00.
      why: |
        A showed 200 and took 1,000. Had nothing been hidden, the other 800 would simply have come back, half a
        second later. Asking costs only time.
  - order: {by: ALFA, side: sell, qty: 800, price: 20.04}
  - quote: {venue: B, bid: 20.05, bid_size: 100, ask: 20.13, ask_size: 500}
  - quote: {venue: A, bid: 20.10, bid_size: 500, ask: 20.12, ask_size: 500}
  - predict:
      title: What keeps the venues in line?
      highlight: routing
      text: |
        Good news has just lifted the prices at A and B. ALFA is slow, and its old offer is still on Brut. A bid at
        one venue is now above an offer at another, which is a **crossed market**.

        GAMA, a fast firm with no shares, sees all three markets. It buys on Brut just as many as it can sell to
        **A's** bid, and sends them there. If that bid holds, how many dollars does it make, before fees?
      about: accounts.GAMA.gross_profit
      answer: 30
      wrong:
        48: ALFA offers 800, but A's bid is not for that many.
        40: That sells at A's offer. A seller in a hurry gets the bid.
        0.06: That is right for one share. How many can GAMA both buy and sell?
        31: That includes B's bid, which would pay a little too. Count only A's.
      otherwise: Take ALFA's price from A's bid, and multiply by the smaller of the two sizes.
      hints:
        - GAMA buys at an offer and sells to a bid. Find both prices, and both sizes.
        - It buys at $20.04 and sells at $20.10, and A wants 500.
      why: |
        GAMA made six cents on each of 500 shares. Buying in one place to sell for more in another is **arbitrage**.
        It uses up prices that are out of line, so that many venues behave almost like one. The prize goes to the
        fastest firm, and the slowest pays for it.
  - order: {by: GAMA, side: buy, qty: 500, price: 20.04}
  - order: {by: GAMA, side: sell, qty: 500, price: 20.10, type: thru_brut, venue: A}
  - advance: 1s
