title: Pegged orders
track: The filing's worked examples
aim: Have Brut keep your bid level with a moving market, and know when it will stop following.
market: {venues: {NMC: {}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - The same shares trade at several **venues**. The **Nasdaq inside** is the best bid and offer on the Nasdaq
    Market Center and Brut together.
  - A **regular peg** to buy rests at the inside bid, and follows it up. One to sell follows the inside offer
    down.
  - Its price is a **peg limit**. On reaching that, it becomes an ordinary limit order for good.
  - On [our reading](/rules/4901-r/), each move takes a new time stamp, and a peg never moves back. To bring it
    back, enter it afresh.

  A regular peg only keeps level. The next lesson is about pegs that keep ahead.
steps:
  - quote: {venue: NMC, bid: 10.00, bid_size: 500, ask: 10.01, ask_size: 500}
  - say:
      title: Brut is not alone
      show: [ladder, routing]
      highlight: routing
      text: |
        The same shares can be traded in several places, called **venues**, each with its own book. Brut is one.
        Another is Nasdaq's own, the **Nasdaq Market Center**, or **NMC**.

        Each venue announces its best bid and best offer, which together are its **quote**. Under Venues you can
        see NMC's: $10.00 bid, $10.01 offered. Brut's book is empty for now.

        Take the higher bid and the lower offer of NMC and Brut, and you have the **Nasdaq inside**: the inside
        bid and the inside offer.
  - say:
      title: Tired of chasing
      text: |
        You are buying for a pension fund that is content to wait, so long as its bid is as good as anyone's. But
        each time the inside bid rises, yours is left behind until you notice and change it.

        A **pegged order**, or **peg**, has Brut do that for you. A **regular peg** to buy rests on Brut at the
        inside bid, and follows it up. You may add a **peg limit**, the most that you will pay. If the order gets
        there, it stops, and is an ordinary limit order for good.
  - order: {id: p, side: buy, qty: 500, price: 10.05, peg: regular}
  - say:
      title: The filing's peg
      show: [ladder, routing, orders]
      highlight: ladder
      text: |
        This is the example in the filing, Brut's published rules (Release 34-51078, part 3, "Order Types"). With
        the market at $10.00 bid and $10.01 offered, you have entered a regular peg to buy, with a peg limit of
        $10.05. The {either sizes|prices and sizes} are ours, and so is putting that quote on NMC.

        An ordinary bid of $10.05 would be reaching for the sellers. Yours sits at $10.00, and the limit is only
        a ceiling. Watch it as the inside bid rises to $10.01.
  - quote: {venue: NMC, bid: 10.01, bid_size: 500, ask: 10.02, ask_size: 500}
  - predict:
      title: The market runs on
      text: |
        Your bid, with its peg limit of $10.05, moved to $10.01 without your touching it. {either The filing gives
        no further prices, so the next ones are ours.|The filing spells out no further moves, so the next ones are
        ours.}

        NMC's bid rises to $10.03, and then jumps to $10.07, with its offer a cent higher each time. Nobody sells
        to you. At what price is your bid now?
      about: orders.p.price
      answer: 10.05
      wrong:
        10.07: That is the inside bid, but it is more than you said that you would pay.
        10.03: The jump passes your limit, but the peg does not give up where it was. It goes as far as it may.
        10.01: A peg follows every rise, and not only the first.
        none: Reaching the limit does not cancel the order. It stays in the book.
      otherwise: Follow the inside bid one move at a time, and remember the terms of your order.
      hints:
        - You gave the order a ceiling. Does the market pass it?
        - The peg follows the first rise in full, and the second only as far as its peg limit.
      why: |
        It followed to $10.03, and then as far as its limit of $10.05. The market has gone on without you, as the
        fund would wish: it did not want the shares at any price.
  - quote: {venue: NMC, bid: 10.03, bid_size: 500, ask: 10.04, ask_size: 500}
  - quote: {venue: NMC, bid: 10.07, bid_size: 500, ask: 10.08, ask_size: 500}
  - say:
      title: Beside the filing
      text: |
        Under Your orders, the bid is no longer marked as pegged. It is now just a bid at $10.05.

        The table sets the filing's three {either prices|prices, put into your figures,} beside what happened
        here. The example ends there, and leaves a good deal unsaid. We will cancel this order, let NMC's offer
        move away to give some room, and go further.
      filing:
        where: Release 34-51078, part 3, the example of a Pegged Order
        rows:
          - {label: Where the peg first rests, filing: 10.00, fact: orders.p.price, step: Tired of chasing}
          - {label: After the bid rises a cent, filing: 10.01, fact: orders.p.price, step: The filing's peg}
          - {label: Where it stops following, filing: 10.05, fact: orders.p.price}
  - cancel: p
  - quote: {venue: NMC, ask: 10.20, ask_size: 500}
  - task:
      title: Keep up by itself
      show: [ladder, routing, orders, ticket.peg, tape]
      highlight: ticket
      text: |
        The fund has raised its ceiling, and you are about to leave your desk. In the ticket's new Peg field, a
        regular peg is called **Pegged**. Choosing it brings up Peg offset: leave that empty until the next lesson.

        **Bid for 300 shares so that you are level with NMC's bid now, and stay level as it rises, but never bid
        more than $10.12.** You cannot know how far it will go: we will try three different rises.
      must:
        try.side: buy
        you.bid: {is: 10.07, else: "Your bid must start level with NMC's, which you can see under Venues."}
      goal:
        you.open: 300
        bids.1.shown: {is: 300, else: "Bid for 300 shares in all, and have all of them follow the market."}
      futures:
        - name: NMC's bid rises to $10.09
          then: [quote: {venue: NMC, bid: 10.09, bid_size: 500}]
          goal: {you.bid: 10.09}
        - name: NMC's bid rises to $10.11
          then: [quote: {venue: NMC, bid: 10.11, bid_size: 500}]
          goal: {you.bid: 10.11}
        - name: NMC's bid jumps to $10.16
          then: [quote: {venue: NMC, bid: 10.16, bid_size: 500}]
          goal: {you.bid: 10.12}
      solution:
        - order: {id: mine, side: buy, qty: 300, price: 10.12, peg: regular}
      wrong:
        - try: [order: {side: buy, qty: 300, price: 10.11}]
          when: {try.side: buy, try.peg: none}
          feedback: A bid fixed at {try.price} is level with NMC's only while that happens to be the same. Let Brut move it.
        - try: [order: {side: buy, qty: 300, price: 10.12, peg: reverse}]
          when: {try.peg: reverse}
          feedback: A reverse peg follows the sellers' price, as the next lesson shows. You want to follow the buyers'.
        - try: [order: {side: buy, qty: 300, price: 10.12, peg: regular, offset: 0.01}]
          when: {try.offset: "> 0"}
          feedback: An offset puts you ahead of the inside bid. To stay level, leave it empty.
        - try: [order: {side: buy, qty: 300, peg: regular}]
          when: {try.side: buy, try.peg: regular, try.price: none}
          feedback: Your peg has no limit, so in the largest rise it went past the fund's ceiling.
        - try: [order: {side: buy, qty: 300, price: 10.07, peg: regular}]
          when: {try.side: buy, try.peg: regular, try.price: "< 10.12"}
          feedback: On a peg, Price is where it stops and not where it starts. Yours could go no higher than {try.price}.
        - try: [order: {side: buy, qty: 300, price: 10.15, peg: regular}]
          when: {try.side: buy, try.peg: regular, try.price: "> 10.12"}
          feedback: A peg limit of {try.price} lets your bid pass the fund's ceiling.
      hints:
        - No fixed price is right for all three rises. And what does Price mean on an order that moves?
        - Set Peg to Pegged, and put the fund's ceiling in Price.
      why: |
        One order was right three times: at $10.09, at $10.11, and held at $10.12 when the market went to $10.16.
        We go on from the first of these.
  - say:
      title: What each move costs
      text: |
        Your peg is at $10.09, level with NMC. Remember that the inside takes in Brut's own book too, so an
        ordinary bid here can lead your peg just as well as a bid on NMC.

        A peg saves you the typing, but gives you no favours in the queue. Each move is a change of price, and so
        takes a new time stamp, as if the order had just arrived. That is [our reading](/rules/4901-r/), since
        the filing does not say.
  - predict:
      title: Following someone on Brut
      highlight: ladder
      text: |
        NMC's quote stays as it is. ALFA now bids $10.10 on Brut, with an ordinary order for 400 shares.

        A moment later, DELT sells 500 shares on Brut, with a limit of $10.10. Work out where your 300 are by
        then, and who is in front. How many do you buy?
      about: you.bought
      answer: 100
      wrong:
        0: That would be so if your peg stayed at $10.09. But ALFA's bid is now the inside bid.
        300: Your order is older than ALFA's, but its move to $10.10 gave it a new time stamp.
        200: That is what you still want afterwards. The question is how many you buy.
      otherwise: Move your peg first. Then send DELT's shares along the queue at $10.10.
      hints:
        - Does ALFA's order change the inside bid? If so, which of you reaches the new price first?
        - Your peg joins the queue at $10.10, behind ALFA's 400.
      why: |
        Your peg followed ALFA to $10.10 and stood behind it, so you got the last 100 of DELT's 500. A regular
        peg always arrives after the order that it follows.
  - order: {by: ALFA, side: buy, qty: 400, price: 10.10}
  - order: {by: DELT, side: sell, qty: 500, price: 10.10}
  - predict:
      title: The market turns
      guess: true
      highlight: routing
      text: |
        ALFA has been filled and has gone. You still want 200 shares, and your peg is at $10.10.

        So far the market has only risen, as it does in the filing's example. Now buyers lose heart, and NMC's
        bid falls to $10.04. Where would you guess your bid is afterwards?
      about: orders.mine.price
      answer: 10.10
      choices:
        10.04: At $10.04, level with NMC
        10.07: At $10.07, where it started
        10.10: Still at $10.10
      wrong:
        10.04: Pegs on many exchanges do follow both ways, and Nasdaq's own did. Brut's are described differently.
        10.07: A peg has no memory of where it began.
      why: It has not moved. Your bid is now six cents above anyone else's.
  - quote: {venue: NMC, bid: 10.04, bid_size: 500}
  - say:
      title: A one-way street
      text: |
        The filing describes a peg as moving only towards the best price. [Our reading](/rules/4901-r/) is that
        it only ever becomes keener: a pegged bid goes up and never down, and a pegged offer goes down and never
        up. The remaining questions rest on that.

        So a peg is not safe to forget. The next seller will gladly take your $10.10, when $10.04 would have been
        as good as any other bid. On 200 shares, you would overpay by $12.
  - task:
      title: Bring it back
      highlight: orders
      text: |
        Put that right before a seller notices. The fund's wishes have not changed: it wants 200 more shares, at
        a bid level with everyone else's best, and never above $10.12.

        **Get your bid down to NMC's, for 200 shares in all, and make sure that it will still follow a rise as
        far as $10.12.**
      must:
        you.bid: {is: 10.04, else: "Your highest bid should now be level with NMC's."}
      goal:
        you.open: 200
        you.sold: 0
        bids.1.shown: {is: 200, else: "Bid for 200 shares in all, and have all of them follow the market."}
      futures:
        - name: NMC's bid recovers to $10.06
          then: [quote: {venue: NMC, bid: 10.06, bid_size: 500}]
          goal: {you.bid: 10.06}
        - name: NMC's bid jumps to $10.16
          then: [quote: {venue: NMC, bid: 10.16, bid_size: 500}]
          goal: {you.bid: {is: 10.12, else: "Your bid ended at {you.bid}. It should follow as far as the fund's ceiling, and stop."}}
      solution:
        - cancel: mine
        - order: {id: fresh, side: buy, qty: 200, price: 10.12, peg: regular}
      also:
        - try: [replace: {id: mine, price: 10.11}, replace: {id: mine, price: 10.12}]
      wrong:
        - try: [replace: {id: mine, price: 10.04}]
          when: {try.changes: "> 0", you.bid: 10.04}
          feedback: On a peg, the price that you type is its limit. Yours is at that limit, so it has stopped following.
        - try: [cancel: mine, order: {side: buy, qty: 200, price: 10.04}]
          when: {try.orders: "> 0", you.bid: 10.04}
          feedback: Your new bid is level for now, but it cannot go above $10.04, so the next rise leaves it behind.
        - try: [order: {side: buy, qty: 200, price: 10.12, peg: regular}]
          when: {try.cancels: 0, try.orders: "> 0", you.bid: 10.10}
          feedback: Your old peg is still at $10.10, where any seller will find it first.
        - try: [replace: {id: mine, price: 10.12}]
          when: {try.changes: "> 0", try.orders: 0, you.bid: 10.10}
          feedback: After that change, your bid is still at $10.10. It has to start again from the market as it is now.
      hints:
        - A resting peg will not come down. Where would a newly arrived one start?
        - Cancel the old order, and enter a new regular peg for 200 with the same peg limit.
      why: |
        A peg that arrives afresh starts from the market as it is now. Yours came in at $10.04, and was still
        free to follow the bid up.
  - predict:
      title: A seller's peg
      highlight: routing
      text: |
        Finally, turn it all round. GAMA enters a regular peg to **sell**, with a peg limit of $10.11: the least
        that it will accept. It starts level with NMC's offer of $10.20.

        NMC's offer then moves three times: to $10.17, to $10.14, and back to $10.18. Nobody buys. At what price
        is GAMA's offer at the end?
      about: orders.GAMA.price
      answer: 10.14
      wrong:
        10.18: That would mean following the offer back up. A peg only ever becomes keener.
        10.20: For a seller, keener means lower. A pegged offer does follow a fall.
        10.11: That is the least that GAMA would accept, but the market never went so low.
        10.17: It follows the second fall as well as the first.
      otherwise: Take the three moves in turn, and follow only those that make the offer more attractive to a buyer.
      hints:
        - Which way must an offer move to become keener?
        - It follows each fall, down to its limit if need be, and ignores any rise.
      why: |
        GAMA followed the offer down to $10.14 and stayed there. A peg rests at the keenest price that the market
        has reached since it arrived, as far as its limit allows.
  - order: {id: GAMA, by: GAMA, side: sell, qty: 400, price: 10.11, peg: regular}
  - quote: {venue: NMC, ask: 10.17, ask_size: 500}
  - quote: {venue: NMC, ask: 10.14, ask_size: 500}
  - quote: {venue: NMC, ask: 10.18, ask_size: 500}
