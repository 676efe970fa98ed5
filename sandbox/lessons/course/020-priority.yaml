title: Price, then time
track: Basics
aim: Work out which waiting order trades first, and when a place further forward is worth paying for.
market: {venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - The best price trades first. At one price, the oldest order does. That is **price/time priority**.
  - Orders at one price form a **queue**. Nothing is shared out, and a partly filled order keeps its place.
  - To know whether your order will trade, count the shares ahead of it: at better prices, and before it in
    its own queue.
  - A cent can buy you the front, but a later order can do the same to you. With a one-cent spread there is no
    room to try.

  Next, the view from the other side: what to send when you cannot wait at all.
steps:
  - order: {id: first, by: ALFA, side: buy, qty: 300, price: 10.00}
  - advance: 1m
  - order: {id: second, by: BETA, side: buy, qty: 900, price: 10.00}
  - predict:
      title: Two buyers, one seller
      show: [ladder, tape]
      highlight: ladder
      guess: true
      text: |
        Two firms have bids, orders to buy, waiting in the book at $10.00. ALFA wants 300 shares for a pension
        fund. BETA came a minute later, and wants 900.

        Now DELT arrives with only 200 shares to sell. Somebody will be disappointed, and the exchange needs a
        rule that settles it without argument. There is no mark for this: what would you guess Brut does?
      about: orders.first.filled
      answer: 200
      choices:
        0: BETA gets all 200, as the larger buyer
        100: They get 100 each
        200: ALFA gets all 200, as the earlier buyer
        50: ALFA gets 50 and BETA 150, in proportion to size
      wrong:
        0: Then a small investor could wait all day while larger ones walked past. Size earns nothing on Brut.
        100: That sounds fair, but a firm could then get more by chopping its order into many small ones.
        50: Some markets do share in proportion, which tempts firms to ask for more than they want. Brut does not.
      why: ALFA was there first, so it gets all 200. BETA gets nothing yet.
  - order: {by: DELT, side: sell, qty: 200, price: 10.00}
  - say:
      title: First come, first served
      highlight: ladder
      text: |
        Orders at one price form a **queue**, oldest first. In the book, the front of the queue is the block
        nearest the price, and newcomers join at the outer end.

        Shares that have traded are said to be **filled**. ALFA has had 200 filled and still wants 100. It stays
        at the front until it has them all.

        The trade is on the **tape**, the public record, with the newest line at the top. Each line is one
        waiting order meeting one incoming order, so you can read there who was served first.
  - order: {id: third, by: GAMA, side: buy, qty: 400, price: 10.00}
  - predict:
      title: Along the queue
      text: |
        GAMA has joined the queue with a bid for 400, so three firms are now waiting at $10.00.

        DELT comes back with a larger order, and sells 600 shares at that price. Follow those shares along the
        queue from the front. How many of them does BETA buy?
      about: orders.second.filled
      answer: 500
      wrong:
        600: That would put BETA at the front. ALFA is only partly filled, and has kept its place.
        300: ALFA asked for 300 at first, but it already has 200 of them. How many does it still want?
        200: The shares are not divided equally. Each order takes all it wants before the next has any.
        100: That is what would be left if GAMA went before BETA. GAMA came last.
        900: That is all that BETA wants, but DELT is not selling so many.
        0: BETA waits only until ALFA is filled, and DELT has more than enough for that.
      otherwise: Fill the order at the front completely, and pass what is left to the next one.
      hints:
        - Who is at the front, and how many shares does that firm still want?
        - ALFA takes its last 100. BETA takes as much as it can of the remainder.
      why: |
        ALFA took its last 100 and BETA the other 500, which makes two lines on the tape. GAMA got nothing, but
        it has moved up.
  - order: {by: DELT, side: sell, qty: 600, price: 10.00}
  - say:
      title: Price comes before time
      text: |
        Time only breaks ties. A seller should always get the highest price going, so a higher bid trades before
        a lower one, even if it arrived a second ago and the other has waited since morning.

        The whole rule is called **price/time priority**: best price first, and at each price, oldest first. It
        is [Rule 4905(a)(1)](/rules/4905-a-1/) in the filing, Brut's published rules.

        Offers, the orders to sell, obey it too. For them, the best price is the lowest.
  - order: {id: GAMA, by: GAMA, side: sell, qty: 300, price: 10.06}
  - order: {id: BETA, by: BETA, side: sell, qty: 100, price: 10.05}
  - order: {id: ALFA, by: ALFA, side: sell, qty: 200, price: 10.06}
  - order: {id: DELT, by: DELT, side: sell, qty: 200, price: 10.05}
  - predict:
      title: Four sellers
      text: |
        Four offers have just come in, in this order:

        1. GAMA, 300 shares at $10.06
        2. BETA, 100 at $10.05
        3. ALFA, 200 at $10.06
        4. DELT, 200 at $10.05

        EPSI now buys 800 shares, paying up to $10.06, which is enough for all four. In what order do they trade?
      about: fills
      answer: BETA, DELT, GAMA, ALFA
      wrong:
        GAMA, BETA, ALFA, DELT: That is the order of arrival. Time matters only among offers at the same price.
        GAMA, ALFA, BETA, DELT: That puts the highest price first, as for bids. A buyer wants the cheapest offer.
        DELT, BETA, GAMA, ALFA: The prices are in order, but DELT's larger size does not take it past BETA.
        DELT, BETA, ALFA, GAMA: The prices are in order, but each queue is backwards. The oldest goes first.
        BETA, DELT, ALFA, GAMA: The first two are right. Of the two at $10.06, which came earlier?
      otherwise: Sort the offers by price, cheapest first. Then sort each price by arrival.
      hints:
        - Which price would EPSI rather pay?
        - Both offers at $10.05 go before either at $10.06. Within each pair, the earlier goes first.
      why: |
        DELT came last of all, yet traded second, because it asked a cent less. GAMA's early arrival counted
        only against ALFA, at its own price.
  - order: {by: EPSI, side: buy, qty: 800, price: 10.06}
  - say:
      title: Take your place
      text: |
        Now you join in. You are about to bid $10.00 for 300 shares, and your block in the book will be marked
        "You". Just after you, ALFA will bid for 500 at the same price.

        Then EPSI, the last to arrive, will bid $10.01 for 200. Anyone with a waiting order asks the same thing
        all day: how much has to trade before my turn comes?
  - order: {id: mine, side: buy, qty: 300, price: 10.00}
  - order: {by: ALFA, side: buy, qty: 500, price: 10.00}
  - order: {by: EPSI, side: buy, qty: 200, price: 10.01}
  - predict:
      title: How long is the wait?
      text: |
        Find your bid in the book. Suppose that no more bids arrive, and nobody leaves.

        A seller comes who will accept $10.00 or more. What is the smallest number of shares that it must sell
        for **all 300** of yours to be filled?
      about: trades.shares
      answer: 1300
      wrong:
        300: That would do if you were first. Other bids must be filled before yours is reached.
        800: That counts those before you at $10.00. There is also a better bid, and your own shares.
        1000: That clears everything ahead of you, but leaves no shares for you.
        1100: That counts your own queue. EPSI came later than you, but look at its price.
        1600: That is the whole row at $10.00. ALFA is behind you, and there is a better bid in another row.
        1800: That fills every bid. ALFA is behind you, so its shares need not trade.
      otherwise: Add the bids at better prices, the bids before yours at $10.00, and your own.
      hints:
        - Which bids have priority over yours? Look at both prices.
        - EPSI's 200, BETA's 400 and GAMA's 400 are ahead of you. Then come your own shares.
      why: |
        There were 1,000 shares ahead of you, and then your 300. ALFA, behind you, made no difference. EPSI did:
        a later order can always pass you by paying more.
  - order: {by: DELT, side: sell, qty: 1300, price: 10.00}
  - say:
      title: Join, or step in front?
      text: |
        So a trader who is willing to wait has a choice. You can join a queue, and hope that enough shares come
        to reach you. Or you can step in front of it with a better price, and give up a cent on every share.

        On 300 shares, that cent costs $3. It is well spent if the queue would have kept you out, and wasted if
        you would have been reached anyway. Some new offers are on their way, and the choice will be yours.
  - order: {by: GAMA, side: sell, qty: 2000, price: 10.06}
  - order: {by: BETA, side: sell, qty: 200, price: 10.05}
  - order: {by: DELT, side: sell, qty: 100, price: 10.04}
  - task:
      title: No cheaper than you must
      show: [ladder, tape, ticket, orders]
      highlight: ladder
      text: |
        You want to sell the 300 shares that you bought. When you press **Check**, EPSI will buy 600 shares,
        paying up to $10.06. In a real market you would have to guess its size, but here you can count.

        **Offer your 300 shares at the highest price at which EPSI will buy them all.**
      must: {try.side: sell, try.shares: {is: 300, else: "Offer exactly your 300 shares, in all."}}
      then:
        - order: {by: EPSI, side: buy, qty: 600, price: 10.06}
      goal: {you.sold: 300, you.received: ">= 10.05", you.open: 0}
      plain: [limit]
      solution:
        - order: {side: sell, qty: 300, price: 10.05}
      wrong:
        - try: [order: {side: buy, qty: 300, price: 10.03}]
          when: {try.side: buy}
          feedback: That was a bid. You have shares to sell, so choose Sell on the ticket.
        - try: [order: {side: sell, qty: 300, price: 10.06}]
          when: {you.ask: 10.06}
          feedback: EPSI would pay $10.06, but you were behind GAMA's 2,000 shares there and it never reached you.
        - try: [order: {side: sell, qty: 300, price: 10.07}]
          when: {you.ask: "> 10.06"}
          feedback: Your offer at {you.ask} is more than EPSI will pay.
        - try: [order: {side: sell, qty: 300, price: 10.03}]
          when: {you.sold: 300, you.received: "< 10.05"}
          feedback: You sold at {you.received}, but could have asked more. You need not be first, only reached.
      hints:
        - For each price that you might choose, count the shares that would be ahead of yours.
        - EPSI's 600 can fill 300 shares of other people's and still have enough for you. How far back is that?
      why: |
        At $10.05 you stood behind DELT's 100 and BETA's 200, which left just enough for you. You stepped in
        front of the long queue, and were content to join the short one.
  - task:
      title: When you cannot count on the size
      highlight: ladder
      text: |
        Now you want to buy 200 shares, and you know less. When you press **Check**, DELT will sell to the best
        bids, for as little as $9.95, but it may bring 1,000 shares or only 600. Your order will be tried against
        both.

        **Bid for 200 shares at the lowest price that gets them all, whichever DELT does.**
      must: {try.side: buy, try.shares: {is: 200, else: "Bid for exactly 200 shares, in all."}}
      goal: {you.bought: 200, you.paid: "<= 10.01", you.open: 0}
      futures:
        - name: DELT sells only 600
          then: [order: {by: DELT, side: sell, qty: 600, price: 9.95}]
        - name: DELT sells 1,000
          then: [order: {by: DELT, side: sell, qty: 1000, price: 9.95}]
      plain: [limit]
      solution:
        - order: {side: buy, qty: 200, price: 10.01}
      wrong:
        - try: [order: {side: sell, qty: 200, price: 10.03}]
          when: {try.side: sell}
          feedback: That was an offer. This time you are the buyer.
        - try: [order: {side: buy, qty: 200, price: 10.00}]
          when: {you.bid: 10.00}
          feedback: Behind ALFA, you got only {you.bought} shares from the smaller sale. Your price must work for both.
        - try: [order: {side: buy, qty: 200, price: 9.99}]
          when: {you.bid: "< 10.00"}
          feedback: At {you.bid} you are behind all of ALFA's shares, and the smaller sale has too few left for you.
        - try: [order: {side: buy, qty: 200, price: 10.03}]
          when: {you.paid: "> 10.01"}
          feedback: You paid {you.paid}. A lower bid would have been just as far forward.
      hints:
        - Plan for the smaller sale. If you joined ALFA's queue, how many shares would reach you?
        - ALFA would take 500 of the 600, which leaves too few. Step in front of it, by as little as you can.
      why: |
        Joining ALFA would have got you only 100 shares from the smaller sale. At $10.01 you were first either
        way, and that certainty cost you $2.
  - say:
      title: The gap closes
      text: |
        If stepping in front is so cheap, everyone will do it. Buyers edge up and sellers edge down, each a cent
        ahead of the last. This competition is what keeps the spread, the gap between the best bid and the best
        offer, narrow.

        Prices here go in whole cents, so it cannot go on for ever. Watch where it ends.
  - order: {by: BETA, side: buy, qty: 600, price: 10.02}
  - order: {by: DELT, side: sell, qty: 400, price: 10.05}
  - order: {by: EPSI, side: buy, qty: 1500, price: 10.03}
  - order: {by: ALFA, side: sell, qty: 800, price: 10.04}
  - predict:
      title: One step too many
      text: |
        EPSI is now the best bid, with 1,500 shares at $10.03. You want 100 more shares, and do not care to wait
        behind so many.

        You try the move that worked before, and bid one cent more than the best bid. Look at both sides of the
        book. What is the best bid just afterwards?
      about: book.bid
      answer: 10.03
      wrong:
        10.04: That would be so if your bid waited. Is anyone already willing to sell at your price?
        10.02: EPSI's bid has not traded, so it is still above that one.
        ">= 10.05": No buyer has bid that much. The orders up there are offers.
      otherwise: Work out your price, and then see whether your bid trades or waits.
      hints:
        - Compare your price with the best offer.
        - Your bid reaches ALFA's offer, so it trades and never joins the book. Whose bid is the highest then?
      why: |
        Your bid of $10.04 reached ALFA's offer and bought at once, so EPSI is still the best bid. With a
        one-cent spread there is no room to step in front: you either queue or pay the seller's price. That is
        when an early place is worth most.
  - order: {side: buy, qty: 100, price: 10.04}
