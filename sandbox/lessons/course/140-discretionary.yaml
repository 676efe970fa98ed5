title: The Discretionary order
track: The filing's worked examples
aim: Show one price while being ready to pay a keener one, and see who goes first when hidden orders compete.
market: {venues: {A: {latency: 1s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - A **Discretionary** order shows one price, and hides a keener **discretion price** behind it.
  - Only its reserve can use that range. The shown part stays in the book and keeps its place.
  - It pays no more than it must: the shown price to a seller who will take it, and otherwise what the seller
    asks, on Brut or on another venue.
  - The best price goes first. At one price the order is: shown, reserve, discretion, Hunters.

  So far, each trip has gone to a single venue. Next: what the router does when several share the best price.
steps:
  - quote: {venue: A, bid: 10.00, bid_size: 300, ask: 10.50, ask_size: 300}
  - say:
      title: A wide gap
      show: [ladder.hidden, routing, orders.away, tape]
      highlight: routing
      text: |
        Today XYZ is hardly trading. The best bid is $10.00 and the best offer $10.50, both on venue A. You are
        buying for a fund that hopes to pay $10.00, but thinks the shares worth up to $10.25.

        Bid $10.25, and every seller will get $10.25 from you, even one who would have taken $10.00. Bid $10.00,
        and you will miss a seller who asks $10.20. In a street market you would name the low price, and keep the
        high one in your head.
  - say:
      title: A price behind the price
      highlight: ladder
      text: |
        A **Discretionary** order does just that. It shows some shares at one price, and keeps the rest hidden in
        **reserve**. It also has a secret **discretion price**, up to which it will go if a seller asks for more.

        **Only the reserve may use that range.** The shown shares stay at the shown price. When a seller appears
        within the range, on Brut or on another venue, the reserve goes to meet that seller.
  - say:
      title: The filing's example
      text: |
        The filing, Release 34-51078, gives figures for {either this|this, which we have changed for you,} in its
        part on order types. In a market of $10.00 bid and $10.50 offered, a buyer shows 200 shares at $10.00,
        with discretion to pay up to $10.25 for 1,000.

        That will be your order. We have made it 1,200 shares in all, the smallest that holds both parts. The
        filing's seller will appear on venue A, a second away. That choice, and the sizes of A's opening quote,
        are ours too.
  - order: {id: d, side: buy, qty: 1200, price: 10.00, display: 200, discretion: 10.25, discretion_qty: 1000}
  - predict:
      title: A seller comes part of the way
      highlight: routing
      text: |
        Our book draws your reserve twice: hatched at the shown price, and dashed at the discretion price. Those
        are the same 1,000 shares, and other traders see neither block.

        Now comes the filing's seller. Venue A is about to offer 1,000 shares at $10.20, and Brut will send shares
        to meet it. While they are on the wire, how many shares will you be showing in Brut's book?
      about: orders.d.shown
      answer: 200
      wrong:
        0: A Cross order sends everything. Here only one part of the order is allowed to pay $10.20.
        1000: That is how many travel, and they were never on show.
        1200: That is the whole order. Most of it is hidden, and is about to leave.
      otherwise: Split the order into its two parts, and ask which of them may pay more than the shown price.
      hints:
        - Which part of the order may use the discretion price?
        - The 1,000 in reserve travel. The shown part is not touched.
      why: |
        The 1,000 shares with discretion have left for A. Your shown bid has not moved, and keeps its place in the
        queue. Someone watching Brut's book would notice nothing.
  - quote: {venue: A, ask: 10.20, ask_size: 1000}
  - expect: {routes: [{venue: A, qty: 1000, price: 10.20}]}
  - predict:
      title: And then a cheaper one
      highlight: routing
      text: |
        In a second, A will sell you all 1,000. Let us add a seller of our own. Just after that, A will offer 200
        more at only $10.10, which is well inside your range. Another second will pass.

        How many dollars will your order have spent in all, leaving out fees?
      about: you.cost
      answer: 10200
      wrong:
        12220: That includes the second offer. Which of your shares are left by then, and may they pay $10.10?
        10250: $10.25 is only the most that you would pay. The trade takes the waiting seller's price.
        10000: That is your shown price. The seller on A asks for more.
        12300: You pay what the seller asks, and only your reserve can go above $10.00.
        10.20: That is the price of one share. Multiply by the number that you buy.
      otherwise: Cost the first purchase at the seller's price. Then ask whether any discretion is left for the second.
      hints:
        - After the first purchase, how much reserve do you have?
        - Only the shown 200 remain, and they bid $10.00. So you buy just the 1,000, at $10.20.
      why: |
        You bought 1,000 at the seller's $10.20, which is $50 less than your discretion allowed. That used up the
        reserve. What remains is an ordinary bid at $10.00, so the cheaper offer goes untouched.
  - advance: 1s
  - quote: {venue: A, ask: 10.10, ask_size: 200}
  - advance: 1s
  - say:
      title: Beside the filing
      text: |
        The filing stops with the discretion shares on their way, and the shown shares still in the book. The
        table sets that beside what happened here.

        Its example leaves open what happens when the seller comes to Brut. To find out, we shall give you a fresh
        order: 700 shares, showing 200 at $10.00, with the other 500 ready to go to $10.25.
      filing:
        where: Release 34-51078, Order Types, the example of a Discretionary order
        rows:
          - {label: Shown on Brut at, filing: 10.00, fact: book.bid, step: The filing's example}
          - {label: Shares routed to the $10.20 offer, filing: 1000, fact: routes.1.qty}
          - {label: Shares still shown meanwhile, filing: 200, fact: orders.d.shown, step: A seller comes part of the way}
  - cancel: d
  - quote: {venue: A, bid: 9.90, bid_size: 300, ask: 10.50, ask_size: 300}
  - order: {id: e, side: buy, qty: 700, price: 10.00, display: 200, discretion: 10.25}
  - predict:
      title: A seller in a hurry
      highlight: ladder
      text: |
        Discretion is used only when it is needed. A seller who will accept your shown price makes an ordinary
        trade with you. One who asks more, but within your range, gets just what it asks, on
        [our reading](/rules/4905-a-1-c/).

        ALFA is about to sell 300 shares on Brut, with a limit of $9.95. What do you pay for each?
      about: you.paid
      answer: 10.00
      wrong:
        10.25: That is what an ordinary bid of $10.25 would pay. Does ALFA need you to go so high?
        9.95: The seller's limit is used only when your shown price is too low for it. Here your bid is waiting above it.
      otherwise: Ask first whether ALFA will accept your shown price. If so, this is an ordinary trade.
      hints:
        - Does this seller need your discretion at all?
        - ALFA will accept your shown bid, and a trade takes the waiting order's price.
      why: |
        ALFA was content with your shown price, so you paid $10.00 and your secret is safe. An ordinary bid of
        $10.25 would have cost $75 more for the same 300 shares.
  - order: {by: ALFA, side: sell, qty: 300, price: 9.95}
  - predict:
      title: A seller who holds out
      highlight: ladder
      text: |
        Brut has kept your 200 on show, and taken that purchase off your reserve. Look at what is left of it.

        Now BETA comes to Brut to sell 300 shares, and will take no less than $10.15. It can see only your bid of
        $10.00, so it expects to wait. How many of its shares will be left waiting?
      about: orders.b.shown
      answer: 100
      wrong:
        0: You still want 400 shares, but not all of them are allowed to pay $10.15.
        300: BETA's price is inside your range, so your reserve goes to meet it.
        200: That is how many you buy. The question asks how many BETA has left.
      otherwise: Find how much reserve you have now. Only that can trade with BETA.
      hints:
        - How many of your remaining shares are in reserve?
        - ALFA's sale cut your reserve from 500 to 200. Take that from BETA's 300.
      why: |
        Your last 200 in reserve bought at BETA's price of $10.15. Your shown 200 may not pay that, so BETA's
        other 100 wait as an offer.
  - order: {id: b, by: BETA, side: sell, qty: 300, price: 10.15}
  - say:
      title: Writing the order
      text: |
        The same order has now paid $10.00 to one seller and $10.15 to another. No bid at a single price could
        have done that.

        On the ticket it takes four figures. **Shares** is the whole order, shown and hidden together. **Price**
        is the price that you show, and **Show** is how many shares you show there. **Discretion price** is your
        secret limit.

        Leave the Type as "Limit (To Brut)". Such an order normally never leaves Brut, but a discretion price lets
        its reserve travel. We shall clear the book for you.
  - cancel: e
  - cancel: b
  - task:
      title: Show low, and pay what it takes
      show: [ladder.hidden, routing, orders.away, tape, ticket.display, ticket.discretion, ticket.hunter]
      highlight: ticket
      text: |
        An insurer wants 500 shares. **Show a bid for 100 of them at $10.00, and be ready to pay up to $10.10 for
        the other 400**, on Brut or on A. Never pay more than you must: $10.00 to a seller who will take it, and
        otherwise just what the seller asks.

        When you press **Check**, we shall try several sellers on you.
      must:
        try.side: buy
        you.open: {is: 500, else: "The insurer wants 500 shares, shown and hidden together. You have {you.open} waiting."}
        you.shown: {is: 100, else: "You are showing {you.shown} shares, and the insurer asked you to show 100."}
        book.bid: {is: 10.00, else: The bid that the market sees should be $10.00.}
      futures:
        - name: A seller on Brut asks $10.04 for 400
          then: [order: {by: ALFA, side: sell, qty: 400, price: 10.04}]
          goal: {you.bought: 400, you.paid: 10.04}
          feedback: A seller asked $10.04 for 400 shares. You should have bought them all, at that price.
        - name: A seller on Brut will take $9.95 for 500
          then: [order: {by: ALFA, side: sell, qty: 500, price: 9.95}]
          goal: {you.bought: 500, you.paid: 10.00}
        - name: Venue A offers 400 at $10.10
          then: [quote: {venue: A, ask: 10.10, ask_size: 400}, advance: 1s]
          goal: {you.bought: 400}
          feedback: Venue A offered 400 at $10.10, which the insurer would have paid, and you bought {you.bought}.
        - name: A seller on Brut asks $10.11
          then: [order: {by: ALFA, side: sell, qty: 400, price: 10.11}]
          goal: {you.bought: 0}
          feedback: You paid $10.11, which is past the insurer's limit.
      solution:
        - order: {id: f, side: buy, qty: 500, price: 10.00, display: 100, discretion: 10.10}
      wrong:
        - try:
            - order: {side: buy, qty: 100, price: 10.00}
            - order: {side: buy, qty: 400, price: 10.10}
          when: {try.orders: ">= 2", try.type: to_brut, try.discretion: none, you.paid: ">= 10.10"}
          feedback: Your higher bid is on show, and every seller gets that price, even one who asks for less.
        - try:
            - order: {side: buy, qty: 100, price: 10.00}
            - order: {side: buy, qty: 400, price: 10.10, type: hunter}
          when: {try.discretion: none, you.paid: 10.10, you.hidden: 0, you.most_shown: "<= 100"}
          feedback: Hiding a bid of $10.10 does not lower it. The seller who asked $10.04 still got $10.10 from you.
        - try: [order: {side: buy, qty: 500, price: 10.00, display: 100}]
          when: {try.discretion: none, try.price: 10.00, you.bought: 0}
          feedback: Without a discretion price, none of your shares can pay over $10.00. The seller at $10.04 got away.
        - try: [order: {side: buy, qty: 500, price: 10.00, discretion: 10.10}]
          when: {try.display: none, try.discretion: not none, you.rejected: "> 0"}
          feedback: Brut rejected that order. Discretion belongs to the reserve, so use Show to keep some shares hidden.
        - try: [order: {side: buy, qty: 400, price: 10.00, display: 100, discretion: 10.10}]
          when: {try.shares: 400, try.discretion: not none, you.bought: 300}
          feedback: Shares is the whole order. With 100 of your 400 on show, only 300 could use the discretion.
      hints:
        - One order can do all of this. Which figure goes in each of the four boxes?
        - The whole order is 500, the shown part is 100, and there are two prices.
        - Buy 500 at $10.00, with Show set to 100 and Discretion price to $10.10.
      why: |
        Your reserve met the seller at $10.04, six cents inside your limit, and your shown bid never moved. The
        same order would have paid just $10.00 to a seller in a hurry.
  - cancel: f
  - order: {id: g, by: GAMA, side: buy, qty: 300, price: 10.12, type: hunter}
  - order: {id: k, by: BETA, side: buy, qty: 200, price: 10.10, type: hunter}
  - order: {id: m, side: buy, qty: 600, price: 10.00, display: 100, discretion: 10.10}
  - predict:
      title: Rivals in the dark
      highlight: ladder
      show: [ladder.hidden, routing, orders.away, tape]
      text: |
        A **Hunter** shows nothing at all, and we draw it dotted. Hidden or not, the best price trades first. At
        one price, Brut takes shown shares, then reserve, then **discretion, and then Hunters**.

        GAMA hunts for 300 at $10.12, and BETA for 200 at $10.10. You came last, with 500 in reserve and
        discretion to $10.10. DELT is about to sell 600 at $10.10. How many do you buy?
      about: orders.m.filled
      answer: 300
      wrong:
        500: Discretion goes ahead of a Hunter only at the same price. One of these Hunters pays more than you will.
        100: BETA came before you, but at one price the kind of order counts before the time.
        600: Your shown 100 cannot pay $10.10, and one rival is ahead of you on price.
        0: DELT has more shares than the two Hunters want, and you are ahead of one of them anyway.
        400: It is GAMA that goes ahead of you, and BETA that goes behind.
      otherwise: Take the highest price first. Then share out what is left at $10.10, with discretion before Hunters.
      hints:
        - Who trades at a higher price than you can? Who is level with you?
        - GAMA is served first. You are next, ahead of BETA, for whatever DELT has left.
      why: |
        GAMA's better price took the first 300. At $10.10 your discretion went ahead of BETA's older Hunter, and
        took the other 300. You show something, and Brut ranks you above an order that shows nothing.
  - order: {by: DELT, side: sell, qty: 600, price: 10.10}
  - say:
      title: Hidden on both sides
      text: |
        A Hunter may also be on the other side, as a seller that nobody can see. Your discretion finds it all the
        same. On [our reading](/rules/4901-s/), a new Discretionary order searches its range as soon as it
        arrives, and trades at the price of any seller who is waiting there.

        We shall clear the book, and hide a seller in it.
  - cancel: m
  - cancel: k
  - order: {id: n, by: ALFA, side: sell, qty: 200, price: 10.18, type: hunter}
  - order: {id: o, by: DELT, side: sell, qty: 300, price: 10.22}
  - predict:
      title: Two traders, both keeping quiet
      highlight: ladder
      text: |
        The market sees only DELT's offer on Brut. You can also see ALFA's Hunter.

        BETA is about to send an order to buy 600 shares, showing 200 at $10.00, with discretion up to $10.20. How
        many shares will BETA have left in reserve once it has arrived and settled down?
      about: orders.q.reserve
      answer: 200
      wrong:
        400: Neither trader can see the other, but Brut sees both. Is ALFA's price within BETA's range?
        0: That would take shares from DELT too, whose price is past BETA's discretion.
        100: DELT's 300 are past BETA's range. Only one seller is within it.
        600: That is the whole order, and part of it is shown.
      otherwise: Start with BETA's reserve, and take off what it can buy at $10.20 or less.
      hints:
        - How large is the reserve to begin with, and which sellers are within its range?
        - It starts at 400, and buys everything that ALFA has.
      why: |
        BETA's discretion bought ALFA's 200 at $10.18, a price that neither of them ever showed. DELT's $10.22 was
        out of range, so half of the reserve is still waiting.
  - order: {id: q, by: BETA, side: buy, qty: 600, price: 10.00, display: 200, discretion: 10.20}
  - say:
      title: A rival that you know about
      text: |
        In a real market you could not see a Hunter, but you might work out that one is there. If the tape keeps
        printing trades at a price where no bid is showing, somebody is waiting at that price unseen.

        For the last task, suppose that you have found one. BETA is leaving, and GAMA is about to start hunting
        again.
  - cancel: q
  - order: {by: GAMA, side: buy, qty: 800, price: 10.14, type: hunter}
  - task:
      title: Get ahead of the Hunter
      show: [ladder.hidden, routing, orders.away, tape, ticket.display, ticket.discretion, ticket.hunter]
      highlight: ladder
      text: |
        A seller of 300 shares is coming to Brut, and as things stand GAMA will get them all. **Buy those 300
        yourself, with an order that can never pay more than GAMA's price.**

        Hide as many shares as you like, but show no more than 100, and at no more than $10.00. The seller arrives
        when you press **Check**.
      must:
        try.side: buy
        you.bought: 0
        you.shown: {is: "<= 100", else: "You are showing {you.shown} shares, and may show no more than 100."}
        book.bid: {is: none or <= 10.00, else: "Your bid of {book.bid} is on show. Nothing above $10.00 may be seen."}
      futures:
        - name: The seller asks GAMA's price
          then: [order: {by: ALFA, side: sell, qty: 300, price: 10.14}]
          goal: {you.bought: 300, you.paid: 10.14}
        - name: The seller asks a cent more
          then: [order: {by: ALFA, side: sell, qty: 300, price: 10.15}]
          goal: {you.bought: 0}
          feedback: You were willing to pay $10.15, which is more than GAMA. There is no need to outbid a Hunter.
      solution:
        - order: {side: buy, qty: 400, price: 10.00, display: 100, discretion: 10.14}
      also:
        - try: [order: {side: buy, qty: 301, price: 9.95, display: 1, discretion: 10.14}]
      wrong:
        - try: [order: {side: buy, qty: 300, price: 10.14, type: hunter}]
          when: {try.type: hunter, you.bought: 0}
          feedback: Among Hunters the best price goes first, and then the oldest. GAMA is still ahead of you.
        - try: [order: {side: buy, qty: 300, price: 10.15, type: hunter}]
          when: {try.type: hunter, you.paid: "> 10.14"}
          feedback: You got in front by paying {you.paid}, more than GAMA would. Another kind of order wins a tie.
        - try: [order: {side: buy, qty: 300, price: 10.00, display: 100, discretion: 10.14}]
          when: {try.discretion: not none, you.bought: 1 to 299}
          feedback: You went first, but bought only {you.bought}. Shown shares cannot use discretion, so the reserve must be larger.
        - try: [order: {side: buy, qty: 400, price: 10.00, display: 100, discretion: 10.10}]
          when: {try.discretion: "< 10.14", you.bought: 0}
          feedback: Your discretion stops at {try.discretion}, so GAMA's better price went first.
      hints:
        - Which hidden shares go ahead of a Hunter at the same price?
        - Your discretion must reach GAMA's price, and your reserve alone must cover the seller's shares.
        - Buy 400 at $10.00, with Show set to 100 and Discretion price to $10.14.
      why: |
        At $10.14 your discretion went ahead of GAMA's Hunter, though GAMA was there first. A small shown bid won
        you the tie, and you did not have to pay a cent more.
