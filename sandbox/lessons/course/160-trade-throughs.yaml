title: Trade-throughs
track: Protections and plumbing
aim: See how Brut keeps a customer from trading at a worse price than another venue shows, and who may opt out.
market: {venues: {A: {latency: 1s}, B: {latency: 5s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - A **trade-through** is a trade at a worse price than another venue is showing. An equal price is not one.
  - Every order states its **capacity**: **agency** for a customer, or **principal** for the firm itself.
  - Agency orders are **protected** from trading through on Brut, unless marked **Agency Away**. Principal
    orders are not, unless marked **Principal Inside Only**.
  - Protection only stops the worse trade. To get the better one, the order must be able to route.
  - On our reading it binds the order that arrives, and not one that is already waiting.

  Suppose that a To Brut bid reaches another venue's offer, and is not Immediate or Cancel. It cannot go there,
  so at what price should it wait? That is the next lesson.
steps:
  - order: {by: ALFA, side: sell, qty: 200, price: 10.01}
  - order: {by: BETA, side: sell, qty: 300, price: 10.02}
  - order: {id: g, by: GAMA, side: sell, qty: 900, price: 10.04}
  - quote: {venue: A, bid: 9.97, bid_size: 300, ask: 10.02, ask_size: 200}
  - quote: {venue: B, bid: 9.96, bid_size: 300, ask: 10.06, ask_size: 300}
  - say:
      title: A better price next door
      show: [ladder, routing, orders.away, tape]
      highlight: routing
      text: |
        A retired teacher asks her broker to buy some XYZ. She cannot watch three venues, and trusts the broker
        to do it for her.

        Suppose that Brut's cheaper offers have gone, and the broker buys from GAMA at $10.04, while
        venue A is still offering shares at $10.02. That is a **trade-through**: a trade at a worse price than
        another venue is showing. She overpays, and may never know. The seller on A loses too, having shown a
        better price and been passed over.
  - say:
      title: Whose money is it?
      highlight: ladder
      text: |
        Brut's answer depends on who would bear the loss. Every order must state its **capacity**. It is
        **agency** if the firm is acting for a customer, and **principal** if the firm is trading with its own
        money.

        An agency order is **protected**: Brut will not let it take a price in the book that is worse than
        another venue's quote. It stops short, even if its limit would allow more. All your orders so far have
        been agency orders, since that is what the ticket assumes.
  - predict:
      title: For a customer
      highlight: ladder
      text: |
        You send an agency order to buy 800 shares, with a limit of $10.05. It is a To Brut order, so it cannot
        be routed to another venue. It is also **Immediate or Cancel**, so whatever it cannot buy at once is
        dropped.

        Compare each offer in Brut's book with the other venues' offers. How many shares do you buy?
      about: orders.a.filled
      answer: 500
      wrong:
        800: Your limit reaches GAMA's offer, but another venue shows a better price than GAMA's.
        200: BETA's price equals A's. Only a worse price is a trade-through.
        700: That counts A's shares, but a To Brut order cannot go and get them.
        0: Some of Brut's offers are as good as any in the market, and those are allowed.
      otherwise: Find the best offer on another venue. You may take Brut's offers up to that price, and no further.
      hints:
        - What is the best offer away from Brut, and which of Brut's offers are no worse?
        - A offers at $10.02. Add up Brut's shares at that price or below.
      why: |
        You bought ALFA's 200 and BETA's 300. GAMA's $10.04 would have traded through A, so the last 300 were
        dropped, and the order is marked "Returned". Protection stopped the worse trade, but did nothing to fetch
        the better one.
  - order: {id: a, side: buy, qty: 800, price: 10.05, tif: ioc}
  - say:
      title: The firm's own money
      highlight: routing
      text: |
        A principal order is not protected. A firm can look after itself, and may have good reason to pay more.
        A's offer is small, and a second away, and may be gone on arrival. GAMA's is here and certain.

        DELT is about to buy 100 shares as principal, with a To Brut order. Watch the tape: it will pay GAMA
        $10.04, with A's $10.02 in plain view.
  - order: {by: DELT, side: buy, qty: 100, price: 10.05, tif: ioc, capacity: principal}
  - expect: {trades: [{qty: 200}, {qty: 300}, {qty: 100, price: 10.04}]}
  - say:
      title: Orders that can travel
      highlight: routing
      text: |
        A **Cross** order can make one trip to another venue, and so can fetch the better price. Its capacity
        decides which it tries first.

        The filing says that a Cross starts with Brut's book, and also that an agency order must not trade
        through. [Our reading](/rules/4903-b-1-e/) keeps both.

        - A **protected** Cross, like yours so far, goes to the best price first, and looks at Brut again when it
          comes home.
        - An **unprotected** Cross takes all that Brut has within its limit, and routes only the rest.
  - predict:
      title: A Cross for the firm
      highlight: routing
      text: |
        DELT wants 300 more shares for itself. This time it uses a Cross, as principal, with a limit of $10.04.
        Its order is free to travel, and A is still offering 200 shares at $10.02.

        Allow time for any trip. How many of its 300 shares does DELT buy on A?
      about: venues.A.filled
      answer: 0
      wrong:
        200: That would be the cheapest way, and a protected order would take it. Is this one protected?
        300: A has only 200. Check, too, where an unprotected Cross looks first.
        100: Brut's book comes first for this order, and GAMA has enough for all of it.
      otherwise: An unprotected Cross routes only what Brut cannot fill within its limit.
      hints:
        - Where does a Cross of this capacity look first, and how much is there?
        - GAMA's offer is within the limit, and is larger than DELT's whole order.
      why: |
        None. GAMA filled the whole order at $10.04, so there was nothing left to route. DELT paid $3,012, and
        was done at once.
  - order: {by: DELT, side: buy, qty: 300, price: 10.04, type: cross, capacity: principal}
  - advance: 1s
  - predict:
      title: The same Cross for a customer
      highlight: routing
      text: |
        Now you send the very same order for the retired teacher: a Cross to buy 300 shares, with a limit of
        $10.04. The only difference is that yours is an agency order.

        No quote changes while it is at work, and nothing is hidden. How many dollars does she spend in all,
        leaving out fees?
      about: you.cost
      answer: 3008
      wrong:
        3012: That is what DELT paid. A protected order may not take GAMA's price while A shows a better one.
        3006: A has only 200 shares at $10.02. The others must come from somewhere else.
        2004: That is the purchase on A. Once A's offer has gone, is GAMA's price still a trade-through?
        10 to 11: That looks like the price of one share. Add up the cost of all that she buys.
      otherwise: Cost the shares bought on A, and then see what the rest can buy when they come home.
      hints:
        - Where does a protected Cross go first, and who has the best offer after that?
        - She buys 200 on A at $10.02, and then 100 from GAMA at $10.04.
      why: |
        She bought 200 on A for $2,004. With A's offer gone, GAMA's was the best anywhere, so the last 100 cost
        $1,004 on Brut. She waited a second longer than DELT, and paid $4 less.
  - order: {side: buy, qty: 300, price: 10.04, type: cross}
  - advance: 1s
  - say:
      title: Opting out, and opting in
      text: |
        Some customers would rather be quick than save a cent, and some firms want protecting from their own
        haste. So each capacity has a second form.

        | Whose money | Protected | Not protected |
        | --- | --- | --- |
        | A customer's | Agency | **Agency Away** |
        | The firm's | **Principal Inside Only** | Principal |

        The firm must say truthfully whose money it is. The ticket's **Capacity** box also lists riskless
        principal, where a firm buys in order to pass the shares straight on. Brut treats that as principal.
  - order: {id: bid, by: ALFA, side: buy, qty: 600, price: 9.98}
  - order: {by: BETA, side: buy, qty: 600, price: 9.97}
  - quote: {venue: A, bid: 10.00, bid_size: 200, ask: 10.05, ask_size: 300}
  - quote: {venue: B, bid: 9.89, bid_size: 300}
  - task:
      title: Do your best for a seller
      show: [ladder, routing, orders.away, tape, ticket.cross, ticket.ioc, ticket.capacity]
      highlight: routing
      text: |
        Protection works for sellers too: they must not sell on Brut for less than another venue bids.

        A customer has 500 shares, and is in no hurry. **Sell them all for as much as the present bids will pay,
        but never for less than $9.98**, and state your capacity truthfully. We shall run the clock when you press
        **Check**.
      must:
        try.side: sell
        try.capacity:
          is: agency
          else: These shares are a customer's, and the customer has not asked to do without protection.
      futures:
        - name: The bids hold
          then: [advance: 5s]
          goal: {you.sold: 500, you.proceeds: 4994, you.open: 0}
        - name: ALFA has just withdrawn its bid
          before: [cancel: bid]
          then: [advance: 5s]
          goal: {you.received: ">= 9.98"}
          feedback: With ALFA gone, you sold for {you.received}. Protection does not replace a sensible limit.
      solution:
        - order: {side: sell, qty: 500, price: 9.98, type: cross}
      also:
        - try: [order: {side: sell, qty: 500, price: 9.98, type: cross, tif: ioc}]
      wrong:
        - try: [order: {side: sell, qty: 500, price: 9.98, tif: ioc}]
          when: {try.side: sell, try.type: to_brut, try.capacity: agency, you.sold: 0}
          feedback: Venue A bids more than anyone on Brut, so your protected order could not trade here. Nor could it leave.
        - try: [order: {side: sell, qty: 500, price: 9.98, type: cross, capacity: principal_inside_only}]
          when: {try.capacity: principal or principal_inside_only or riskless_principal}
          feedback: That capacity says that the shares are your firm's own. They are a customer's.
        - try:
            - order: {side: sell, qty: 200, price: 10.00, type: cross}
            - order: {side: sell, qty: 300, price: 9.98}
          when: {try.orders: ">= 2", try.capacity: agency, try.2.type: to_brut, try.2.price: 9.98, you.sold: 200}
          feedback: |
            Those are the right two bids. But A's was still standing when your To Brut order arrived, so
            protection kept it from selling to ALFA. One order can visit both in turn.
        - try: [order: {side: sell, qty: 500, price: 9.98, type: cross, capacity: agency_away}]
          when: {try.capacity: agency_away, venues.A.filled: 0, you.sold: "> 0"}
          feedback: Agency Away gave up the protection, so you sold on Brut and passed over A's better bid.
        - try: [order: {side: sell, qty: 500, price: 10.00, type: cross}]
          when: {try.type: cross, try.capacity: agency, try.price: "> 9.98", you.sold: 200}
          feedback: You sold 200 on A, but your limit kept the rest from reaching the next best bid.
        - try: [order: {side: sell, qty: 500, price: 9.90, type: cross}]
          when: {try.type: cross, try.capacity: agency, try.price: "< 9.98", you.sold: 500}
          feedback: That works while ALFA's bid lasts. If it goes, a limit of {try.price} sells too cheaply, protected or not.
      hints:
        - The best bid is too small for the whole order. What kind of order can reach it and then use Brut's book?
        - A protected Cross takes the best price first by itself. Its limit must allow the second price too.
        - Sell 500 at $9.98 as a Cross, with the Capacity left as Agency.
      why: |
        You sold 200 on A at $10.00, and only then 300 on Brut at $9.98. That raised $4,994, which is $4 more than
        Brut alone would have paid.
  - cancel: g
  - order: {by: GAMA, side: sell, qty: 1500, price: 10.04}
  - quote: {venue: A, bid: 9.97, bid_size: 300}
  - quote: {venue: B, ask: 10.03, ask_size: 100}
  - task:
      title: A customer who will not wait
      highlight: routing
      text: |
        A fund rings. It expects news about XYZ at any moment, and wants 1,000 shares this instant. You point out
        that B, five seconds away, has 100 for a cent less than Brut. The fund tells you to ignore them.

        **Buy the fund its 1,000 shares at once, for no more than $10.04**, and state your capacity truthfully.
        No time will pass when you press **Check**.
      must:
        try.side: buy
        try.clock: false
        try.capacity:
          is: agency or agency_away
          else: The money is the fund's, so it would be untrue to call this a principal order. Look for an agency form.
      goal: {you.bought: 1000, you.paid: "<= 10.04", you.open: 0, you.away: 0}
      solution:
        - order: {side: buy, qty: 1000, price: 10.04, capacity: agency_away}
      also:
        - try: [order: {side: buy, qty: 1000, price: 10.04, type: cross, capacity: agency_away}]
      wrong:
        - try: [order: {side: buy, qty: 1000, price: 10.04, type: cross}]
          when: {try.capacity: agency, you.away: "> 0"}
          feedback: Protection sent your order to B for the sake of 100 shares. For five seconds, the fund has nothing.
        - try: [order: {side: buy, qty: 1000, price: 10.04, tif: ioc}]
          when: {try.side: buy, try.capacity: agency, you.bought: 0}
          feedback: While B shows a better offer, an ordinary agency order may not take GAMA's.
        - try: [order: {side: buy, qty: 1000, price: 10.04, capacity: principal}]
          when: {try.capacity: principal or riskless_principal, you.bought: "> 0"}
          feedback: That gets the shares, but by saying that the money is your firm's. It is the fund's.
      hints:
        - The fund is a customer, and has chosen to do without its protection. Which capacity says both things?
        - Two capacities say that the money is a customer's. Only one of them may trade through.
        - Buy 1,000 at $10.04, with the Capacity set to Agency Away.
      why: |
        You bought all 1,000 from GAMA at once. Passing over B cost the fund $1, and saved it five seconds in
        which the price might have jumped.
  - quote: {venue: B, ask: 10.06, ask_size: 300}
  - task:
      title: Guard your own firm
      highlight: routing
      text: |
        Now you are trading with your firm's own money, and its policy is never to trade through. GAMA's $10.04 is
        the best offer as you look, but quotes can change while you type.

        **Buy 300 shares from GAMA now. If a better offer appears elsewhere just before your order lands, the
        order must not pay more than that offer.** State your capacity truthfully.
      must:
        try.side: buy
        try.capacity:
          is: principal or principal_inside_only or riskless_principal
          else: There is no customer this time, so it would be untrue to call this an agency order.
      futures:
        - name: Nothing changes
          goal: {you.bought: 300, you.paid: 10.04, you.open: 0, you.away: 0}
        - name: Venue A offers 300 at $10.02 just before your order lands
          before: [quote: {venue: A, ask: 10.02, ask_size: 300}]
          then: [advance: 1s]
          goal: {you.paid: none or <= 10.02}
          feedback: You paid {you.paid} on Brut while A was offering at $10.02.
      solution:
        - order: {side: buy, qty: 300, price: 10.04, type: cross, capacity: principal_inside_only}
      also:
        - try: [order: {side: buy, qty: 300, price: 10.04, tif: ioc, capacity: principal_inside_only}]
      wrong:
        - try: [order: {side: buy, qty: 300, price: 10.04, type: cross, capacity: principal}]
          when: {try.capacity: principal or riskless_principal, you.bought: 300}
          feedback: That capacity has no protection. When A's cheaper offer appeared, you paid GAMA's price regardless.
        - try: [order: {side: buy, qty: 300, price: 10.04}]
          when: {try.capacity: agency, you.bought: 300}
          feedback: An agency order is protected, but it says that you have a customer. This money is the firm's.
      hints:
        - Your limit cannot allow for an offer that you have not seen. What else can make Brut check for you?
        - You need a capacity that says that the money is the firm's, and is protected all the same.
        - Buy 300 at $10.04, with the Capacity set to Principal Inside Only.
      praise:
        - when: {try.type: cross}
          text: As a Cross, your order could also have gone to fetch a cheaper offer.
      why: |
        Nothing better appeared, so you bought from GAMA. Had A undercut it at the last moment, Principal Inside
        Only would have kept you from paying $10.04.
  - order: {id: w, side: buy, qty: 200, price: 10.00}
  - predict:
      title: Where protection ends
      show: [ladder, routing, orders.away, tape]
      highlight: ladder
      guess: true
      text: |
        One last case. You have left an agency bid for the retired teacher waiting on Brut: 200 shares at $10.00,
        To Brut.

        Venue A is about to offer shares at $9.99, a cent below her bid. Just afterwards, DELT will come to Brut and
        sell 200 at $10.00. The filing does not spell this case out. What would you guess happens to her bid?
      about: you.paid
      answer: 10.00
      choices:
        10.00: It buys from DELT at $10.00
        9.99: It goes to A, and buys at $9.99
        none: It refuses DELT, because A is cheaper
      wrong:
        9.99: That would suit her, but a To Brut order never leaves Brut.
        none: The filing's words could be read that way. But then a bid on show could not be relied on.
      why: |
        On [our reading](/rules/4903-e/), protection binds only the order that arrives and takes. A waiting bid is
        a promise to trade at its price, and hers was kept. An Aggressive Cross would have left for A's offer.
  - quote: {venue: A, ask: 9.99, ask_size: 300}
  - order: {by: DELT, side: sell, qty: 200, price: 10.00}
