title: Locked markets
track: Protections and plumbing
aim: See why Brut slides an order back from another venue's quote, and put sliding to work.
market: {venues: {A: {latency: 1s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - A market is **locked** when the best bid equals the best offer, and **crossed** when it is higher.
  - In market hours, a To Brut order that would do either is **slid**. A bid is shown a cent below the best
    offer, and an offer a cent above the best bid.
  - It follows that quote as far as its own limit, and then becomes an ordinary order. It never backs away.
  - A slid order trades and queues at the price shown, not at its limit.
  - Sliding never fetches shares from another venue. For that, the order must be able to route.

  Next comes another rule that moves your price, this time for sellers alone.
steps:
  - quote: {venue: A, bid: 10.00, bid_size: 500, ask: 10.03, ask_size: 500}
  - order: {by: BETA, side: buy, qty: 300, price: 9.96}
  - order: {by: GAMA, side: sell, qty: 400, price: 10.15}
  - say:
      title: A buyer who will not travel
      show: [ladder, routing]
      highlight: routing
      text: |
        ALFA wants 300 shares and will pay up to $10.05. Another venue, A, offers them at $10.03. But ALFA
        would rather wait on Brut, where a waiting order earns a small credit, than pay a fee to be routed. So
        it chooses a To Brut order, the plain kind that never leaves this book.

        Nobody on Brut will sell so cheaply, so the order must wait. That gives Brut a problem. What price
        should it show?
  - say:
      title: Prices that make no sense
      highlight: routing
      text: |
        If Brut showed $10.03, the best bid anywhere would equal the best offer. A buyer and a seller would
        agree in public, and yet not trade. That is a **locked** market. At $10.05 the bid would be above the
        offer, which is a **crossed** market.

        Nobody could tell whether such quotes were real or out of date, and A's seller, who named the price
        first, might watch a later seller trade with ALFA. So during **market hours**,
        the main trading day from 09:30 to 16:00, Brut will not let a To Brut order cause either. Watch
        ALFA's bid arrive.
  - order: {id: ALFA, by: ALFA, side: buy, qty: 300, price: 10.05}
  - expect: {orders: {ALFA: {price: 10.02}}}
  - say:
      title: One cent short
      highlight: ladder
      text: |
        The bid is at $10.02, a cent below the best offer anywhere. We say that it has been **slid**. Brut
        remembers ALFA's limit of $10.05, but for now this is a bid at $10.02 like any other. An offer slides
        the other way, to a cent above the best bid.

        Brut does this only in market hours. The filing can be read in more than one way about the exact price. A
        cent short is [our reading](/rules/4905-a-3/), and the questions follow it.
  - predict:
      title: Does a higher limit help?
      highlight: ladder
      text: |
        DELT is keener still. It sends a To Brut bid for 200 shares with a limit of $10.08, three cents more
        than ALFA's. Venue A has not moved.

        Just afterwards, EPSI sells 400 shares on Brut, for as little as $10.00. How many of them does DELT buy?
      about: orders.DELT.filled
      answer: 100
      wrong:
        200: That would be so if DELT stood ahead of ALFA. But at what price is DELT's bid shown?
        0: ALFA does go first, but it wants fewer shares than EPSI is selling.
        300: That is the size of ALFA's bid. DELT asked for only 200.
      otherwise: Work out where DELT's bid is shown, and then share out EPSI's 400 by price and time.
      hints:
        - Would DELT's limit lock or cross A's offer? Then where does its bid go?
        - Both bids stand at $10.02, and ALFA's 300 shares were there first.
      why: |
        DELT slid to $10.02 as well, and joined the queue behind ALFA. ALFA bought 300 and DELT the last 100,
        all at $10.02. A limit that Brut cannot show buys no place in the queue.
  - order: {id: DELT, by: DELT, side: buy, qty: 200, price: 10.08}
  - order: {by: EPSI, side: sell, qty: 400, price: 10.00}
  - say:
      title: Following the offer
      highlight: routing
      text: |
        DELT still wants 100 shares, and Brut has not forgotten its limit of $10.08. A slid bid behaves like a
        reverse peg, the order that keeps a cent behind the other side's best price. When the offer rises, the
        bid climbs after it, joining the back of the queue at each new price.

        It only ever climbs, and once it reaches its limit it is an ordinary order for good. Venue A is about
        to raise its offer to $10.05.
  - quote: {venue: A, ask: 10.05, ask_size: 500}
  - expect: {orders: {DELT: {price: 10.04}}}
  - predict:
      title: The offer runs away
      highlight: routing
      text: |
        DELT's bid, sent with a limit of $10.08, has climbed to $10.04 without DELT doing anything.

        Now good news about the company comes out, and A's offer jumps to $10.12. At what price is DELT's bid
        shown after that?
      about: orders.DELT.price
      answer: 10.08
      wrong:
        10.11: That is a cent below the offer. Did DELT ever agree to pay so much?
        10.12: That would lock A's offer, and is more than DELT agreed to pay.
        10.04: The bid is still slid, so it moves again when the offer makes room.
        10.07: The cent is taken off the offer, not off DELT's limit. Would the limit itself lock anything now?
      otherwise: Two things hold the bid down, the offer and DELT's own limit. Which is now the lower?
      hints:
        - How far may a slid bid climb?
        - A slid bid stands at a cent below the offer or at its own limit, whichever is lower.
      why: DELT's bid stopped at its limit of $10.08. It is no longer slid, and is now an ordinary limit order.
  - quote: {venue: A, ask: 10.12, ask_size: 500}
  - predict:
      title: The offer comes back
      highlight: routing
      text: |
        The excitement fades. A seller on venue A offers shares at $10.08, the very price of DELT's To Brut bid.
        What state is the market in once Brut has seen that offer?
      about: nbbo.state
      answer: locked
      choices:
        normal: Normal, because DELT's bid moves down or trades
        locked: Locked
        crossed: Crossed
      wrong:
        normal: A To Brut order cannot go to A to trade. And does Brut ever move a waiting bid down?
        crossed: For that, the bid would have to be above the offer.
      hints:
        - What kind of order did DELT's become when it reached its limit?
        - It stays where it is, and cannot route. Compare its price with A's offer.
      why: |
        DELT's bid stayed at $10.08, and the market is locked. Sliding stops an arriving order from causing a
        lock. It does not make a waiting order give way when another venue causes one.
  - quote: {venue: A, ask: 10.08, ask_size: 500}
  - say:
      title: Sliding on purpose
      highlight: routing
      text: |
        Sliding can be useful. A trader who wants to show the keenest price allowed need not watch the other
        venues all day. It can name its true limit, and leave the rest to Brut.

        Do not confuse this with Post Only, the order that refuses to take. That too is moved back from another
        venue's quote, but its new price is final. Now DELT withdraws, A's prices move, and it is your turn.
  - cancel: DELT
  - quote: {venue: A, bid: 10.05, bid_size: 500, ask: 10.10, ask_size: 500}
  - task:
      title: Slide a sale
      show: [ladder, routing, ticket.post_only, orders]
      highlight: ticket
      text: |
        A customer gives you 200 shares to sell, and will accept $10.01 or more. Like ALFA, it wants its order to
        wait on Brut and not be routed. Venue A bids $10.05, but that bid may fall while you are away from your
        desk.

        **Place one offer for all 200 that always shows the lowest price it can**, without locking A's bid and
        without going below your customer's $10.01.
      must:
        try.side: {is: sell, else: Your customer wants to sell.}
        try.orders: {is: 1, else: Use one order for all 200 shares.}
      goal: {you.open: 200}
      futures:
        - name: A's bid falls to $10.02
          then: [quote: {venue: A, bid: 10.02, bid_size: 500}]
          goal: {you.ask: 10.03}
        - name: A's bid falls to $9.97
          then: [quote: {venue: A, bid: 9.97, bid_size: 500}]
          goal:
            you.ask: {is: 10.01, else: "Your offer ended at {you.ask}. It should stop exactly at your customer's limit."}
      plain: [limit]
      solution:
        - order: {id: mine, side: sell, qty: 200, price: 10.01}
      wrong:
        - try: [order: {side: sell, qty: 200, price: 10.01, post_only: true}]
          when: {try.side: sell, try.post_only: true}
          feedback: A Post Only order keeps the price at which it first rests, so it did not follow A's bid down.
        - try: [order: {side: sell, qty: 200, price: 10.06}]
          when: {try.side: sell, try.price: ">= 10.06"}
          feedback: An offer at {try.price} locks nothing, so it is never slid. When A's bid fell, it stayed behind.
        - try: [order: {side: sell, qty: 200, price: 9.90}]
          when: {try.side: sell, try.price: "< 10.01"}
          feedback: A slid offer follows the bid down towards its own limit. Yours went below your customer's.
      hints:
        - Which price should you type, the one that you want shown now or the worst that you would accept?
        - Give the order your customer's limit, without Post Only. Brut will slide it.
      why: |
        Your offer was slid to $10.06, and followed A's bid down to $10.03. Had the bid fallen to $9.97, your
        offer would have stopped at $10.01.
  - cancel: mine
  - task:
      title: When sliding will not do
      show: [ladder, routing, ticket.post_only, ticket.cross, orders]
      highlight: routing
      text: |
        That offer has been withdrawn, and another customer rings. This one needs 300 shares now, and fears that
        the price is about to rise. Look at where shares are on offer. The ticket now lets you choose the order's
        Type.

        **Buy 300 shares for no more than $10.10 each**, and leave nothing waiting. When you press **Check**,
        two seconds will pass.
      must:
        try.side: buy
        try.price: {is: "<= 10.10", else: "Had A's offer risen first, your order could have paid more than $10.10. Make that its limit."}
      then:
        - advance: 2s
        - quote: {venue: A, ask: 10.13, ask_size: 500}
      goal: {you.bought: 300, you.paid: "<= 10.10", you.open: 0}
      plain: [market]
      solution:
        - order: {side: buy, qty: 300, price: 10.10, type: cross}
      wrong:
        - try: [order: {side: buy, qty: 300, price: 10.10}]
          when: {try.side: buy, try.type: to_brut, try.price: ">= 10.10"}
          feedback: |
            Your limit reached A's offer, but a To Brut order cannot go there. It was moved back a cent, and the
            price rose without you.
        - try: [order: {side: buy, qty: 300, price: 10.09, type: cross}]
          when: {try.side: buy, try.price: "< 10.10"}
          feedback: Nobody on either venue will sell for {try.price}, so your bid could only wait.
        - try: [order: {side: buy, qty: 300, price: 10.15, type: cross}]
          when: {try.side: buy, try.type: cross, try.price: "> 10.10"}
          feedback: The type is right. But had A's offer risen first, your limit would have let you pay up to {try.price}.
      hints:
        - What would Brut do with a To Brut bid at A's price?
        - The shares are on A, so choose Cross, the type that can be routed there.
      why: |
        Your order went to A and bought at $10.10, just before the offer rose. A slid bid would have stood at
        $10.09 and bought nothing. An order that meets another venue's quote can give way to it, or go and trade.
  - advance: 17:00
  - predict:
      title: In the evening
      show: [ladder, routing]
      highlight: routing
      text: |
        It is now 17:00. The orders that were meant only for the day have ended, which is why the book is empty.
        But Brut trades on until 20:00, and A still offers shares at $10.13.

        ALFA sends a To Brut bid for 100 with a limit of $10.16, marked to last for the evening. Think about
        when the rule applies. At what price is the bid shown?
      about: orders.late.price
      answer: 10.16
      wrong:
        10.12: That is where it would slide at midday. Does the rule cover 17:00?
        10.13: Brut either slides a bid to below the offer or leaves it alone. It never moves one on to the offer.
      otherwise: The bid is either slid to a cent below A's offer, or left at its limit. Which, at this hour?
      hints:
        - The rule against locking and crossing covers only part of the day.
        - Market hours end at 16:00. After that, Brut does not slide an order away from another venue's quote.
      why: |
        The bid stands at its limit, and the market is crossed. Outside market hours ALFA really may pay $10.16,
        so a generous limit is more dangerous in the evening.
  - order: {id: late, by: ALFA, side: buy, qty: 100, price: 10.16, tif: gtx}
