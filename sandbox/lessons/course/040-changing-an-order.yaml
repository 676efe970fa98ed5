title: Changing an order
track: Basics
aim: Cancel, shrink, enlarge or reprice a waiting order, and know what each does to your place in the queue.
market: {venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - An order's **time stamp** sets its place in the queue at its price.
  - Cutting its size keeps the stamp. A larger size or a new price gets a new one, at the back. This is
    [our reading](/rules/reading-changing-an-order/), since the filing is silent.
  - To ask for more without losing your place, leave the first order alone and add a second.
  - A changed order is treated as a new arrival, so a new price can make it trade at once.
  - A **cancel** removes only what is still waiting when it arrives.

  That completes the basics. Next come the filing's own examples, starting with orders that hide their size.
steps:
  - order: {id: early, by: ALFA, side: buy, qty: 400, price: 10.00}
  - advance: 1m
  - order: {id: You, side: buy, qty: 700, price: 10.00}
  - advance: 1m
  - order: {id: BETA, by: BETA, side: buy, qty: 300, price: 10.00}
  - say:
      title: Second thoughts
      show: [ladder, tape, orders]
      highlight: orders
      text: |
        You are bidding $10.00 for 700 shares on behalf of a pension fund. The fund may ring at any moment to
        want fewer, or more, or none. Under Your orders, **Cancel** withdraws whatever has not yet traded, and
        **Change** alters its size or price.

        But you also have a place to lose. Brut gives each order a **time stamp**, a record of when it arrived,
        and at one price the oldest stamp trades first. Yours is a minute younger than ALFA's, and a minute
        older than BETA's.
  - predict:
      title: Out, and in again
      highlight: ladder
      text: |
        ALFA gets nervous and cancels its bid. A second later it thinks better of that, and sends a new order
        just like the old one: 400 shares at $10.00.

        Then DELT sells 200 shares at $10.00. Think about which stamps the three bids now carry. Who buys them?
      about: trades.1.buyer
      answer: YOU
      choices: {ALFA: ALFA, YOU: You, BETA: BETA}
      wrong:
        ALFA: The stamp belongs to the order, not to the firm. ALFA's early one went with the order that it cancelled.
        BETA: BETA moves up when ALFA leaves, but so does the order in front of BETA.
      hints:
        - When did each of the orders now in the book arrive?
        - ALFA's new order is the youngest. Of the other two, which came first?
      why: |
        ALFA's new order went to the back, which left you at the front. One second out of the book cost ALFA its
        place. You still want 500 shares.
  - cancel: early
  - advance: 1s
  - order: {id: ALFA, by: ALFA, side: buy, qty: 400, price: 10.00}
  - order: {by: DELT, side: sell, qty: 200, price: 10.00}
  - predict:
      title: What would be fair?
      guess: true
      concept: true
      text: |
        Cancelling and starting again always loses your place. Change might be kinder, but the exchange has to
        think of BETA and ALFA, who are waiting behind you.

        Suppose that you were writing the rules. Which change of size would you allow an order to make and still
        keep its time stamp?
      answer: smaller
      choices:
        any: Any change, since it is the same order
        smaller: Only a cut
        larger: Only an increase
        neither: Neither
      wrong:
        any: Then you could hold the front all day with one share, and grow to thousands as a seller came.
        larger: The extra shares would be pushing in ahead of people who asked for theirs earlier.
        neither: That would be simple, but harsh. Is anyone behind you worse off when you ask for less?
      why: |
        A cut only shortens the wait for those behind you. An increase would put new shares ahead of their older
        ones.
  - say:
      title: The rule
      text: |
        | Change | Time stamp |
        | --- | --- |
        | Fewer shares | Kept |
        | More shares | New, for the whole order |
        | Any new price | New |

        An order with a new stamp is treated as if it had just arrived. The filing, Brut's published rules, says
        nothing about changes, so this is [our reading](/rules/reading-changing-an-order/): the usual practice
        of exchanges. The questions here rest on it.

        Watch your block as you cut your bid from 500 to 400, and GAMA joins the queue.
  - replace: {id: You, qty: 400}
  - order: {id: GAMA, by: GAMA, side: buy, qty: 200, price: 10.00}
  - predict:
      title: A reshuffle
      text: |
        You are still at the front, followed by BETA, ALFA and GAMA. Now two of them make changes. First BETA
        enlarges its order from 300 shares to 600. Then ALFA cuts its own from 400 to 100. Neither changes its
        price.

        After that, DELT sells 800 shares at $10.00, which reaches all four bids. In what order do they trade?
      about: fills
      answer: You, ALFA, GAMA, BETA
      wrong:
        You, BETA, ALFA, GAMA: That is the queue before the changes. One of the two changes costs its time stamp.
        You, GAMA, BETA, ALFA: That sends both firms to the back. A cut keeps its stamp.
        You, BETA, GAMA, ALFA: That is the rule backwards. It is asking for more that loses the place.
        You, ALFA, BETA, GAMA: BETA's new stamp is younger than every other, GAMA's included.
      otherwise: Start from the queue in the book, and move only an order that gets a new stamp.
      hints:
        - Take the changes one at a time. Does each keep its stamp?
        - BETA goes to the very back. Nobody else moves.
      why: |
        BETA lost its place even for the 300 shares that it had wanted all along, and got only 100. ALFA made the
        later change, but kept its stamp.
  - replace: {id: BETA, qty: 600}
  - replace: {id: ALFA, qty: 100}
  - order: {by: DELT, side: sell, qty: 800, price: 10.00}
  - say:
      title: Another order from the fund
      text: |
        Your bid has been filled, and the fund asks for 600 more shares at $10.00. You are about to join the
        queue behind the 500 that BETA still wants, and ALFA will come in behind you with 900.

        Second of three is a useful place. A seller of moderate size will reach you, but would not get to the
        end of ALFA's order.
  - order: {id: mine, side: buy, qty: 600, price: 10.00}
  - order: {by: ALFA, side: buy, qty: 900, price: 10.00}
  - task:
      title: The fund wants fewer
      show: [ladder, tape, orders, ticket]
      highlight: orders
      text: |
        The fund rings: it now wants only 200 shares from this order, and will still pay no more than $10.00.

        When you press **Check**, DELT will sell either 700 shares or 2,000. **Arrange to buy exactly 200 in
        both cases, with nothing left waiting.**
      goal: {you.bought: 200, you.sold: 0, you.paid: "<= 10.00", you.open: 0}
      futures:
        - name: DELT sells 700
          then: [order: {by: DELT, side: sell, qty: 700, price: 10.00}]
        - name: DELT sells 2,000
          then: [order: {by: DELT, side: sell, qty: 2000, price: 10.00}]
      solution:
        - replace: {id: mine, qty: 200}
      wrong:
        - try: [cancel: mine, order: {side: buy, qty: 200, price: 10.00}]
          when: {try.cancels: "> 0", try.orders: "> 0", you.bought: 0}
          feedback: Your new order joined the back, behind ALFA, and the smaller sale never reached it.
        - try: [replace: {id: mine, qty: 200, price: 10.01}]
          when: {you.paid: "> 10.00"}
          feedback: A higher bid puts you first, but {you.paid} is more than the fund will pay.
        - try: [order: {side: buy, qty: 200, price: 10.00}]
          when: {you.bought: 200, you.open: "> 0"}
          feedback: You are bidding for more than the fund wants. The larger sale would fill too many.
        - try: [order: {side: sell, qty: 400, price: 10.00}]
          when: {you.sold: "> 0"}
          feedback: Selling does not shrink your bid. It makes a trade with whoever is first in the queue.
      hints:
        - The smaller sale reaches your present place, but not the back of the queue.
        - Press Change beside your bid, set it to 200 shares, and leave the price alone.
      why: |
        The cut kept your stamp, so your 200 came straight after BETA's 500. A new order would have stood behind
        1,400 shares.
  - say:
      title: Now as a seller
      text: |
        The same rules hold for offers. A second customer, an insurer, wants to sell 300 shares at $10.05. Nobody
        is offering yet, so you will be first in that queue.

        Just behind you, GAMA will offer 800 at the same price. Remember what happened to BETA when it asked for
        more.
  - order: {id: offer, side: sell, qty: 300, price: 10.05}
  - order: {id: rival, by: GAMA, side: sell, qty: 800, price: 10.05}
  - task:
      title: The insurer wants more
      highlight: ladder
      text: |
        The insurer now wants to sell 500 shares in all, still at $10.05. When you press **Check**, EPSI will buy
        either 300 shares or 1,500.

        **Offer 500 in all at $10.05, so that you sell 300 to the smaller order and all 500 to the larger.**
      must: {you.open: {is: 500, else: "You are offering {you.open} shares in all, and the insurer wants to sell 500."}}
      goal: {you.bought: 0, you.received: 10.05}
      futures:
        - name: EPSI buys 300
          then: [order: {by: EPSI, side: buy, qty: 300, price: 10.05}]
          goal: {you.sold: 300}
        - name: EPSI buys 1,500
          then: [order: {by: EPSI, side: buy, qty: 1500, price: 10.05}]
          goal: {you.sold: 500}
          feedback: The larger buyer took only {you.sold} of your shares. Are all 500 offered at $10.05?
      plain: [limit]
      solution:
        - order: {id: extra, side: sell, qty: 200, price: 10.05}
      wrong:
        - try: [replace: {id: offer, qty: 500}]
          when: {try.changes: "> 0", you.sold: 0, you.ask: 10.05}
          feedback: The change gave your whole order a new stamp, so the smaller buyer went to GAMA.
        - try: [cancel: offer, order: {side: sell, qty: 500, price: 10.05}]
          when: {try.cancels: "> 0", you.sold: 0, you.ask: 10.05}
          feedback: Cancelling gave up the front of the queue, so the smaller buyer went to GAMA.
        - try: [replace: {id: offer, qty: 500, price: 10.04}]
          when: {you.received: "< 10.05"}
          feedback: You got in front by asking {you.received}, which is less than the insurer will accept.
      hints:
        - The extra shares must go to the back. Must the first 300 go with them?
        - You may have two orders at one price. Leave the first alone, and place another for the difference.
      why: |
        Each order has its own stamp. Your first 300 kept the front, and only the extra 200 queued behind GAMA,
        which is fair to everyone.
  - say:
      title: A new price is a new order
      text: |
        Your first 300 are sold, and the other 200 wait behind GAMA. DELT is about to join behind you with 400.

        That leaves changes of price. It makes no difference whether the new price is better or worse: the order
        leaves its queue, and Brut deals with it afresh. No place is kept for it in the queue that it left.
  - order: {by: DELT, side: sell, qty: 400, price: 10.05}
  - predict:
      title: There and back
      text: |
        Hoping for a little more, you change your offer's price to $10.06. Nothing trades, and after a few
        seconds you change it back to $10.05.

        It is now the same size and at the same price as it was before. How many shares are ahead of it in the
        queue?
      about: orders.extra.ahead
      answer: 1200
      wrong:
        800: That was your old place. It was not kept for you while you were at another price.
        0: A new stamp is the youngest, so it goes to the back and not the front.
        400: DELT is ahead of you now, but GAMA has not gone anywhere.
        1400: That is the whole queue, with your own 200 in it. Count only those ahead.
      otherwise: Find where a new arrival at $10.05 would stand, and add up the shares before it.
      hints:
        - What does each of the two changes do to your time stamp?
        - You come back as the newest order at $10.05, behind both GAMA and DELT.
      why: |
        You came back behind GAMA's 800 and DELT's 400. A trader who keeps fiddling with a price is always at the
        back of some queue.
  - replace: {id: extra, price: 10.06}
  - advance: 5s
  - replace: {id: extra, price: 10.05}
  - predict:
      title: GAMA loses patience
      text: |
        GAMA is at the front, but no buyer has come and its customer needs the money. It changes the price of its
        800 shares from $10.05 to $9.98.

        Picture that order arriving afresh, and look at both sides of the book. What is the best offer just
        afterwards?
      about: book.ask
      answer: 10.05
      wrong:
        9.98: That would be so if GAMA's order waited. Is anyone bidding $9.98 or more?
        10.00: GAMA trades at that price, but has it any shares left to offer afterwards?
        none: GAMA's offer goes, but it was not the only one.
      otherwise: See whether GAMA's changed order trades or waits, and then find the lowest offer that is left.
      hints:
        - What would a brand new order to sell 800 at that price do?
        - ALFA's bid is large enough to buy all 800. Whose offers remain?
      why: |
        The changed order reached ALFA's bid, and sold all 800 at once at ALFA's price of $10.00. That left DELT
        and you at $10.05. Check a new price as carefully as a new order.
  - replace: {id: rival, price: 9.98}
  - predict:
      title: Too late to cancel
      text: |
        Good news about the company comes out, and the insurer no longer wants to sell. You press Cancel at once.

        But a cancel is a message like any other, and Brut deals with messages as they arrive. EPSI read the news
        faster, and its order to buy 550 at $10.05 gets there just before yours. How many of your 200 shares are
        sold?
      about: you.sold
      answer: 150
      wrong:
        0: Your offer stands until the cancel reaches Brut, and a cancel cannot undo a trade.
        200: EPSI does not reach all of yours. Someone is ahead of you in the queue.
        50: That is how many the cancel saves. The question is how many are sold.
      otherwise: Send EPSI's 550 along the queue first. The cancel applies only to what is left.
      hints:
        - Deal with EPSI's order as if you had never pressed Cancel.
        - DELT sells its 400 first, and the rest of EPSI's order comes to you.
      why: |
        DELT sold 400 and you sold 150. The cancel removed only your last 50. A waiting order is a promise, and
        anyone may hold you to it until your cancel arrives.
  - order: {by: EPSI, side: buy, qty: 550, price: 10.05}
  - cancel: extra
