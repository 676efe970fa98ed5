title: "2005: Brut first, and one trip"
track: How the rules changed
aim: Find the three habits of the 2005 router, see what each can cost, and work round them.
market: {venues: {A: {latency: 3s}, B: {latency: 1s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
computed:
  - $0.70 = 0.70 * times
recap: |
  The 2005 rules gave the router three habits.

  - **Brut first.** A firm's own Cross order takes what it can here before it looks at a better price elsewhere.
    A customer's order is protected, and goes to the best price first.
  - **One trip.** A plain Cross routes once, and then waits. A Super Aggressive Cross goes out again.
  - **Size, not speed.** Among venues at one price, a fixed formula goes by the size shown. To choose for
    yourself, direct the order.

  A formula written into a rule can be changed only by changing the rule. In 2006, Nasdaq did.
steps:
  - quote: {venue: B, ask: 10.01}
  - quote: {venue: A, ask: 10.03}
  - order: {by: ALFA, side: sell, qty: 100, price: 10.02}
  - say:
      title: Writing it all down
      show: [ladder, routing, tape]
      highlight: routing
      text: |
        Once Nasdaq owned Brut, it had to file Brut's workings with the regulator as rules. The filing of January
        2005 went into detail, even about the **router**, the part that sends orders on to other venues.

        You are a trader who needs shares that are scattered across the market, so you want to know that router's
        habits. There are three. Here is a market in which to find them: venue B offers 100 shares at $10.01, Brut
        100 at $10.02, and venue A 100 at $10.03. An order takes one second to reach B, and three to reach A.
  - say:
      title: "The first habit: Brut first"
      highlight: routing
      text: |
        A Cross order is a limit order that Brut may route. Suppose that a firm sends one as **principal**, which
        means with its own money. On arrival it takes everything on Brut within its limit, and only then sends what
        is left to the best price elsewhere.

        The filing can be read in two ways on this, and we
        [follow the rule text](/rules/4903-b-1-e/). The habit has a point: shares here are certain, while those on
        B are a second away and may be gone. It also keeps the trade on Brut.
  - predict:
      title: For the firm
      highlight: routing
      text: |
        DELT, trading as principal, sends a Cross order to buy 130 shares with a limit of $10.03. No quote changes
        while it is at work.

        Venue B has the cheapest shares in the market. How many does DELT buy there?
      about: venues.B.filled
      answer: 30
      wrong:
        100: That would be best price first. Where does a principal order start?
        0: Brut cannot fill the whole order, and what is left is routed.
        130: B shows only 100, and the order does not go there first.
      otherwise: Take out what Brut can supply within the limit. Only the rest is routed.
      hints:
        - Is ALFA's offer within DELT's limit?
        - DELT takes ALFA's 100 shares before anything leaves Brut.
      why: |
        DELT bought 100 on Brut at $10.02, and only 30 on B at $10.01. It left 70 cheaper shares untouched, and so
        paid {either 70 cents|$0.70} more than it need have.
  - order: {by: DELT, side: buy, qty: 130, price: 10.03, type: cross, capacity: principal}
  - advance: 1s
  - say:
      title: Not with a customer's money
      highlight: routing
      text: |
        A firm may choose certainty over a cent when the cent is its own. But an **agency** order is for a customer,
        and is [protected](/rules/4903-e-1/): it may not buy on Brut while another venue shows a lower offer. So all
        of it goes to the better price first. Whatever comes back can then trade here, if Brut's price has become the
        best.

        We will put the same three offers back, and try again.
  - quote: {venue: B, ask: 10.01}
  - order: {id: second, by: ALFA, side: sell, qty: 100, price: 10.02}
  - predict:
      title: For a customer
      highlight: routing
      text: |
        DELT sends the same Cross order, to buy 130 shares with a limit of $10.03, but this time as agency. Again no
        quote changes, except by DELT's own trades.

        When the order has finished, how many shares is ALFA still offering on Brut?
      about: orders.second.open
      answer: 70
      wrong:
        0: That is what the principal order left. This one must try the better price first.
        100: B cannot fill the whole order. What does the rest do when it comes back?
        30: That is how many ALFA sells. How many does it have left?
      otherwise: Send the order to B first, and bring back what B cannot fill.
      hints:
        - Follow the order out to the best price, and back again.
        - B fills 100. The other 30 come back, and Brut's offer is now the best.
      why: |
        The order bought 100 on B, came back, and took 30 from ALFA. The customer paid {either 70 cents|$0.70}
        less than the firm did, but had to wait a second for the first share.
  - order: {by: DELT, side: buy, qty: 130, price: 10.03, type: cross}
  - advance: 1s
  - say:
      title: "The second habit: one trip"
      highlight: routing
      text: |
        When the router sends an order out, it goes only to the venues with the best price. And a plain Cross order
        [is sent out only once](/rules/4903-b-1/). Whatever comes back may trade on Brut, and otherwise waits in the
        book, at the back of the queue for its price. It never leaves again.

        That is enough for a small order. Let us put the three offers back, and send a large one.
  - cancel: second
  - quote: {venue: B, ask: 10.01}
  - order: {by: ALFA, side: sell, qty: 100, price: 10.02}
  - predict:
      title: Three offers, all within reach
      highlight: routing
      text: |
        As principal, you send a Cross order to buy 400 shares with a limit of $10.03. Each of the three offers is
        within that limit, and none is withdrawn.

        We let five seconds pass, which is time enough to reach either venue. How many shares have you bought?
      about: you.bought
      answer: 200
      wrong:
        300: That needs a trip to B and another to A. How many does a plain Cross make?
        400: Only 300 shares are on offer in the whole market.
        100: The order does start on Brut, but then it makes a trip.
      otherwise: Count what it takes on Brut, and then what it finds at the best price elsewhere.
      hints:
        - Where does the order's trip go, and what happens after it?
        - It takes Brut's offer, and sends the rest to B alone.
      why: |
        You bought 100 on Brut and 100 on B. Your other 200 now wait at $10.03, the very price at which A is
        offering. The market is **locked**, with its best bid equal to its best offer, and your order will not go
        and trade.
  - order: {id: large, side: buy, qty: 400, price: 10.03, type: cross, capacity: principal}
  - advance: 5s
  - say:
      title: Orders that go out again
      highlight: routing
      text: |
        In 2005, a trader who wanted more than one trip had to ask for it, by choosing a keener type of Cross. You
        have met two. An Aggressive Cross goes out again when another venue's quote **crosses** it, which for a bid
        means an offer below its limit. A Super Aggressive Cross also goes when a quote only locks it.

        We now cancel what is left of your order, and put the three offers back for the last time.
  - cancel: large
  - quote: {venue: B, ask: 10.01}
  - order: {by: ALFA, side: sell, qty: 100, price: 10.02}
  - task:
      title: Reach all three
      show: [ladder, routing, tape, orders.away, ticket.cross, ticket.aggressive_cross, ticket.super_aggressive_cross]
      highlight: routing
      text: |
        A customer wants all 300 shares on offer, and will pay no more than $10.03. Your order will go as agency.
        You will not be at your desk to send a second order.

        **Buy all 300 with one order, whose limit is $10.03.** When you press **Check**, ten seconds will pass, so
        that it has time to travel.
      must:
        try.side: buy
        try.orders: {is: 1, else: You have time for only one order.}
        try.changes: {is: 0, else: You will not be there to change the order.}
        try.price: {is: 10.03, else: Your customer's limit is $10.03. Give the order exactly that.}
      then: [advance: 10s]
      goal: {you.bought: 300, you.open: 0}
      solution:
        - order: {side: buy, qty: 300, price: 10.03, type: super_aggressive_cross}
      wrong:
        - try: [order: {side: buy, qty: 300, price: 10.03, type: cross}]
          when: {try.side: buy, try.type: cross, try.orders: 1}
          feedback: A plain Cross spent its one trip on B, and never went to A.
        - try: [order: {side: buy, qty: 300, price: 10.03, type: aggressive_cross}]
          when: {try.side: buy, try.type: aggressive_cross, try.price: 10.03}
          feedback: A's offer equals your limit, so it only locks your order. An Aggressive Cross waits to be crossed.
        - try: [order: {side: buy, qty: 300, price: 10.03}]
          when: {try.side: buy, try.type: to_brut}
          feedback: A To Brut order never leaves this book, and two of the three offers are elsewhere.
      hints:
        - When your order is back from B, will A's offer be below its limit, or equal to it?
        - A's offer will lock your order without crossing it. Only one type goes out again for that.
      why: |
        Your order bought on B, came back for ALFA's shares, and went out again to A. It took two trips and four
        seconds, and you had to know which type to ask for.
  - quote: {venue: B, ask: 10.05, ask_size: 200}
  - quote: {venue: A, ask: 10.05, ask_size: 600}
  - say:
      title: "The third habit: size, not speed"
      highlight: routing
      text: |
        Now both venues offer at $10.05, and Brut has nothing. Which gets the order? The rules
        [fix a formula](/rules/4905-b-2/). The router starts with the venue that shows most, and sends it as much
        of the order as it shows. Anything left goes to the next. Only an order larger than all that is shown is
        split in proportion to their sizes. (Nasdaq's own market would go first, but it is not quoting here.)

        Notice what the formula leaves out. B is one second away, and A is three.
  - predict:
      title: Two habits together
      highlight: routing
      text: |
        DELT sends a plain Cross order to buy 200 shares at $10.05. Two seconds later, somebody else buys everything
        that A is offering. Nobody touches B's offer.

        Follow DELT's order through. How many shares has it bought after ten seconds?
      about: orders.slow.filled
      answer: 0
      wrong:
        200: B could have filled it. But where does the formula send the order, and does it get a second trip?
        50: That is a split in proportion, which is for an order larger than all that is shown.
        100: The router does not share an order equally. It starts with the venue that shows most.
      otherwise: Decide where the shares are sent, what they find there, and what they may do on their return.
      hints:
        - Which venue shows more, and how long does it take to get there?
        - All 200 go to A, and arrive after its offer has gone. That was the order's trip.
      why: |
        The whole order went to A, arrived a second too late, and came back to wait on Brut. B had the shares all
        along. Brut could know perfectly well that A was slow, but its own rule did not let it care.
  - order: {id: slow, by: DELT, side: buy, qty: 200, price: 10.05, type: cross}
  - advance: 2s
  - quote: {venue: A, ask: none}
  - advance: 8s
  - say:
      title: Choosing for yourself
      highlight: routing
      text: |
        The formula had a way round it. A **Directed Cross** order takes what it can on Brut, and then goes to the
        one venue that you name. Anything unfilled is handed back to you. So a trader who knew the venues better
        than the formula did could do the router's job itself.

        DELT cancels, and a new seller on A offers 600 shares at $10.05. You face just the market that DELT did.
  - cancel: slow
  - quote: {venue: A, ask: 10.05, ask_size: 600}
  - task:
      title: Beat the formula
      show:
        - ladder
        - routing
        - tape
        - orders.away
        - ticket.cross
        - ticket.aggressive_cross
        - ticket.super_aggressive_cross
        - ticket.directed_cross
      highlight: routing
      text: |
        Your customer wants 200 shares at $10.05, and you suspect that other buyers are on their way. In two seconds
        there may be nothing left on either venue.

        **Buy exactly 200 shares, whether those buyers come or not**, and leave nothing waiting. Place your order and
        press **Check**, which will start the clock.
      must:
        try.side: buy
        try.clock: {is: false, else: Leave the clock alone. The other buyers will not wait for you.}
      goal: {you.bought: 200, you.open: 0}
      futures:
        - name: After two seconds, other buyers empty both venues
          then:
            - advance: 2s
            - quote: {venue: B, ask: none}
            - quote: {venue: A, ask: none}
            - advance: 8s
        - name: No other buyer comes
          then: [advance: 10s]
          feedback: When nobody else came, A filled your order too, and you bought {you.bought} shares.
      solution:
        - order: {side: buy, qty: 200, price: 10.05, type: directed_cross, venue: B}
      wrong:
        - try: [order: {side: buy, qty: 200, price: 10.05, type: cross}]
          when: {try.type: cross, venues.B.routed: 0, venues.A.routed: "> 0"}
          feedback: The formula sent you to A, as it did DELT, and the shares had gone when you arrived.
        - try: [order: {side: buy, qty: 200, price: 10.05, type: super_aggressive_cross}]
          when: {try.type: aggressive_cross or super_aggressive_cross, venues.B.routed: 0, venues.A.routed: "> 0"}
          feedback: A keener type still uses the formula. It went to A first, and by its return B was empty too.
        - try: [order: {side: buy, qty: 200, price: 10.05, type: directed_cross, venue: A}]
          when: {try.type: directed_cross, try.venue: A}
          feedback: You chose the venue that the formula would have. Look at how far away each one is.
        - try: [order: {side: buy, qty: 800, price: 10.05, type: cross}]
          when: {try.shares: "> 200", venues.B.routed: "> 0", venues.A.routed: "> 0"}
          feedback: A larger order does reach B, but it goes to A too. If A fills it, you have far more than you want.
        - try: [order: {side: buy, qty: 200, price: 10.05}]
          when: {try.type: to_brut}
          feedback: Nobody is selling on Brut, and a To Brut order cannot go anywhere else.
      hints:
        - Which venue can your order reach in time, and would the router choose it?
        - Choose Directed Cross, and name the nearer venue.
      why: |
        You went straight to B, and had your shares after one second. A router that was free to weigh speed could
        have done that for everyone, which is where the next lesson begins.
