title: Brut beside the Nasdaq Market Center
track: How the rules changed
aim: Find where Nasdaq's own book treats the same orders differently, and who gains by it.
market: {rulebook: nmc-2005, start: 2005-05-02 10:00, venues: {A: {latency: 2s}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  | | Brut | Nasdaq Market Center |
  | --- | --- | --- |
  | A trade comes out of | The reserve first | The part that matched |
  | An order with reserve | Keeps its place | Refreshes, at the back (our reading) |
  | A firm's own orders | Wait their turn | Meet each other first, unless marked I or Y |
  | Back from a route | A new time stamp | The original time stamp |
  | A pegged bid (our readings) | Only rises | Rises and falls |

  That is the end of the course. You began by reading a book, and can now tell two sets of rules apart by who gets
  the trade. Put it to use in [the challenges](/challenges/), or open [the rules](/rules/) and test one of our
  readings for yourself.
steps:
  - order: {id: ALFA, by: ALFA, side: buy, qty: 1000, price: 10.00, display: 300}
  - order: {id: BETA, by: BETA, side: buy, qty: 400, price: 10.00}
  - say:
      title: One owner, two books
      show: [ladder.hidden, tape]
      highlight: ladder
      text: |
        After buying Brut, Nasdaq went on running its own system, the **Nasdaq Market Center**. A broker in 2005
        could send the same order to either. Both put price first and then time, so did the choice matter?

        It did. Until now the Market Center has been a venue at the end of a wire. In this last lesson it is **the
        book in front of you**, and you will meet the places where the same orders end in different trades.
  - say:
      title: Which part shrinks?
      text: |
        ALFA bids for 1,000 shares. It shows 300 and hides 700 in **reserve**, drawn hatched. BETA is behind it with
        400, all shown.

        On Brut a trade comes out of the reserve first, so after a small sale ALFA would still show 300 and still be
        first. Footnote 12 of Brut's filing points out that Nasdaq does otherwise: it takes the shares from **the part
        that matched**.

        Watch ALFA's shown block as DELT sells 200.
  - order: {by: DELT, side: sell, qty: 200, price: 10.00}
  - expect: {orders: {ALFA: {shown: 100, reserve: 700}}}
  - say:
      title: The refresh
      text: |
        ALFA now shows 100, and its reserve is untouched. When the shown part is used up, Nasdaq will **refresh** it
        with another 300 from the reserve.

        Where do those shares stand in the queue? The filings do not say.
        [Our reading](/rules/reading-refreshing-from-reserve/) is that newly shown shares go **to the back** of the
        shown ones, while the reserve that is left keeps its old place among reserves. The next answer is marked on
        that reading.
  - predict:
      title: Two more sellers
      text: |
        DELT sells another 100 shares at $10.00. A moment later, in a separate order, GAMA sells 300 at the same
        price.

        Follow the queue through the first sale, and see how it stands before the second. How many shares does BETA
        buy altogether?
      about: orders.BETA.filled
      answer: 300
      wrong:
        0: That is what would happen on Brut, where ALFA stays in front. Here DELT uses up ALFA's shown part.
        400: BETA wants that many, but ALFA's last 100 shown shares are still ahead of it for the first sale.
        100: DELT's shares go to ALFA. The question is who is first when GAMA arrives.
        200: GAMA's shares are not divided. Whoever is first in the queue takes all that it wants.
      otherwise: Give DELT's shares to the front of the queue, refresh ALFA, and only then hand out GAMA's.
      hints:
        - What is left of ALFA's shown part after DELT's sale, and what does Nasdaq do about it?
        - ALFA's new shown shares go behind BETA before GAMA's order arrives.
      why: |
        DELT used up ALFA's shown part, and the refresh put ALFA behind BETA, who took all of GAMA's 300. On Brut,
        BETA would have bought nothing. A large hidden order is better off on Brut, and whoever is behind it is
        better off here.
  - order: {by: DELT, side: sell, qty: 100, price: 10.00}
  - order: {by: GAMA, side: sell, qty: 300, price: 10.00}
  - say:
      title: Your own customers first
      text: |
        Now you are a broker with many customers. One of them is bidding, and another wants to sell. You would like
        them to trade with each other, so that both are served.

        Brut gives you no help: your bid waits its turn. On Nasdaq, an incoming order
        [meets **its own firm's orders first**](/rules/4710-b-1-b-ii-a/) at the best price, wherever they stand in
        the queue. This is called **internalising**. Your customer's bid for 200 is about to join the back.
  - order: {side: buy, qty: 200, price: 10.00}
  - predict:
      title: Who is passed over?
      text: |
        Read the queue at $10.00: BETA, then ALFA, then you. For your second customer, you now send an order to sell
        400 shares at $10.00.

        Hand the shares out under Nasdaq's rule. How many of the 400 does ALFA buy?
      about: trades.3.qty
      answer: 100
      wrong:
        300: That is plain time order, as on Brut. Here one bid jumps the queue.
        200: Your own bid goes first, but BETA is still ahead of ALFA for what is left.
        0: Your own bid goes first, but it and BETA's do not use up the whole order.
      otherwise: Fill your own bid first, and then go through the others in time order.
      hints:
        - The seller is your firm. Which bid does that put first, and who comes next?
        - Your bid takes 200, and BETA takes its last 100.
      why: |
        Your bid came last and traded first. BETA then took 100, leaving ALFA 100 where Brut would have given it
        300. The rule suits a large broker, at the expense of those who queued.
  - order: {side: sell, qty: 400, price: 10.00}
  - say:
      title: When you would rather not
      show: [ladder.hidden, tape, ticket.aiq, orders]
      highlight: ticket
      text: |
        If both orders are your firm's own, and not its customers', meeting yourself is worse than useless. No
        shares change owner, and the tape shows a trade that may mislead others.

        So Nasdaq lets you mark an order with a letter, or **flag**, in the ticket's **Own orders** box. The flag
        **I** switches off the queue jumping: your orders can still meet, but only in their turn. The flag **Y**
        forbids them to meet at all: the incoming order skips yours and trades with the others at that price.
  - cancel: ALFA
  - order: {by: BETA, side: buy, qty: 200, price: 10.00}
  - order: {id: mine, side: buy, qty: 300, price: 10.00}
  - order: {id: GAMA, by: GAMA, side: buy, qty: 500, price: 10.00}
  - task:
      title: Sell past yourself
      highlight: ladder
      text: |
        Here is a new queue. One trader at your firm has a bid in it, and has waited all morning for that place.
        Another needs to sell.

        **Sell 400 shares at $10.00 to other firms, and leave your bid whole and in its place.** When you press
        **Check**, DELT will sell 300 shares, and your bid should get them all.
      must:
        you.bought: {is: 0, else: "You bought {you.bought} of the shares yourself."}
        you.sold: 400
        you.received: 10.00
      then: [order: {by: DELT, side: sell, qty: 300, price: 10.00}]
      goal:
        you.bought: {is: 300, else: "Your bid got {you.bought} of DELT's shares. It needed to stay whole, and ahead of GAMA."}
        you.paid: {is: 10.00, else: "You got back in front only by paying more. Keep the place that you had."}
        you.open: 0
      solution:
        - order: {side: sell, qty: 400, price: 10.00, aiq: Y}
      also:
        - try: [order: {side: sell, qty: 200, price: 10.00, aiq: I}, order: {side: sell, qty: 200, price: 10.00, aiq: Y}]
      wrong:
        - try: [cancel: mine, order: {side: sell, qty: 400, price: 10.00}, order: {side: buy, qty: 300, price: 10.00}]
          when: {try.cancels: "> 0"}
          feedback: Cancelling kept your orders apart, but threw away your place ahead of GAMA.
        - try: [order: {side: sell, qty: 400, price: 10.00}]
          when: {try.side: sell, try.aiq: none, try.changes: 0, you.sold: "> 0"}
          feedback: With no flag, your sale went straight to your own bid.
        - try: [order: {side: sell, qty: 400, price: 10.00, aiq: I}]
          when: {try.side: sell, try.aiq: I, you.sold: "> 200"}
          feedback: With I, your bid waited its turn. But its turn came after BETA's 200, and you met yourself anyway.
      hints:
        - In plain time order, would a sale of this size reach your own bid? That decides which flag you need.
        - Leave the bid alone. Sell 400 at $10.00 with Own orders set to Y.
      why: |
        Your sale went to BETA, skipped your own bid, and finished with GAMA. That left your bid at the front, ready
        for DELT. Brut has no such flag.
  - quote: {venue: A, ask: 10.02, ask_size: 300}
  - order: {side: buy, qty: 300, price: 10.02, type: cross}
  - say:
      title: Nasdaq's router
      show: [ladder.hidden, routing, tape, ticket.aiq, ticket.cross, orders.away]
      highlight: routing
      text: |
        A filing published in April 2005 gave Nasdaq a router too. Its ticket offers **Limit (Routable)**, the usual
        choice, which goes to any better price elsewhere, and **Limit (Do not route)**, which stays here.

        You have just sent a routable bid for 300 at $10.02, and it is on its way to venue A. While away it is not
        in the book. But if it comes back unfilled, it
        [keeps the **time stamp of its first arrival**](/rules/4714-c/), where Brut would give it a new one.
  - predict:
      title: The same wasted trip
      text: |
        A's offer vanishes before your shares get there. While they are still away, ALFA bids $10.02 for 200 here,
        and then BETA for 200. Your 300 come back and wait at the same price.

        Then DELT sells 400 shares at $10.02. How many does ALFA buy?
      about: orders.later.filled
      answer: 100
      wrong:
        200: ALFA was in the book before your shares came back, which would settle it on Brut. Whose time stamp is older?
        0: You are first, but you do not want all that DELT is selling.
        50: ALFA and BETA do not share what is left. ALFA's bid is the older.
      otherwise: Put the three bids in order of time stamp, and hand out the 400 from the front.
      hints:
        - Rank the three bids by when each first reached Nasdaq.
        - Your order arrived before either of the others, so its 300 shares trade first.
      why: |
        Your order came back and went in ahead of two bids that were already showing. You bought 300, and ALFA only
        100. On Brut you would have been last, and bought nothing.
  - quote: {venue: A, ask: none}
  - advance: 1s
  - order: {id: later, by: ALFA, side: buy, qty: 200, price: 10.02}
  - order: {id: last, by: BETA, side: buy, qty: 200, price: 10.02}
  - advance: 1s
  - order: {by: DELT, side: sell, qty: 400, price: 10.02}
  - say:
      title: A time stamp holds no shares
      text: |
        The old time stamp protects your place among the bids. It does nothing to hold the offers that you left
        behind, and anyone may take those while you are away.

        On Brut, a customer's order may not pay more than another venue is asking. The Market Center's filing has no
        such guard for stocks listed on Nasdaq, like this one. So you may choose between a dearer offer here and a
        cheaper one a trip away. Two offers are about to appear.
  - order: {by: GAMA, side: sell, qty: 300, price: 10.05}
  - quote: {venue: A, ask: 10.04, ask_size: 300}
  - task:
      title: A bird in the hand
      highlight: routing
      text: |
        Your firm must have **exactly 300 shares, for no more than $10.05 each**, and cares far more about getting
        them than about a cent.

        Place an order that is sure to get them. In one future, both offers stay. In the other, both are gone one
        second from now.
      must: {try.side: buy, try.clock: false}
      goal: {you.bought: 300, you.paid: "<= 10.05", you.open: 0}
      futures:
        - name: Both offers are gone in a second
          then:
            - advance: 1s
            - quote: {venue: A, ask: none}
            - order: {by: DELT, side: buy, qty: 300, price: 10.05, tif: ioc}
            - advance: 2s
        - name: Both offers stay
          then: [advance: 3s]
      plain: true
      solution:
        - order: {side: buy, qty: 300, price: 10.05}
      wrong:
        - try: [order: {side: buy, qty: 300, price: 10.05, type: cross}]
          when: {you.routed: "> 0"}
          feedback: Your order was routable, so it set off for A's cheaper offer. It came back to find GAMA's gone too.
        - try: [order: {side: buy, qty: 300, price: 10.04}]
          when: {try.side: buy, you.routed: 0, you.bought: 0}
          feedback: Your order stayed here, but its limit does not reach the offer that is here.
      hints:
        - Look at the ticket's Type. Where would that order go first, and how long would it be away?
        - Choose Limit (Do not route), and pay GAMA's price.
      why: |
        You bought from GAMA at once, paying $3 more than A was asking to be sure of the shares. An ordinary limit
        order never leaves Brut. On Nasdaq it routes unless you say otherwise.
  - quote: {venue: A, bid: 10.01, bid_size: 500}
  - order: {id: peg, side: buy, qty: 100, peg: regular}
  - predict:
      title: One last difference
      highlight: ladder
      text: |
        You have placed a **pegged** bid, which follows the best bid by itself, and it has joined ALFA and BETA at
        $10.02. On Brut, as we read its rules, such a bid only ever rises. On
        [our reading of Nasdaq's](/rules/4701-mm/), it moves both ways, and follows Nasdaq's own book alone.

        ALFA and BETA now cancel their bids. At what price does yours end up?
      about: orders.peg.price
      answer: 10.00
      wrong:
        10.02: That is where Brut would leave it, alone at the top. Here it can come down, and it does not follow itself.
        10.01: That is venue A's bid. This peg looks only at the book in front of you.
      otherwise: Find the best bid that is left in this book, not counting your own.
      hints:
        - Which bids can this peg see, once those two have gone?
        - Leave out venue A and your own order. GAMA's bid is the best that remains.
      why: |
        Your bid dropped to GAMA's $10.00. Two systems with one owner, both run on price and time, have now given
        you different answers again and again. On any exchange, it pays to read the rules.
  - cancel: later
  - cancel: last
