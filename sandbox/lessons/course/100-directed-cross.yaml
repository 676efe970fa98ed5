title: The Directed Cross
track: The filing's worked examples
aim: Choose the venue for an order yourself, and see what you give up by doing so.
market: {venues: {A: {latency: 1s}, B: {latency: 3s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  | Order | Looks in Brut's book? | Who picks the venue? | What is left |
  | --- | --- | --- | --- |
  | Cross | Yes | Brut's router | Waits on Brut |
  | **Directed Cross** | Yes | You | Is returned |
  | **Thru Brut** | No | You | Is returned |

  Name a venue when you know something that the router does not use, such as which one answers quickly. Then
  checking that venue's price is your job too.

  All three orders travel once at most. The next one can go again and again.
steps:
  - order: {by: ALFA, side: buy, qty: 200, price: 10.00}
  - quote: {venue: A, bid: 10.00, bid_size: 300, ask: 10.01, ask_size: 400}
  - quote: {venue: B, bid: 10.00, bid_size: 900, ask: 10.02, ask_size: 900}
  - say:
      title: When you know better
      show: [ladder, routing, orders.away, tape]
      highlight: routing
      text: |
        You are a broker with 1,000 shares to sell, and three venues bid $10.00: Brut, A and B. A Cross order
        would sell what it could on Brut, and leave the rest to the **router**, the part of Brut that sends
        orders to other venues.

        Between A and B, at one price, the router favours whichever shows more. That is B. But B takes three
        seconds to answer, and you have often found its bids gone by then. A takes one second. You would rather
        choose for yourself.
  - say:
      title: Name the venue
      highlight: routing
      text: |
        A **Directed Cross** is a limit order with a venue's name on it. It makes three moves, and then it is over.

        1. It takes what it can from Brut's own book.
        2. All that is left goes to the venue that you named, and to no other.
        3. Whatever that venue does not trade is **returned**: the order ends, and nothing waits in the book.

        The last move is the easy one to forget, because a plain Cross would wait.
  - predict:
      title: The filing's example
      highlight: routing
      text: |
        The filing, Release 34-51078, gives an example in its part on order types. With the market at $10.00 bid
        and $10.01 offered, a Directed Cross arrives to sell at $10.00, naming venue A. {either The sizes|The
        prices, the sizes}, ALFA's bid and all of venue B are ours.

        Let it be your order, for 1,000 shares. How many will set off along the wire to A?
      about: venues.A.routed
      answer: 800
      wrong:
        1000: Naming A does not skip Brut. Is anyone bidding $10.00 here?
        300: That is what A shows. Brut sends all that is left, in case A has more hidden.
        200: That is how many are sold on Brut. The rest travel.
        0: B shows more, but the choice is no longer the router's.
      otherwise: Take off what can be sold on Brut. Everything else goes to the named venue.
      hints:
        - What is the first of the order's three moves?
        - ALFA buys 200 on Brut, and all the rest are sent.
      why: |
        ALFA bought 200 at once, and the other 800 are on their way to A. Nothing went to B, for all its size.
  - order: {id: s, side: sell, qty: 1000, price: 10.00, type: directed_cross, venue: A}
  - predict:
      title: Venue A answers
      highlight: routing
      text: |
        Venue A has no hidden shares, and its quote will hold. B goes on bidding $10.00 for 900. Two seconds after A
        has answered, GAMA will come to Brut and bid $10.00 for 100.

        When all that has happened, how many of your 1,000 shares will you have sold altogether?
      about: orders.s.filled
      answer: 500
      wrong:
        600: That counts GAMA's 100. A plain Cross would be waiting for GAMA, but is this order?
        1000: That would need B's bid. This order may go only to the venue that you named.
        300: That is the sale on A. Add what you sold before the order left Brut.
        400: ALFA's 200 count too, and check whether your order is still there when GAMA comes.
        800: That is how many were sent. A buys only what it bid for.
      otherwise: Add the sale on Brut to the sale on A, and then ask what becomes of the rest.
      hints:
        - What is the order's third move, and does it come before or after GAMA's bid?
        - ALFA took 200 and A takes 300. The order has ended by the time that GAMA arrives.
      why: |
        You sold 200 on Brut and 300 on A. The other 500 were returned, so GAMA found no seller and its bid is
        waiting. You still own those shares, and selling them would take a new order.
  - advance: 3s
  - order: {id: g, by: GAMA, side: buy, qty: 100, price: 10.00}
  - say:
      title: Beside the filing
      text: |
        The filing's example ends in the same way: Brut's book is tried, then the named venue, and the owner gets
        back the rest. The table sets the two side by side.

        That ending suits a broker who wants to stay in charge. You hear promptly what was done, and decide for
        yourself where to try next.
      filing:
        where: Release 34-51078, Order Types, the example of a Directed Cross order
        rows:
          - {label: Venue to which the order is routed, filing: A, fact: routes.1.venue}
          - {label: Routes in all, filing: 1, fact: routes.count}
          - {label: What becomes of the rest, filing: returned, fact: orders.s.status}
  - cancel: g
  - quote: {venue: A, bid: 9.98, bid_size: 500, ask: 10.03, ask_size: 400}
  - say:
      title: Brut does as it is told
      highlight: routing
      text: |
        Being in charge has a cost. The router compares prices for you. Name a venue, and that comparison is
        yours to make.

        The filing does not say what price a Directed Cross carries on its trip. On
        [our reading](/rules/4903-b-1-d/), it goes with your own limit, whatever the venues are quoting. There it
        trades like any arriving order, at the price of whoever was waiting.

        GAMA has left, and A has a new quote. Look at the bids again.
  - predict:
      title: Out of habit
      highlight: routing
      text: |
        DELT always sends its orders to A, and has not looked at the quotes. It enters a Directed Cross to sell
        400 shares, with a limit of $9.95, naming A as usual.

        No quote changes while the order travels. What price does DELT get for each share?
      about: trades.1.price
      answer: 9.98
      wrong:
        10.00: That is B's bid, and a plain Cross would have got it. DELT named another venue.
        9.95: That is the least that DELT will accept. The trade takes the waiting buyer's price.
        10.03: That is A's offer. A seller trades with a bid.
        none: A's bid is not the best, but it is within DELT's limit, and the order goes where it is told.
      otherwise: The order can trade only on Brut or on the named venue. Look at the bids in those two places.
      hints:
        - Which venues is this order allowed to trade on?
        - Brut has no bids, so the order goes to A and meets the bid there.
      why: |
        DELT sold on A at $9.98 while B was bidding $10.00. Two cents on 400 shares is $8, lost by not looking. A
        limit of $10.00 would have brought the shares back unsold.
  - order: {by: DELT, side: sell, qty: 400, price: 9.95, type: directed_cross, venue: A}
  - advance: 1s
  - say:
      title: A customer who cannot wait
      text: |
        Now for a case in which choosing pays. Each venue has a **latency**, the time that it takes to answer.
        The router looks only at prices and sizes, so it may pick a slow venue when a quick one would do.

        We shall put up some new offers and give you the ticket. When you set its Type to Directed Cross, a
        **Venue** box appears.
  - order: {by: BETA, side: sell, qty: 200, price: 10.02}
  - quote: {venue: A, bid: 9.98, bid_size: 500, ask: 10.02, ask_size: 300}
  - quote: {venue: B, bid: 10.00, bid_size: 900, ask: 10.02, ask_size: 900}
  - task:
      title: Done in two seconds
      show: [ladder, routing, orders.away, tape, ticket.cross, ticket.directed_cross]
      highlight: routing
      text: |
        A fund wants 500 shares, and must know where it stands within two seconds. **Buy 500 at no more than
        $10.02, with nothing still travelling or waiting when the time is up.** If an offer vanishes, the fund
        will make do with fewer shares.

        Venue A answers in one second, and B in three. We shall run the clock for two when you press **Check**.
      must:
        try.side: buy
        try.clock: false
        try.shares: {is: 500, else: "The fund wants 500 shares, and you asked for {try.shares}."}
        try.price: {is: 10.02, else: "Nobody offers below $10.02, and the fund will not pay above it."}
      goal: {you.paid: "<= 10.02", you.open: 0, you.away: 0}
      futures:
        - name: The offers hold
          then: [advance: 2s]
          goal: {you.bought: 500}
        - name: A's offer rises while your shares travel
          then: [quote: {venue: A, ask: 10.03, ask_size: 300}, advance: 2s]
          goal: {you.bought: 200}
          feedback: When A's offer rose to $10.03, you should have been left with BETA's 200 shares and no order.
      solution:
        - order: {side: buy, qty: 500, price: 10.02, type: directed_cross, venue: A}
      also:
        - try:
            - order: {side: buy, qty: 200, price: 10.02}
            - order: {side: buy, qty: 300, price: 10.02, type: directed_cross, venue: A}
      wrong:
        - try: [order: {side: buy, qty: 500, price: 10.02, type: cross}]
          when: {try.type: cross, venues.B.routed: "> 0"}
          feedback: The router chose B, which shows more. After two seconds, {you.away} shares were still on the wire.
        - try: [order: {side: buy, qty: 500, price: 10.02, type: directed_cross, venue: B}]
          when: {try.side: buy, venues.B.routed: "> 0"}
          feedback: B has plenty of shares, but takes three seconds to answer. The fund has only two.
        - try: [order: {side: buy, qty: 500, price: 10.02}]
          when: {try.side: buy, try.type: to_brut}
          feedback: A To Brut order can buy only BETA's 200. The rest must come from another venue.
        - try: [order: {side: buy, qty: 500, price: 10.05, type: directed_cross, venue: A}]
          when: {try.side: buy, try.price: "> 10.02"}
          feedback: Your order travels with your limit of {try.price}. When A's offer rises, it pays too much.
        - try: [order: {side: buy, qty: 300, price: 10.02, type: directed_cross, venue: A}]
          when: {try.type: directed_cross, try.shares: 300, you.bought: 300}
          feedback: Your order took BETA's 200 first, so it asked A for only 100. Enter the whole amount.
      hints:
        - Which venues can answer in time, and do they have enough between them?
        - Brut and A together offer just what you need, but the router would pick B.
        - Buy 500 at $10.02 as a Directed Cross, with A as the venue.
      why: |
        You bought 200 on Brut and 300 on A, and were done in one second. Had A's offer risen, those 300 would
        have been returned, leaving nothing to cancel.
  - order: {id: b, by: BETA, side: sell, qty: 300, price: 10.03}
  - quote: {venue: A, ask: 10.04, ask_size: 400}
  - quote: {venue: B, ask: 10.05, ask_size: 900}
  - predict:
      title: Straight through
      highlight: routing
      text: |
        A Directed Cross has a close relation. A **Thru Brut** order also goes to the venue that you name, and
        whatever does not trade there is returned. But it skips Brut's own book altogether.

        There are new offers on Brut, A and B. GAMA sends a Thru Brut order to buy 600 shares, for up to
        $10.05, naming A. Nothing is hidden. How many does it buy?
      about: orders.t.filled
      answer: 400
      wrong:
        600: A Directed Cross would get them all, with BETA's help. This order can use only the venue that it names.
        300: That is BETA's offer on Brut, which this order never sees.
        700: That is Brut and A together. GAMA does not want so many, and cannot use both.
        0: BETA is cheaper, but that does not stop the order. It goes where it is told.
      otherwise: Only one venue matters to this order. Read the size of its offer.
      hints:
        - Of the three venues with offers, which does this order ever see?
        - All 600 go to A, which sells what it has.
      why: |
        GAMA bought A's 400 at $10.04, and 200 were returned. It went straight past BETA's cheaper shares. Why
        would anyone want that? The next task gives one reason.
  - order: {id: t, by: GAMA, side: buy, qty: 600, price: 10.05, type: thru_brut, venue: A}
  - advance: 1s
  - say:
      title: Meeting yourself
      text: |
        A large firm has many traders, and one may be buying while another sells. Brut does
        [nothing to keep them apart](/rules/4905-a-1/). If their orders meet, the firm pays a fee to buy its own
        shares, and ends up with no more than it had.

        BETA is about to leave, and a colleague of yours will offer 300 shares on Brut. The book labels that
        offer "You".
  - cancel: b
  - order: {side: sell, qty: 300, price: 10.03}
  - quote: {venue: A, ask: 10.05, ask_size: 400}
  - quote: {venue: B, ask: 10.03, ask_size: 500}
  - task:
      title: Step round your own offer
      show: [ladder, routing, orders.away, tape, ticket.cross, ticket.directed_cross, ticket.thru_brut]
      highlight: routing
      text: |
        **Buy exactly 300 shares from somebody else, for no more than $10.03.** Your colleague's offer must stay
        just as it is: do not trade with it, change it or cancel it.

        There is no hurry this time. When you press **Check**, we shall run the clock until every venue has had
        time to answer.
      must:
        try.cancels: {is: 0, else: "That offer is your colleague's, and must stay. Start again without cancelling."}
        try.changes: 0
        try.side: buy
      then: [advance: 3s]
      goal: {you.sold: 0, you.bought: 300, you.paid: "<= 10.03", you.open: 300}
      solution:
        - order: {side: buy, qty: 300, price: 10.03, type: thru_brut, venue: B}
      wrong:
        - try: [order: {side: buy, qty: 300, price: 10.03, type: directed_cross, venue: B}]
          when: {try.type: directed_cross, you.sold: "> 0"}
          feedback: A Directed Cross tries Brut first, and there it met your own firm's offer.
        - try: [order: {side: buy, qty: 300, price: 10.03, type: cross}]
          when: {try.side: buy, you.sold: "> 0"}
          feedback: You bought your own firm's shares. That type of order starts with Brut's book.
        - try: [order: {side: buy, qty: 300, price: 10.03, type: thru_brut, venue: A}]
          when: {try.type: thru_brut, try.venue: A}
          feedback: You passed your own offer, but A asks $10.05. When you name the venue, check its price.
        - try: [order: {side: buy, qty: 300, price: 10.02, type: thru_brut, venue: B}]
          when: {try.side: buy, try.price: "< 10.03"}
          feedback: No venue offers at {try.price} or less, so there was nothing for your order to buy.
      hints:
        - Who else offers at a price that you can pay, and which type of order ignores Brut's book?
        - A Directed Cross would meet your colleague first. You need its close relation, and the cheaper venue.
        - Buy 300 at $10.03 as a Thru Brut order, with B as the venue.
      why: |
        Your order went straight to B and bought 300 at $10.03. Your colleague's offer is untouched, and has kept
        its place.
