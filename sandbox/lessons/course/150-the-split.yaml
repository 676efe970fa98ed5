title: The 60% split
track: The filing's worked examples
aim: Work out how Brut divides one order among several venues, and why it asks them for more than they show.
market: {venues: {NMC: {latency: 1s}, A: {latency: 1s}, B: {latency: 1s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - The router deals with the **best price** only, and starts by adding up the shares shown there.
  - An order that fits within that total goes to **NMC first, then to the largest venue**, and so on. No venue is
    asked for more than it shows.
  - A larger order is **split in proportion** to what each venue shows, in the hope of finding hidden shares.
  - The router cannot see where those are, and every share that it sends may trade.

  This is the rule of 2005. A filing in 2006 dropped the split, and a later lesson shows what took its place.
steps:
  - quote: {venue: NMC, bid: 9.99, bid_size: 300, ask: 10.01, ask_size: 100}
  - quote: {venue: A, bid: 9.98, bid_size: 300, ask: 10.01, ask_size: 600}
  - quote: {venue: B, bid: 9.99, bid_size: 200, ask: 10.01, ask_size: 300}
  - say:
      title: Three venues, one price
      show: [routing, orders.away, tape]
      highlight: routing
      text: |
        You are a broker with a morning of buying to do for a pension fund. Brut's own book is empty, so you will
        use Cross orders, which Brut's **router** can send on to other venues. Each gets only one trip.

        Three venues offer at the same price, $10.01: the Nasdaq Market Center (NMC), A and B. Trying them one by
        one would be slow, and the shares might be gone. So the router cuts your order into pieces and sends them
        all at once, which counts as its one trip. How should it cut?
  - say:
      title: When there is enough on show
      highlight: routing
      text: |
        The router first adds up the shares shown at the best price. Here that is 100, 600 and 300, or 1,000 in
        all.

        If your order fits within the total, the job is simple. **NMC is asked first**, for as much as it shows.
        (Nasdaq owns Brut.) Then comes **the venue that shows most**, and then the next, until the order is used
        up.

        Watch an order for 300 shares as you go on.
  - order: {side: buy, qty: 300, price: 10.01, type: cross}
  - say:
      title: Two pieces on the wires
      highlight: routing
      text: |
        NMC has been asked for its 100, and A, the largest, for the other 200. B could have filled the whole order
        by itself, but its turn never came.

        The rule itself does not mention NMC, but the filing's account of the router puts it first, and
        [we follow that](/rules/4905-b-2/). Next, the venues will answer and put up new offers.
  - advance: 1s
  - quote: {venue: NMC, ask: 10.01, ask_size: 200}
  - quote: {venue: A, ask: 10.01, ask_size: 400}
  - quote: {venue: B, ask: 10.01, ask_size: 500}
  - predict:
      title: Who gets what is left?
      highlight: routing
      text: |
        The price is the same as before, but the sizes have changed, so read them again. The fund's next order is
        a Cross to buy 800 shares at $10.01.

        Check first whether it fits within all that is shown. How many shares will the router ask venue A for?
      about: venues.A.routed
      answer: 100
      wrong:
        400: A is no longer the largest, so it is no longer second in line.
        300: That puts B first and leaves out NMC. NMC goes first, however little it shows.
        0: NMC and B together do not show quite enough.
        290 to 291: That is a share in proportion. An order that fits is handed out one venue at a time.
        600: No venue is asked for more than it shows, so long as the order fits.
      otherwise: Go through the venues as the router does, and fill each until the 800 are used up.
      hints:
        - Which venue does the router ask first, and which second?
        - NMC is asked for 200, and then B for 500. A gets the rest.
      why: |
        NMC was asked for 200 and B, now the largest, for 500. That left 100 for A. Every piece was for shares
        that the router could see.
  - order: {side: buy, qty: 800, price: 10.01, type: cross}
  - advance: 1s
  - say:
      title: When there is not enough
      highlight: routing
      text: |
        Now suppose that the order is larger than everything on show. The router could ask for just the shown
        shares. But venues often hold **reserve**, hidden shares behind the shown ones, and the only way to find
        those is to ask for them.

        So the router sends the whole order anyway. It cannot see who is hiding what, and uses the only clue that
        it has. **Each venue gets the same fraction of the order as it has of the shown shares.**
  - quote: {venue: NMC, ask: 10.01, ask_size: 100}
  - quote: {venue: A, ask: 10.01, ask_size: 600, ask_hidden: 3000}
  - quote: {venue: B, ask: 10.01, ask_size: 300, ask_hidden: 200}
  - predict:
      title: The filing's example
      highlight: routing
      text: |
        The filing, Release 34-51078, illustrates this in its part on routing, with a venue A that has 60% of the
        shares shown at the best price. That percentage is its only figure. The price and the sizes are ours,
        chosen to match.

        You send a Cross to buy 5,000 shares at $10.01. How many will the router ask venue A for?
      about: venues.A.routed
      answer: 3000
      wrong:
        600: That is what A shows. This order is larger than all that is shown, so each venue is asked for more.
        2400: That is A's share of the extra 4,000 alone. Take its share of the whole order.
        4600: The extra shares do not all go to the largest venue. Each venue gets its own fraction.
        4900: That would leave nothing for B. Each venue gets its own fraction.
        5000: The order is shared among all the venues at the best price.
        1666 to 1667: The pieces are not equal. A venue that shows more is asked for more.
        60: That is the percentage. How many shares does it come to?
      otherwise: Take A's fraction of the shown shares, and apply it to the whole order.
      hints:
        - Does the order fit within the shown shares? If not, what fraction of them is A's?
        - A shows 600 out of 1,000. Take that fraction of 5,000.
      why: |
        A is asked for 60% of the order, or 3,000 shares. B gets 30%, which is 1,500, and NMC 10%, which is 500.
        Each is asked for five times what it shows.
  - order: {id: b, side: buy, qty: 5000, price: 10.01, type: cross}
  - predict:
      title: What was hidden
      show: [routing.hidden, orders.away, tape]
      highlight: routing
      text: |
        While the three pieces travel, we shall show you what the router could not see. A figure after a plus sign
        is a venue's hidden shares: A has 3,000, B has 200, and NMC has none.

        Each venue fills its own piece as far as it can, from shown and hidden shares together. How many shares do
        you buy in all?
      about: orders.b.filled
      answer: 3600
      wrong:
        1000: That is only what was shown. The pieces are large enough to reach hidden shares too.
        4200: That is all that the venues have. But a venue cannot sell you more than it was asked for.
        5000: That is what was asked for. Two of the venues do not have enough for their pieces.
        3400: B has some hidden shares as well as A.
        3200: That is the hidden shares alone. Go venue by venue, comparing each piece with what is there.
      otherwise: For each venue take the smaller of two figures, its piece and all that it has. Then add them up.
      hints:
        - For each venue, which is smaller, its piece or its supply?
        - NMC can sell 100 and B 500. A has more than enough for its piece.
      why: |
        You bought 100 on NMC, 3,000 on A and 500 on B: 3,600 where only 1,000 were shown. The guess was not
        perfect. A had 600 more that nobody asked for, while 1,400 came back unfilled from the other two.
  - advance: 1s
  - say:
      title: Beside the filing
      text: |
        The table applies the filing's rule to our sizes, and sets the result beside the pieces that were really
        sent.

        Your unfilled 1,400 have had their one trip, and now wait on Brut. We shall cancel them. In this
        simulation a venue withdraws its hidden shares once its shown ones are gone, so all three will need to
        put up new offers.
      filing:
        where: Release 34-51078, Routing, the example of a venue that shows 60%
        rows:
          - {label: Venue that is asked first, filing: NMC, fact: routes.1.venue, step: The filing's example}
          - {label: "Sent to A, with 60% of the shown shares", filing: 3000, fact: venues.A.routed, step: The filing's example}
          - {label: "Sent to B, with 30%", filing: 1500, fact: venues.B.routed, step: The filing's example}
          - {label: "Sent to NMC, with 10%", filing: 500, fact: venues.NMC.routed, step: The filing's example}
  - cancel: b
  - quote: {venue: NMC, ask: 10.03, ask_size: 600}
  - quote: {venue: A, ask: 10.02, ask_size: 300}
  - quote: {venue: B, ask: 10.02, ask_size: 100}
  - predict:
      title: Not all at one price
      highlight: routing
      text: |
        So far, all three venues have asked the same price. This time, read the prices as carefully as the sizes.

        The fund wants 2,000 shares, and will pay up to $10.03. You send a Cross with that limit. How many shares
        will the router ask venue A for?
      about: venues.A.routed
      answer: 1500
      wrong:
        600: That counts NMC's shares in the total. Your limit reaches them, but are they at the best price?
        300: That is what A shows. The order is far larger than the shares shown at the best price.
        1050: NMC is first only among venues at the best price. Here it gets no piece at all.
        1000: The two pieces are not equal. A shows more than B does.
        2000: A is not alone at the best price.
      otherwise: Leave out any venue that is not at the best price, and then work out A's fraction.
      hints:
        - Which venues take part in the split?
        - Only A and B are at $10.02, and A shows three quarters of their total.
      why: |
        Price comes first, so NMC got nothing. A showed 300 of the 400 at $10.02, and was asked for three quarters
        of the order. With nothing hidden, you bought only 400, and NMC's offer was never tried.
  - order: {id: c, side: buy, qty: 2000, price: 10.03, type: cross}
  - advance: 1s
  - say:
      title: Working backwards
      text: |
        You now know the router well enough to steer it. With a Cross you cannot name a venue, but you do choose
        the size of the order, and the size decides where the pieces go.

        We shall cancel the rest of that bid, and give you the ticket for two problems of this kind.
  - cancel: c
  - quote: {venue: NMC, ask: 10.02, ask_size: 300}
  - quote: {venue: A, ask: 10.02, ask_size: 400}
  - quote: {venue: B, ask: 10.02, ask_size: 600}
  - task:
      title: Keep it from A
      show: [routing.hidden, orders.away, tape, ticket.cross]
      highlight: routing
      text: |
        The fund suspects that traders on A notice its orders and raise their prices. It wants plenty of shares at
        $10.02, but it does not want A to hear of it.

        **With a single Cross order, buy as many shares as you can without any piece going to A.** The venues will
        answer when you press **Check**.
      must:
        try.orders: {is: 1, else: Use one order for this. Its size is the whole puzzle.}
        try.type: {is: cross, else: Only a Cross order is split by the router. Set the ticket's Type to Cross.}
        try.side: buy
      then: [advance: 1s]
      goal: {venues.A.routed: 0, you.bought: 900}
      solution:
        - order: {side: buy, qty: 900, price: 10.02, type: cross}
      wrong:
        - try: [order: {side: buy, qty: 2600, price: 10.02, type: cross}]
          when: {try.orders: 1, you.routed: "> 1300"}
          feedback: That is more than all three show, so it was split in proportion, and A was asked for {venues.A.routed}.
        - try: [order: {side: buy, qty: 1000, price: 10.02, type: cross}]
          when: {try.orders: 1, venues.A.routed: "> 0"}
          feedback: The venues ahead of A did not show enough for your order, so the last piece went to A.
        - try: [order: {side: buy, qty: 600, price: 10.02, type: cross}]
          when: {try.orders: 1, try.type: cross, you.bought: 1 to 899}
          feedback: Venue A heard nothing, but you bought only {you.bought}. The venues ahead of it had more to sell.
        - try: [order: {side: buy, qty: 900, price: 10.01, type: cross}]
          when: {try.type: cross, try.side: buy, try.price: "< 10.02"}
          feedback: Nobody offers at {try.price} or less, so your order was not routed at all.
      hints:
        - If your order fits within what is shown, when does A's turn come?
        - A is last. Add up what the other two show.
        - Buy 900 at $10.02 as a Cross.
      why: |
        NMC supplied 300 and B 600, which used up your order just before A's turn. One more share would have gone
        to A.
  - quote: {venue: NMC, ask: 10.02, ask_size: 200}
  - quote: {venue: A, ask: 10.02, ask_size: 200, ask_hidden: 1000}
  - quote: {venue: B, ask: 10.02, ask_size: 600}
  - task:
      title: Reach the hidden shares
      show: [routing.hidden, orders.away, tape, ticket.cross, ticket.ioc]
      highlight: routing
      text: |
        The fund has stopped worrying about A, and wants all 2,000 shares now on offer at $10.02. The three venues
        show 1,000 between them. The other 1,000 are hidden on A, and the router does not know it.

        **Send the smallest single Cross order that buys all 2,000, and leave nothing waiting.** It may ask for
        more than you want: set Time in force to **Immediate or cancel**, and whatever comes back unfilled will
        be dropped.
      must:
        try.orders: {is: 1, else: Use one order for this. Its size is the whole puzzle.}
        try.type: {is: cross, else: Only a Cross order is split by the router. Set the ticket's Type to Cross.}
        try.side: buy
      then: [advance: 1s]
      goal: {you.bought: 2000, you.routed: "<= 6000", you.open: 0}
      solution:
        - order: {side: buy, qty: 6000, price: 10.02, type: cross, tif: ioc}
      wrong:
        - try: [order: {side: buy, qty: 2000, price: 10.02, type: cross, tif: ioc}]
          when: {try.orders: 1, try.type: cross, you.bought: 1 to 1999}
          feedback: You bought {you.bought}. A's piece was only {venues.A.routed}, too small to reach all its hidden shares.
        - try: [order: {side: buy, qty: 10000, price: 10.02, type: cross, tif: ioc}]
          when: {try.orders: 1, you.routed: "> 6000"}
          feedback: You got them all, but A's piece was {venues.A.routed}, more than it needed to be. A smaller order will do.
        - try: [order: {side: buy, qty: 6000, price: 10.02, type: cross}]
          when: {you.bought: 2000, you.open: "> 0"}
          feedback: The size is right, but {you.open} unwanted shares are now bidding on Brut. Look at Time in force.
      hints:
        - How large must A's piece be, and what fraction of your order will A get?
        - A must be asked for 1,200, and it gets one fifth of whatever you send.
        - Buy 6,000 at $10.02 as a Cross with Time in force set to Immediate or cancel.
      why: |
        Venue A had a fifth of the shown shares, so it took an order of 6,000 to send it 1,200. You bought all
        2,000, and the other 4,000 were dropped.
  - quote: {venue: NMC, ask: 10.02, ask_size: 200}
  - quote: {venue: A, ask: 10.02, ask_size: 200, ask_hidden: 1000}
  - quote: {venue: B, ask: 10.02, ask_size: 600, ask_hidden: 4000}
  - predict:
      title: Be careful what you ask for
      highlight: routing
      show: [routing.hidden, orders.away, tape]
      text: |
        You could do that safely because we showed you the hidden shares. A real trader has to guess.

        The same sizes are on show again. DELT wants only 2,000 shares, so it copies your order for 6,000. But
        this time B has 4,000 hidden too. How many shares does DELT end up buying?
      about: orders.x.filled
      answer: 5000
      wrong:
        2000: That is what DELT wants, but the venues know only what its order asks for.
        6000: The venues do have that many between them. But each fills only its own piece, and one falls short.
        3600: That is B's piece alone. Add what the other two venues fill.
      otherwise: Split the 6,000 by the shown sizes, and then see how much of its piece each venue can fill.
      hints:
        - The split depends only on what is shown. What are the three pieces?
        - NMC and A are each asked for 1,200, and B for 3,600. Only NMC falls short.
      why: |
        NMC sold 200, A 1,200 and B 3,600. DELT has 3,000 shares that it never wanted, and must pay $30,060 for
        them. Never send an order that you could not afford to have filled.
  - order: {id: x, by: DELT, side: buy, qty: 6000, price: 10.02, type: cross, tif: ioc}
  - advance: 1s
