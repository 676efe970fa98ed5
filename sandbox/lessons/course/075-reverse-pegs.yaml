title: Offsets and reverse pegs
track: The filing's worked examples
aim: Peg an order ahead of your own side or back from the other, and know whose quote it follows.
market: {venues: {NMC: {}, A: {}}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  | Peg | A bid rests at | An offer rests at |
  | --- | --- | --- |
  | **Regular** | The inside bid plus the **offset** | The inside offer less the offset |
  | **Reverse** | The inside offer less the offset | The inside bid plus the offset |

  - In a **Nasdaq-listed** stock, a peg follows the Nasdaq inside: NMC and Brut. In an **exchange-listed** one,
    it follows the best quote of all the venues.
  - On [our reading](/rules/4901-r/), pegs ignore other pegs, only ever become keener, and stop a cent short of
    the best price on the other side, wherever that is shown.

  Next: another order that is determined to wait, and the reason why waiting pays.
steps:
  - quote: {venue: NMC, bid: 10.00, bid_size: 500, ask: 10.10, ask_size: 500}
  - order: {id: ALFA, by: ALFA, side: buy, qty: 2000, price: 10.00}
  - say:
      title: Level is not enough
      show: [ladder, routing]
      highlight: ladder
      text: |
        A peg is an order whose price Brut moves for you. A regular peg to buy follows the inside bid, the best
        bid on Brut and the Nasdaq Market Center (NMC) together. Ignore venue A for now.

        BETA's customer is getting anxious, and a level bid would queue behind ALFA's 2,000 shares. So BETA will
        add an **offset**, a fixed distance from the price that it follows. On a regular peg, the offset makes
        the order keener. With an offset of a cent, BETA bids a cent above the inside bid.
  - order: {id: BETA, by: BETA, side: buy, qty: 300, peg: regular, offset: 0.01}
  - say:
      title: No chasing its own tail
      text: |
        BETA is first, at $10.01. But is that not the best bid now? If BETA had to be a cent above it, the peg
        would climb to $10.02, then $10.03, bidding against itself. Two pegs could do the same to each other.

        The filing, Brut's published rules, defines these orders in [Rule 4901(r)](/rules/4901-r/), but gives no
        example of an offset, so every figure here is ours. [Our reading](/rules/4901-r/) is that the price which
        a peg follows is worked out **without any pegged orders**.
  - predict:
      title: Two pegs
      text: |
        GAMA wants to be further forward still. It enters a regular peg to buy, with an offset of $0.02.

        Then NMC's bid rises from $10.00 to $10.03, while its offer stays at $10.10. Both pegs adjust. At what
        price does GAMA's bid end up?
      about: orders.GAMA.price
      answer: 10.05
      wrong:
        10.06: That is two cents above BETA's new price. BETA's order is a peg, so GAMA's does not follow it.
        10.02: That is where GAMA starts. It keeps its distance as the inside bid rises.
        10.03: That is level with NMC. Add GAMA's offset.
        10.01: The offset on a regular peg makes the order keener, and a keener bid is a higher one.
        10.04: That is where BETA goes, with its offset of one cent.
      otherwise: Find the best bid that is not a peg, after the rise, and add GAMA's offset.
      hints:
        - Leave out both pegs. What is the best bid then?
        - GAMA measures from NMC's $10.03, and takes no notice of BETA.
      why: |
        Both measure from NMC's $10.03, so BETA is at $10.04 and GAMA at $10.05. Neither reacts to the other.
  - order: {id: GAMA, by: GAMA, side: buy, qty: 200, peg: regular, offset: 0.02}
  - quote: {venue: NMC, bid: 10.03, bid_size: 500}
  - say:
      title: Measuring from the other side
      text: |
        DELT thinks differently. It does not care what other buyers bid. It knows that it could buy at once at
        the inside offer, and will wait only for a saving of three cents on that.

        A **reverse peg** follows the other side of the market, and stands back from it by the offset. To buy,
        that is the inside offer less the offset. To sell, it is the inside bid plus the offset.

        BETA and GAMA are about to cancel. Watch where DELT's reverse peg lands, with NMC offering at $10.10.
  - cancel: BETA
  - cancel: GAMA
  - order: {id: DELT, by: DELT, side: buy, qty: 400, peg: reverse, offset: 0.03}
  - predict:
      title: Both sides move
      highlight: routing
      text: |
        DELT's reverse peg is bidding $10.07, with its offset of $0.03.

        Now NMC's quote changes on both sides, by different amounts. Its bid rises a cent, to $10.04, and its
        offer rises to $10.15. At what price is DELT's bid afterwards?
      about: orders.DELT.price
      answer: 10.12
      wrong:
        10.07: That is three cents above the new bid, as a regular peg would be. DELT follows the other side.
        10.08: That follows the one-cent rise in the bid. A reverse peg to buy watches the offer.
        10.18: That is above the sellers' price. A reverse peg stands back from it.
        10.15: That is the offer itself. DELT wants its saving.
        10.01: That takes the offset from the bid. Take it from the other side's price.
      otherwise: Start from the price on the other side of the market, and stand back by the offset.
      hints:
        - Only one of NMC's two prices matters to this order. Which?
        - Take three cents from the new offer.
      why: |
        DELT stays three cents under the offer, at $10.12. That is eight cents above the next buyer: when the
        spread widens, a reverse peg can bid far more than it needs to. A peg limit is the cure.
  - quote: {venue: NMC, bid: 10.04, bid_size: 500, ask: 10.15, ask_size: 500}
  - say:
      title: Your customer is a seller
      text: |
        DELT is about to cancel, which will leave NMC's $10.04 as the best bid. Then you will try the same thing
        from the other side.

        Two things carry over from the last lesson. The Price on a pegged order is its peg limit, where it stops
        following. And on [our reading](/rules/4901-r/) a peg only ever becomes keener, so a pegged offer follows
        a fall but not a rise.
  - cancel: DELT
  - task:
      title: Just above the buyers
      show: [ladder, routing, orders, ticket.peg]
      highlight: ticket
      text: |
        An insurer has 200 shares to sell. It could have the inside bid at once, but will wait for two cents more
        than that, whatever other sellers are asking.

        **Offer 200 shares two cents above the inside bid, and stay two cents above it as it falls, but never ask
        less than $10.03.** Peg offset appears on the ticket once you choose a peg. It is in dollars, so five cents
        is 0.05.
      must:
        try.side: sell
        you.ask: {is: 10.06, else: "Your offer must start two cents above the inside bid. Check the offset and the limit."}
      goal:
        you.open: 200
        asks.1.shown: {is: 200, else: "Offer 200 shares in all, and have all of them follow the bid."}
      futures:
        - name: NMC's bid falls to $10.02
          then: [quote: {venue: NMC, bid: 10.02, bid_size: 500}]
          goal: {you.ask: 10.04}
          feedback: The bid fell to $10.02, and your offer at {you.ask} is not two cents above it. Check your limit.
        - name: Only NMC's offer falls, to $10.12
          then: [quote: {venue: NMC, ask: 10.12, ask_size: 500}]
          goal: {you.ask: 10.06}
        - name: NMC's bid falls to $10.00
          then: [quote: {venue: NMC, bid: 10.00, bid_size: 500}]
          goal: {you.ask: 10.03}
          feedback: Your offer ended at {you.ask}. It should follow as far as the insurer's lowest price, and stop there.
      solution:
        - order: {id: offer, side: sell, qty: 200, price: 10.03, peg: reverse, offset: 0.02}
      wrong:
        - try: [order: {side: sell, qty: 200, price: 10.06}]
          when: {try.side: sell, try.peg: none}
          feedback: An order fixed at {try.price} cannot keep its distance from a moving bid.
        - try: [order: {side: sell, qty: 200, price: 10.03, peg: regular, offset: 0.09}]
          when: {try.side: sell, try.peg: regular}
          feedback: A regular peg to sell follows the other sellers. The insurer measures from the buyers.
        - try: [order: {side: sell, qty: 200, price: 10.03, peg: reverse}]
          when: {try.side: sell, try.peg: reverse, try.offset: none}
          feedback: With no offset given, a reverse peg here stands back one cent. The insurer wants two.
        - try: [order: {side: sell, qty: 200, price: 10.03, peg: reverse, offset: 2}]
          when: {try.side: sell, try.peg: reverse, try.offset: ">= 1"}
          feedback: The offset is in dollars, so you stood {try.offset} above the bid. Two cents is 0.02.
        - try: [order: {side: sell, qty: 200, peg: reverse, offset: 0.02}]
          when: {try.side: sell, try.peg: reverse, try.offset: 0.02, try.price: none}
          feedback: With no peg limit, your offer follows the bid down past the least that the insurer will accept.
      hints:
        - You are selling. Is the price that you must follow on your own side of the market, or the other?
        - Choose Reverse Pegged with an offset of 0.02, and put the lowest price allowed in Price.
      why: |
        Your offer began at $10.06 and followed the bid down, as far as its limit. It took no notice when only
        the other sellers moved.
  - say:
      title: Whose quote?
      highlight: routing
      text: |
        Next we cancel your offer, and a third venue, A, starts to quote. Whether a peg listens to it depends on where the
        company has its **listing**, its home market.

        In a **Nasdaq-listed** stock, such as our XYZ, a peg follows the Nasdaq inside: NMC and Brut, and nobody
        else. In an **exchange-listed** stock, one whose home is an exchange such as New York's, it follows the
        best quote of all the venues. The star under Venues marks the best anywhere, which need not be the
        Nasdaq inside.
  - cancel: offer
  - quote: {venue: A, bid: 10.05, bid_size: 300, ask: 10.13, ask_size: 300}
  - predict:
      title: Three bids to choose from
      highlight: routing
      text: |
        Three venues are now bidding three different prices for XYZ, which is Nasdaq-listed. You can read them
        all under Venues, with Brut's own on the left.

        BETA enters a regular peg to buy, with an offset of $0.01 and no limit. At what price does it rest?
      about: orders.third.price
      answer: 10.03
      wrong:
        10.06: That measures from A's bid. It is the best anywhere, but it is not part of the Nasdaq inside.
        10.05: That is A's bid, which a peg in this stock does not follow. There is an offset to add, too.
        10.01: That measures from Brut's own bid. The Nasdaq inside takes in NMC too.
        10.02: That is the right bid to follow. Now add the offset.
      otherwise: Find the better of NMC's bid and Brut's, and add the offset.
      hints:
        - Which venues make up the Nasdaq inside?
        - Leave out A. NMC's $10.02 is better than Brut's $10.00.
      why: |
        BETA rests a cent above NMC, at $10.03, and A's buyer is still ahead of it. In an exchange-listed stock,
        the same order would have measured from A and bid $10.06.
  - order: {id: third, by: BETA, side: buy, qty: 300, peg: regular, offset: 0.01}
  - task:
      title: Stay in front
      highlight: ladder
      text: |
        BETA's regular peg has an offset of $0.01. A pension fund wants to be ahead of it, and to remain there
        while you are away from your desk.

        **Bid for 300 shares exactly one cent above BETA, and stay exactly one cent above it when the market
        rises.** The rise might come from NMC, or from a new bid on Brut. The fund has set no limit, so Price can
        stay empty.
      must:
        try.side: buy
        you.bid: {is: 10.04, else: "Your bid must start exactly one cent above BETA's."}
      goal:
        you.open: 300
        bids.1.shown: {is: 300, else: "Bid for 300 shares in all, and keep all of them ahead of BETA."}
      futures:
        - name: NMC's bid rises to $10.04
          then: [quote: {venue: NMC, bid: 10.04, bid_size: 500}]
          goal: {you.bid: 10.06}
          feedback: BETA moved up to $10.05, and your bid was at {you.bid}. Did a limit hold it back?
        - name: EPSI bids $10.07 on Brut
          then: [order: {by: EPSI, side: buy, qty: 500, price: 10.07}]
          goal: {you.bid: 10.09}
          feedback: BETA moved up to $10.08, and your bid was at {you.bid}. Did a limit hold it back?
      solution:
        - order: {id: front, side: buy, qty: 300, peg: regular, offset: 0.02}
      also:
        - try: [order: {side: buy, qty: 300, price: 10.20, peg: regular, offset: 0.02}]
      wrong:
        - try: [order: {side: buy, qty: 300, price: 10.04}]
          when: {try.side: buy, try.peg: none}
          feedback: Your bid is fixed at {try.price}, while BETA's moves up with the market.
        - try: [order: {side: buy, qty: 300, peg: reverse, offset: 0.11}]
          when: {try.side: buy, try.peg: reverse}
          feedback: A reverse peg moves when the offer does. BETA moves with the bid, and you must move with BETA.
        - try: [order: {side: buy, qty: 300, peg: regular, offset: 0.01}]
          when: {try.side: buy, try.peg: regular, try.offset: 0.01}
          feedback: Pegs do not measure from other pegs. With BETA's offset, you are at BETA's price and behind it.
        - try: [order: {side: buy, qty: 300, peg: regular}]
          when: {try.side: buy, try.peg: regular, try.offset: none}
          feedback: With no offset you are level with the inside bid, which leaves out pegs. BETA is a cent above that.
      hints:
        - Your peg cannot follow BETA's. What does BETA's follow, and at what distance?
        - Choose Pegged, with an offset one cent larger than BETA's.
      why: |
        You both measure from the same bid, so an offset of two cents keeps you a cent ahead of BETA's one,
        wherever the rise comes from.
  - say:
      title: A peg never takes
      text: |
        An offset could carry a bid right up to the sellers, or past them. But a peg is for someone who has
        chosen to wait, and it would be a nasty surprise to find that it had bought at the offer.

        So on [our reading](/rules/4901-r/), a peg always stops **a cent short of the best shown price on the
        other side**. For this purpose every venue counts, even one whose quote the peg does not follow.
  - predict:
      title: No room for the offset
      highlight: routing
      text: |
        Your regular peg, with its offset of $0.02, is bidding $10.06. The spread is about to become very narrow.

        NMC's bid jumps to $10.11, and its offer stays at $10.15. A's quote does not change. Look at every offer
        under Venues. At what price is your bid afterwards?
      about: orders.front.price
      answer: 10.12
      wrong:
        10.13: That is the bid plus your offset, and it is clear of NMC's offer. But look at A's.
        10.14: That is a cent under NMC's offer, but more than your offset calls for. Look at A's offer too.
        10.11: That is level with NMC. There is still room for part of your offset.
        10.06: The peg does not refuse to move. It goes as far as it safely can.
        none: The order neither trades nor is cancelled. It waits at the highest price open to it.
      otherwise: Add the offset to the inside bid, and then hold the result below the lowest offer at any venue.
      hints:
        - Work out where the offset would put you. Is any seller asking that much or less?
        - A offers at $10.13, and your bid must stay a cent under it.
      why: |
        The offset called for $10.13, but A offers at that price, so you stopped at $10.12. BETA's smaller offset
        took it there too. In a narrow spread, there is no room for a larger offset to put you ahead.
  - quote: {venue: NMC, bid: 10.11, bid_size: 500}
