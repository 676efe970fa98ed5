title: The Hunter
track: The filing's worked examples
aim: Wait without being seen, take shares wherever they appear, and learn what hiding costs.
market: {venues: {NMC: {latency: 1s}, A: {latency: 1s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - A **Hunter** is a limit order that shows nothing. It is in no quote, so it moves neither the NBBO nor a peg.
  - It trades with orders that come to Brut, and routes to any venue that quotes its price or better, as often as
    it needs to. What comes back hides again.
  - It waits until it is filled, is cancelled or runs out of time.
  - At its price it is **last in line**, behind even orders that came later. A better price still goes first.

  A Hunter hides everything. The next order shows one price, and hides a keener one behind it.
steps:
  - quote: {venue: NMC, bid: 10.00, bid_size: 500, ask: 10.02, ask_size: 500}
  - quote: {venue: A, bid: 9.98, bid_size: 300, ask: 10.04, ask_size: 300}
  - order: {id: a, by: ALFA, side: buy, qty: 300, price: 9.99}
  - order: {id: d, by: DELT, side: sell, qty: 400, price: 10.03}
  - say:
      title: A bid is also a message
      show: [ladder.hidden, routing, orders.away, tape]
      highlight: routing
      text: |
        You trade for a fund that means to buy a great deal of XYZ this week, starting with 1,000 shares at up to
        $10.01. The best bid anywhere is $10.00, on the Nasdaq Market Center (NMC).

        If you show a bid of $10.01, everybody learns that a keener buyer has arrived. Other buyers may raise
        their bids, and sellers may hold out for more. Reserve would hide most of your size, but the price would
        still be on show. You would like to hide that too.
  - say:
      title: Nothing on show
      highlight: ladder
      text: |
        A **Hunter** is a limit order that shows no shares at all. It waits inside Brut for a price that it can
        accept.

        If a seller comes to Brut at that price or better, the two trade. If another venue offers that price or
        better, Brut **routes** the Hunter there, sending all that is left of it. Shares that come back go into
        hiding again.

        We draw Hunters in the book with a dotted outline, so that you can follow them. Other traders see nothing.
  - say:
      title: The filing's example
      text: |
        The filing, Release 34-51078, has a Hunter among its examples of order types. The market is $10.00 bid and
        $10.02 offered, and a Hunter arrives to buy at $10.01. Nobody is selling so cheaply, so it waits.

        That will be your order. The filing also lets it run out of time, so we shall give it a **time limit** of
        five minutes. The five minutes, all the sizes and all the {either other prices|prices} are ours.
  - order: {id: h, side: buy, qty: 1000, price: 10.01, type: hunter, tif: gtt, until: 5m}
  - expect: {nbbo: {bid: 10.00, ask: 10.02}, routes: []}
  - predict:
      title: Can anyone follow you?
      highlight: ladder
      text: |
        Your Hunter is in place, and will pay more than any other buyer in the market. Let us test its cover.

        BETA is about to send Brut a **pegged** bid for 200 shares: one whose price Brut keeps level with the best
        bid shown here or on NMC. BETA sets no limit on it. At what price will BETA's bid sit?
      about: orders.p.price
      answer: 10.00
      wrong:
        10.01: That would give you away. A peg follows bids that are shown, and how many shares do you show?
        9.99: That is the best bid shown on Brut. The peg looks at NMC too.
        10.02: That is the best offer. This peg follows the bids.
      otherwise: Find the highest bid that other traders can see, on Brut or on NMC.
      hints:
        - Which bids can BETA's peg see?
        - Leave out your dotted order, and compare ALFA's bid with NMC's.
      why: |
        BETA joins NMC's bid at $10.00. A shown bid of $10.01 would have drawn it up beside you. A Hunter is in
        no quote, so there is nothing to follow.
  - order: {id: p, by: BETA, side: buy, qty: 200, peg: regular}
  - predict:
      title: A seller comes to Brut
      highlight: ladder
      text: |
        GAMA wants to sell 200 shares. It sees a best bid of $10.00 and a best offer of $10.02, so it decides to
        offer at $10.01 on Brut, and to wait there for a buyer.

        Just after GAMA's order arrives, how many of its shares will be on offer in Brut's book?
      about: orders.g.shown
      answer: 0
      wrong:
        200: That is what GAMA expects. But its offer is shown only if nobody on Brut will buy at that price.
        800: That is what will be left of your Hunter. The question asks about GAMA's shares.
        400: That is DELT's offer. Count only GAMA's shares.
      otherwise: Decide first whether GAMA's order waits or trades. Only what does not trade goes on show.
      hints:
        - Is there a buyer on Brut that GAMA cannot see?
        - Your Hunter will pay GAMA's price, and wants more shares than GAMA has.
      why: |
        None. GAMA's offer never appeared, because your Hunter bought all 200 as it arrived. The quotes have not
        moved. The only clue is on the tape: a trade at $10.01, where no bid was showing.
  - order: {id: g, by: GAMA, side: sell, qty: 200, price: 10.01}
  - predict:
      title: A seller somewhere else
      highlight: routing
      text: |
        The next seller does not come to Brut. Venue A is about to offer 300 shares at $10.01, which equals your
        limit without beating it. NMC still offers 500 at $10.02.

        Look at what is left of your Hunter. How many shares will Brut route to other venues?
      about: routes.shares
      answer: 800
      wrong:
        0: An Aggressive Cross would wait for a better price. A Hunter goes for an equal one too.
        300: That is what A shows. Brut sends all that is left, in case A has more hidden.
        1000: You have already bought some from GAMA. Only what is left can travel.
        500: That is how many will come back. The question asks how many set out.
      otherwise: Take what you have bought from your 1,000, and ask whether A's price is one that you can accept.
      hints:
        - Will a Hunter travel for an equal price, and how much of an order goes on a trip?
        - It will, and everything goes but the 200 that you have bought.
      why: |
        All 800 are on the wire to A, and your dotted block has left the book. Nothing went to NMC, whose price is
        past your limit.
  - quote: {venue: A, ask: 10.01, ask_size: 300}
  - say:
      title: Back into hiding
      highlight: routing
      text: |
        In a second, A will sell you its 300, and send back 500. A Cross order would put those on show. A Hunter
        hides them again, so the best bid anywhere will still be $10.00.

        Hiding does have a drawback here. A seller on another venue has no reason to come to Brut for a bid that
        nobody can see. That is why the Hunter must do the travelling. Watch the 500 come home as you go on.
  - advance: 1s
  - predict:
      title: The hunt goes on
      highlight: routing
      text: |
        You have 500 shares, and are hunting for 500 more. One second of your order's five minutes has gone. Here
        is all that the next ten minutes hold.

        - Straight away, A offers 100 at $10.01.
        - After two minutes, NMC offers 150 at $10.01.
        - After six minutes, A offers 400 at $10.01.

        How many shares will the order have bought by the end, counting the 500?
      about: orders.h.filled
      answer: 750
      wrong:
        1000: It would take the last offer if it were still there. How long did we give it?
        1150: The order is for only 1,000 shares, and it has a time limit too.
        500: A Hunter is not limited to one trip. It goes whenever its price appears.
        600: That is one more trip. There is nothing to stop it from making another.
        250: Those are the new purchases. Add the 500 that you already have.
      otherwise: Add each offer that appears while the order is still alive.
      hints:
        - A Hunter may travel any number of times, but yours does not live for ever.
        - The order ends five minutes after it was entered. Only the first two offers come in time.
      why: |
        It went out twice more, for 100 and for 150. At five minutes its time ran out, and the last 250 shares
        were dropped, so nobody went for A's final offer. A time limit stops a forgotten order from trading later.
  - quote: {venue: A, ask: 10.01, ask_size: 100}
  - advance: 2m
  - quote: {venue: NMC, ask: 10.01, ask_size: 150}
  - advance: 4m
  - quote: {venue: A, ask: 10.01, ask_size: 400}
  - advance: 4m
  - say:
      title: Beside the filing
      text: |
        You have played every part of the filing's example: the wait, a trade on Brut, a route, the return to
        hiding, further routes and the time-out. You bought 750 shares, and never showed a bid.

        Now for the cost. Brut wants traders to show their orders, since shown prices are what bring in business.
        So at any one price, **shown shares trade first, then reserve, and Hunters last of all**, even if a Hunter
        was there first.
      filing:
        where: Release 34-51078, Order Types, the example of a Hunter order
        rows:
          - {label: Shares shown while it waits, filing: 0, fact: orders.h.shown, step: The filing's example}
          - {label: Price paid to a seller on Brut, filing: 10.01, fact: trades.1.price}
          - {label: Price at which it is routed, filing: 10.01, fact: routes.1.price}
          - {label: Shares shown on its return, filing: 0, fact: orders.h.shown, step: Back into hiding}
          - {label: Routes for two later offers, filing: 2, fact: routes.count, step: The hunt goes on}
          - {label: When its time is up, filing: expired, fact: orders.h.status}
  - cancel: p
  - quote: {venue: A, bid: 9.98, bid_size: 300, ask: 10.06, ask_size: 300}
  - quote: {venue: NMC, bid: 9.99, bid_size: 500, ask: 10.05, ask_size: 500}
  - order: {id: h2, side: buy, qty: 400, price: 10.00, type: hunter}
  - order: {by: BETA, side: buy, qty: 500, price: 10.00, display: 200}
  - order: {by: GAMA, side: buy, qty: 100, price: 10.00}
  - predict:
      title: First to arrive
      highlight: ladder
      text: |
        Here is a fresh line of buyers at $10.00. Your new Hunter, for 400 shares, came first. Then came BETA,
        which wants 500 and shows 200 of them. GAMA came last, and shows all of its 100.

        DELT is about to sell 750 shares at $10.00. How many of them do you buy?
      about: orders.h2.filled
      answer: 150
      wrong:
        400: You came first, but time counts only among orders of the same kind. Others show shares, or hold reserve.
        450: Your order is not that large, and BETA's reserve goes ahead of you as well.
        250: BETA goes ahead of you, and so does GAMA, though it came last.
        0: You are last, but the others do not want all of DELT's shares.
      otherwise: Give DELT's shares to the shown bids, then to the reserve, and see what is left.
      hints:
        - List the shares that go ahead of a Hunter at its own price.
        - There are 300 shown and 300 in reserve. You get what remains of the 750.
      why: |
        The 300 shown shares went first, then BETA's 300 in reserve, and you had the last 150. A smaller seller
        would have left you with nothing.
  - order: {by: DELT, side: sell, qty: 750, price: 10.00}
  - say:
      title: Your turn to hunt
      text: |
        Being last matters only among orders at the same price. Between different prices, the better one goes
        first, whether it is shown or not.

        We shall cancel your Hunter and bring in some new bids. The ticket's Type box will include Hunter, along
        with two orders that also keep watch on other venues. Your first customer is a seller.
  - cancel: h2
  - cancel: d
  - order: {by: BETA, side: buy, qty: 900, price: 10.00, display: 200}
  - order: {by: DELT, side: sell, qty: 400, price: 10.06}
  - task:
      title: Leave without a sound
      show: [ladder.hidden, routing, orders.away, tape, ticket.display, ticket.aggressive_cross,
             ticket.super_aggressive_cross, ticket.hunter]
      highlight: ladder
      text: |
        A large shareholder wants to sell 600 shares, and fears that any sign of selling will frighten buyers off.
        **Be ready to sell them to anyone who bids $10.03 or more, on any venue, without ever showing a share.**
        Do not sell for less.

        Place your order and press **Check**. We shall send it some buyers.
      must: {try.side: sell, you.open: 600}
      goal: {you.most_shown: 0}
      futures:
        - name: A buyer comes to Brut for 200, and then A bids $10.03 for 400
          then:
            - order: {by: GAMA, side: buy, qty: 200, price: 10.03}
            - quote: {venue: A, bid: 10.03, bid_size: 400}
            - advance: 1s
          goal: {you.sold: 600, you.received: 10.03}
        - name: Venue A bids only $10.02
          then: [quote: {venue: A, bid: 10.02, bid_size: 400}, advance: 1s]
          goal: {you.sold: 0}
      solution:
        - order: {side: sell, qty: 600, price: 10.03, type: hunter}
      wrong:
        - try: [order: {side: sell, qty: 600, price: 10.03, type: super_aggressive_cross, display: 0}]
          when: {try.side: sell, try.display: 0, you.rejected: "> 0"}
          feedback: Brut rejected that order, because Show cannot be 0. Hiding everything takes a type of its own.
        - try: [order: {side: sell, qty: 600, price: 10.03, type: super_aggressive_cross, display: 1}]
          when: {try.side: sell, try.display: not none}
          feedback: Reserve hides most of your size, but some shares must always show, and they give away your price.
        - try: [order: {side: sell, qty: 600, price: 10.03, type: super_aggressive_cross}]
          when: {try.side: sell, you.most_shown: "> 0"}
          feedback: Your offer went on show in the book, which is just what the shareholder feared.
        - try: [order: {side: sell, qty: 600, price: 10.02, type: hunter}]
          when: {try.side: sell, try.price: "< 10.03"}
          feedback: A limit of {try.price} lets you sell too cheaply. A Hunter leaves for a bid that only equals it.
        - try: [order: {side: sell, qty: 600, price: 10.04, type: hunter}]
          when: {try.side: sell, try.price: "> 10.03"}
          feedback: You stayed hidden, but a limit of {try.price} turns away the buyers who bid $10.03.
      hints:
        - Several types will travel to a bid on another venue. Which of them waits unseen?
        - Leave Show empty. It is the Type that hides the order, and the price is the shareholder's lowest.
        - Sell 600 at $10.03, with the Type set to Hunter.
      why: |
        You sold 200 on Brut and 400 on A, all at $10.03, and no offer of yours ever appeared in a quote.
  - quote: {venue: A, bid: 9.98, bid_size: 300}
  - task:
      title: Unseen, and first
      highlight: ladder
      text: |
        Back to your fund, which wants 300 more shares. A seller of 300 is on the way to Brut, and will take as
        little as $9.95. But look at who else is waiting.

        **Place a bid that shows nothing and will get all 300 of that seller's shares, at the lowest price that
        does it.** Do not buy from the offers. The seller arrives when you press **Check**.
      must:
        try.side: buy
        you.bought: {is: 0, else: "Your bid reached an offer, and bought at once. Wait for the seller, at a lower price."}
        you.away: {is: 0, else: "Your bid reached an offer on another venue, and left Brut. It must be here for the seller."}
      then: [order: {by: GAMA, side: sell, qty: 300, price: 9.95}]
      goal: {you.bought: 300, you.most_shown: 0, you.paid: 10.01, you.open: 0}
      solution:
        - order: {side: buy, qty: 300, price: 10.01, type: hunter}
      wrong:
        - try: [order: {side: buy, qty: 300, price: 10.01}]
          when: {try.side: buy, you.most_shown: "> 0"}
          feedback: Your bid was on show, so the whole market learnt of it. The fund wants it hidden.
        - try: [order: {side: buy, qty: 300, price: 10.00, type: hunter}]
          when: {try.type: hunter, you.bid: 10.00, you.bought: 0}
          feedback: At BETA's price you are behind its shown shares and its reserve, and the seller never reached you.
        - try: [order: {side: buy, qty: 300, price: 9.95, type: hunter}]
          when: {try.type: hunter, you.bid: "< 10.00", you.bought: 0}
          feedback: The seller would have taken so little, but went first to the buyers who pay more.
        - try: [order: {side: buy, qty: 300, price: 10.03, type: hunter}]
          when: {try.type: hunter, you.paid: "> 10.01"}
          feedback: You got the shares, but paid {you.paid}. A lower bid would still have been first in line.
      hints:
        - A Hunter loses every tie. What is the one thing that can put it in front?
        - You must beat BETA's price, by as little as you can.
        - Buy 300 at $10.01 as a Hunter.
      why: |
        Price comes before everything else, so your unseen $10.01 went ahead of BETA's shown $10.00. Staying
        hidden and being first cost you a cent a share.
