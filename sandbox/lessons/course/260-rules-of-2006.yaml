title: "2006: the router is set free"
track: How the rules changed
aim: See why Brut dropped its fixed split by size, and follow an order under the rule that replaced it.
market:
  rulebook: brut-2006
  start: 2006-05-01 10:00
  venues: {NMC: {latency: 1s}, A: {latency: 2s}, B: {latency: 500ms}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  | | 2005 | 2006 |
  | --- | --- | --- |
  | Venues at one price | Split by shown size | Brut's choice. **Our reading:** quickest first, and it gets any excess |
  | A firm's own Cross order | All of Brut first | **Our reading:** best price first |
  | A Cross order that comes back | Does not route again | May route again. **Our reading:** it always does, within its limit |
  | Its place in the queue | From when it comes back | The same |

  The 2006 filing's main change was to **take the split out of the rules**. Brut could then improve its router
  without a new filing, and traders could no longer work out from the rules where their shares would go.
steps:
  - quote: {venue: A, ask: 10.01, ask_size: 600}
  - quote: {venue: NMC, ask: 10.01, ask_size: 300}
  - quote: {venue: B, ask: 10.01, ask_size: 100}
  - order: {id: home, by: ALFA, side: sell, qty: 200, price: 10.02}
  - say:
      title: A formula in the way
      show: [ladder, routing, tape]
      highlight: routing
      text: |
        A broker wants 2,000 shares. It sends a **Cross** order, which Brut may **route** to other venues. Three of
        them offer at $10.01: A shows 600, the Nasdaq Market Center (NMC) 300 and B 100.

        The rules of 2005 fixed the split by shown size: 1,200 to A, 600 to NMC and 200 to B. But read the time
        written on each wire. Most of the order would go to the slowest venue, whose offer is the likeliest to be
        gone when it arrives. Even if Brut knew better, it had to follow its formula.
  - say:
      title: What the 2006 filing did
      text: |
        On 13 April 2006 Nasdaq filed a change to Brut's rules, SR-NASD-2006-049. It **deleted the split by size**,
        and put no other formula in its place.

        The [new rule](/rules/4905-b-2-a/) says only that shares go, as limit orders, to venues with a better price
        than Brut's own. Nasdaq wanted Brut free to weigh speed, the chance of trading, likely hidden shares and
        cost. It also wanted the wording to match its own rule, as it planned to merge the two systems.
  - predict:
      title: How free is free?
      text: |
        Imagine that you design Brut's router under the new rule. The broker's order has a limit of $10.05. Three
        venues offer at $10.01, and ALFA offers at $10.02 on Brut.

        A colleague suggests three first moves. Which one does the new rule **not** allow?
      concept: true
      answer: worse
      choices:
        small: Send all 2,000 to B, although it shows the fewest
        old: Go on splitting 1,200, 600 and 200, as in 2005
        worse: Send all 2,000 to a very quick fourth venue that offers at $10.03
      wrong:
        small: That broke the old rule. Now size need not count at all, and B's price beats Brut's.
        old: The filing stopped requiring that split. It did not forbid it, and all three prices beat Brut's.
      hints:
        - The new rule keeps just one test of where shares may go.
        - Compare each venue's price with ALFA's.
      why: |
        However quick it is, $10.03 does not beat Brut's own $10.02. The other two moves are both lawful, and quite
        different. So **the filing no longer tells you how an order will be divided**.
  - say:
      title: Our stand-in
      text: |
        A simulator has to do something, so this part is [our reading](/rules/4905-b-2-a/), and not the filing's.
        Your answers about the split are marked against it.

        Among venues at the best price, we put **the quickest first**; ties go to the lower fee, then the larger
        size. Each in turn gets up to the size that it shows. If shares are still left over, the first venue gets
        those too, in case it is hiding more.

        Watch DELT route an order for 500.
  - order: {by: DELT, side: buy, qty: 500, price: 10.01, type: cross}
  - expect: {routes: [{venue: B, qty: 100}, {venue: NMC, qty: 300}, {venue: A, qty: 100}]}
  - say:
      title: Quickest first
      text: |
        B is only half a second away, so it gets the first 100 shares, which is all that it shows. NMC, at one
        second, gets its 300. Slow A gets only the last 100, although it shows the most.

        Now let those shares land. The venues will then show 600, 300 and 100 again, and we can go back to the
        broker with the large order.
  - advance: 2s
  - quote: {venue: A, ask: 10.01, ask_size: 600}
  - quote: {venue: NMC, ask: 10.01, ask_size: 300}
  - quote: {venue: B, ask: 10.01, ask_size: 100}
  - predict:
      title: The broker's 2,000
      text: |
        The broker, GAMA, sends its Cross order to buy 2,000 shares at $10.01. That is twice what the three venues
        show between them. In 2005, B would have been sent 200.

        On [our reading](/rules/4905-b-2-a/) of the 2006 rule, how many shares are sent to B?
      about: venues.B.routed
      answer: 1100
      wrong:
        200: That is B's tenth under the old split, which is gone.
        100: That is what B shows. After every venue has had its shown size, where do the other shares go?
        1000: That is the number left over. B gets those on top of what it shows.
        2000: B comes first, but the other two are still sent what they show.
      otherwise: Give each venue what it shows, and then give whatever is left to the quickest.
      hints:
        - Deal out the shown sizes first. How many shares does that leave, and who is first in the ranking?
        - NMC gets 300 and A gets 600. Everything else goes to B.
      why: |
        B is sent its own 100 and the 1,000 left over. A gets 600, half of what the old split gave it. The venue
        that shows the least now gets the most, because it is the quickest.
  - order: {id: big, by: GAMA, side: buy, qty: 2000, price: 10.01, type: cross}
  - say:
      title: As slow as its slowest part
      text: |
        Speed matters for a second reason. In our simulator, unfilled shares can do nothing else until the last
        venue has answered. B will turn down its extra 1,000 after half a second, but they must wait two seconds for
        A.

        We will let this order finish, and GAMA will cancel what it could not buy. Then the venues will put up new
        offers, in different sizes.
  - advance: 2s
  - cancel: big
  - quote: {venue: A, ask: 10.01, ask_size: 900}
  - quote: {venue: NMC, ask: 10.01, ask_size: 500}
  - quote: {venue: B, ask: 10.01, ask_size: 200}
  - task:
      title: Done in one second
      show: [ladder, routing, tape, ticket.cross, orders.away]
      highlight: routing
      text: |
        Your client wants as many shares as possible at $10.01, but must know the whole result within one second.

        **Send the largest single Cross order that is completely filled after one second**, on our reading of the
        router. Nothing is hidden at any venue. When you press **Check**, the clock will move on by that second, and
        an answer that takes exactly one second counts.
      must:
        try.orders: {is: 1, else: Send just one order.}
        try.side: buy
        try.type: {is: cross, else: Choose Cross as the Type.}
        try.clock: false
      then: [advance: 1s]
      goal:
        venues.A.routed: 0
        you.bought: {is: 700, else: "You bought {you.bought}. More than that can be had within the second."}
        you.paid: 10.01
      solution:
        - order: {side: buy, qty: 700, price: 10.01, type: cross}
      wrong:
        - try: [order: {side: buy, qty: 1400, price: 10.01, type: cross}]
          when: {venues.A.routed: "> 0"}
          feedback: That was large enough for part of it to go to A, and that part is still on the wire.
        - try: [order: {side: buy, qty: 700, price: 10.01}]
          when: {try.type: to_brut}
          feedback: A To Brut order never routes. Choose Cross as the Type.
        - try: [order: {side: buy, qty: 200, price: 10.01, type: cross}]
          when: {you.bought: 200, you.routed: 200}
          feedback: That uses only B. Another venue also answers within the second.
      hints:
        - Which venues answer in time, and at what size would the router start on one that does not?
        - The router fills B and then NMC before it sends anything to A. Add up what those two show.
      why: |
        B filled 200 and NMC 500, and A was never asked. The 2005 rules took no account of speed. They would have
        sent part of this order to A, and kept your client waiting two seconds.
  - quote: {venue: A, ask: 10.04, ask_size: 500}
  - quote: {venue: B, ask: 10.01, ask_size: 200}
  - quote: {venue: NMC, ask: 10.03, ask_size: 300}
  - say:
      title: Two rules that disagree
      text: |
        In 2005 a firm trading for itself, as **principal**, took all that it could on Brut before its Cross order
        routed. And the order made only one trip.

        The new rule sends shares to better prices, and lets those that come back [route again](/rules/4905-b-2-b/).
        Yet the filing left the old description of a Cross order standing. [Our reading](/rules/4905-b-2-a/) is that
        the later text wins: **the best price goes first, wherever it is, and the order keeps going** while any
        price is within its limit.
  - predict:
      title: Step by step
      text: |
        The offers are now at four different prices: three at the other venues, and ALFA's on Brut. As principal,
        you send a Cross order to buy 600 shares, with a limit of $10.04. Nobody changes an offer while it travels.

        On our reading, how many shares do you buy from NMC?
      about: venues.NMC.filled
      answer: 200
      wrong:
        0: That is the 2005 answer, with its single trip. Now the order comes back from B and carries on.
        300: NMC shows that many, but count what you have already bought at better prices, on Brut too.
        400: Brut's own offer is cheaper than NMC's, so the order takes that on its way.
        100: A shows more, but its price is worse. NMC gets its turn before A does.
      otherwise: List the four offers from the cheapest up, and fill your 600 shares in that order.
      hints:
        - Put the four offers in order of price, counting Brut's as one of them.
        - B supplies 200 at $10.01, and ALFA 200 at $10.02. How many do you still need?
      why: |
        You bought 200 on B, came back for ALFA's 200, and went out again for 200 on NMC. In 2005 you would have
        bought from ALFA and then B, and the last 200 would have stayed on Brut as a bid.
  - order: {side: buy, qty: 600, price: 10.04, type: cross, capacity: principal}
  - advance: 2s
  - say:
      title: What did not change
      text: |
        An order that comes back and has nowhere left to go waits in Brut's book. There, a plain Cross order
        [stays put](/rules/4905-b-2-c/), whatever the other venues do later.

        Its place in the queue dates from **when it came back**, as in 2005. Nasdaq's own system counted from when
        the order first arrived. The filing admits the difference, and says that it was not worth the cost of
        changing, with the two systems about to be merged. You will test that shortly. First, some bids are about to
        arrive.
  - quote: {venue: B, bid: 9.99, bid_size: 200}
  - quote: {venue: NMC, bid: 9.97, bid_size: 300}
  - quote: {venue: A, bid: 9.95, bid_size: 500}
  - order: {by: BETA, side: buy, qty: 100, price: 9.98}
  - task:
      title: One order, several trips
      highlight: ticket
      text: |
        A client wants to **sell 600 shares with one order**, using the best bids anywhere. **Set the highest limit
        that still sells all 600** at the bids that you see now.

        We will try it twice. In one future the bids hold. In the other, one of them falls before you reach it, and
        the unsold shares should wait on Brut at your limit.
      must:
        try.orders: {is: 1, else: "Use one order. Under these rules it can make more than one trip."}
        try.side: sell
        try.qty: {is: 600, else: The client has 600 shares to sell.}
        try.clock: false
      futures:
        - name: The bids hold
          then: [advance: 5s]
          goal: {you.sold: 600}
        - name: NMC's bid falls to $9.90
          then:
            - advance: 1s
            - quote: {venue: NMC, bid: 9.90, bid_size: 300}
            - advance: 4s
          goal: {you.sold: 300, you.open: 300, you.ask: 9.97}
          feedback: When NMC's bid fell, your limit of {try.price} was lower than the client wanted.
      solution:
        - order: {side: sell, qty: 600, price: 9.97, type: cross}
      wrong:
        - try: [order: {side: sell, qty: 600, price: 9.97}]
          when: {try.type: to_brut}
          feedback: A To Brut order cannot reach the other venues, where most of the bids are.
        - try: [order: {side: sell, qty: 600, price: 9.99, type: cross}]
          when: {try.side: sell, try.price: "> 9.97"}
          feedback: Your order stopped at its limit with {you.sold} sold. Count down the bids until you have 600.
        - try: [order: {side: sell, qty: 600, price: 9.95, type: cross}]
          when: {try.side: sell, try.price: "< 9.97"}
          feedback: The best bids take all 600 before you get as low as {try.price}. That limit gives away more than it needs to.
      hints:
        - Go down the bids from the best, Brut's included, and see where the client's shares run out.
        - B takes 200, BETA 100 and NMC 300. Send a Cross order with NMC's price as its limit.
      why: |
        One order sold on B, on Brut and on NMC, in order of price. Had NMC's bid fallen, your limit would have kept
        the last 300 from A's $9.95. That the order went out a second time, after B, is [our
        reading](/rules/4905-b-2-b/).
  - quote: {venue: NMC, ask: none}
  - quote: {venue: B, ask: 10.00, ask_size: 300}
  - order: {id: late, side: buy, qty: 300, price: 10.00, type: cross}
  - predict:
      title: Back from a wasted trip
      highlight: routing
      text: |
        Your Cross order to buy 300 at $10.00 is on its way to B. Before it gets there, B's offer vanishes, and ALFA
        bids $10.00 for 200 on Brut. Your shares come back, and wait at $10.00 too.

        Then DELT sells 300 shares on Brut at that price. How many of them do you buy?
      about: you.bought
      answer: 100
      wrong:
        300: You sent your order first, but shares that are away hold no place in Brut's queue.
        0: ALFA is ahead of you, but it does not want all that DELT is selling.
        150 or 180: Orders at one price do not share. The first is filled in full before the second gets any.
      otherwise: Decide who is first in the queue, and fill that order before the other.
      hints:
        - From which moment does Brut count your place in the queue?
        - ALFA was waiting before your shares came back, so its 200 trade first.
      why: |
        ALFA bought 200 and you got the last 100. The wasted trip cost you your place, just as it would have in
        2005. In the next lesson you will try the same thing on Nasdaq's own system.
  - quote: {venue: B, ask: none}
  - advance: 200ms
  - order: {by: ALFA, side: buy, qty: 200, price: 10.00}
  - advance: 1s
  - order: {by: DELT, side: sell, qty: 300, price: 10.00}
