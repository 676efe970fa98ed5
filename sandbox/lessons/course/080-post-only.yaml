title: Post Only
track: The filing's worked examples
aim: Make sure that your order waits and never takes, whatever it meets on arrival.
market: {venues: {NMC: {}}}
vary: [prices, sizes, names, choices]
vary_when: graded
computed:
  - $0.20 = 0.20 * times
  - $0.40 = 0.40 * times
  - $0.50 = 0.50 * times
  - $0.80 = 0.80 * times
recap: |
  The taker pays a **fee** and the provider earns a **credit**. A **Post Only** order never takes.

  | On arrival it reaches | What happens |
  | --- | --- |
  | Nothing | It waits, like any limit order |
  | A shown order on Brut | The whole order is rejected |
  | Only another venue's quote | It waits a cent short of that quote, so the market is not **locked** |
  | Only a hidden Hunter | It waits, and the Hunter takes it at the Post Only order's price |

  The last row, and that a moved price stays moved, are our reading of [Rule 4901(t)](/rules/4901-t/).

  So far your orders have stayed on Brut. Next comes one that goes to another venue to fetch a better price.
steps:
  - say:
      title: Why refuse a trade?
      show: [ladder, tape, account.fees]
      highlight: account
      text: |
        In each trade, the order that was waiting is the provider, and the one that came to it is the taker. Brut
        wants a full book, so it charges the taker a **fee** and pays the provider a **credit**. At its basic
        rates, that is 30 cents to take {fixed 100} shares, and 20 cents for providing them.

        Today you are a firm that buys and sells all day, hoping to make {fixed $1 on each 100} shares. Paying 30
        cents instead of earning {fixed 20} would lose you half of that, so you mean always to wait. Your account
        shows your **position**, the shares that you hold, and your Fees, less any credits.
  - predict:
      title: An accident
      text: |
        The book is empty, so you bid $10.00 for 1,000 shares, expecting a credit of $2. But while your order is
        on its way, GAMA's offer of 600 at $10.00 gets there first. Later, DELT sells you the other 400.

        At {fixed 30 cents per 100 taken and 20 cents per 100} provided, what do you pay Brut in all, after any
        credit? Answer in dollars.
      about: you.fees
      answer: 1.00
      wrong:
        -2: That is what you hoped for. But GAMA's offer was waiting when your bid arrived.
        2: That is the size of the credit that you hoped for. Work out the two trades separately.
        3: You take only GAMA's 600. The rest of your bid waits, and earns a credit.
        1.80: That is the fee on the 600. Now take off the credit for the other 400.
        2.60: The credit is paid to you, so take it off the fee.
        0: That has the roles the wrong way round. You take from GAMA, and provide to DELT.
        -1: The fee is larger than the credit, so on balance you pay.
      otherwise: Find the fee on the shares that you take, and subtract the credit on those that you provide.
      hints:
        - In each of the two trades, whose order was waiting?
        - You pay {either six lots of 30 cents, and earn four lots of 20 cents|the fee on 600 shares, and earn the credit on 400}.
      why: |
        You paid $1.80 and earned $0.80. That is $3 worse than you planned, for the same shares at the same
        price, and no care in reading the book could have prevented it.
  - order: {by: GAMA, side: sell, qty: 600, price: 10.00}
  - order: {side: buy, qty: 1000, price: 10.00}
  - order: {by: DELT, side: sell, qty: 400, price: 10.00}
  - say:
      title: Wait, or come back
      text: |
        To **post** an order is to leave it waiting in the book. Mark a limit order **Post Only**, and Brut checks
        it at the one moment that counts: when it arrives.

        If it would not trade, it waits like any other order. If any of it would trade with an order shown on
        Brut, the order is **rejected**: handed back, with nothing traded and nothing to pay. You can then look
        at the new book and decide again.
  - quote: {venue: NMC, ask: 10.01, ask_size: 500}
  - order: {id: ALFA, by: ALFA, side: buy, qty: 100, price: 10.00}
  - predict:
      title: The filing's example
      show: [ladder, tape, account.fees, routing]
      highlight: ladder
      text: |
        This is the example in the filing, Brut's published rules (Release 34-51078, part 3, "Order Types"). The
        market is $10.00 bid and $10.01 offered, and the bid is on Brut. The {either names and|names, prices and}
        sizes are ours, and we have put the offer on the Nasdaq Market Center (NMC), another venue that trades
        these shares.

        ALFA bids for only 100. You send a Post Only order to sell 300 at $10.00. What happens?
      about: you.ask
      answer: none
      choices:
        10.00: You sell 100, and 200 wait at $10.00
        10.01: All 300 wait at $10.01
        none: All 300 come back to you
      wrong:
        10.00: That is what an ordinary order would do. Selling to ALFA would make you the taker.
        10.01: That would avoid the trade, but Brut does not choose a new price when the obstacle is in its own book.
      hints:
        - Would any of your order trade as it arrived? With an order shown where?
        - It reaches a bid shown on Brut, and the check applies to the order as a whole.
      why: |
        Only 100 shares could have traded, but the whole order was rejected. ALFA's bid is untouched, and your
        fees have not changed.
  - order: {id: p1, side: sell, qty: 300, price: 10.00, post_only: true}
  - say:
      title: The bid moves elsewhere
      highlight: routing
      text: |
        The filing then changes one thing: the $10.00 bid is at another venue. So ALFA will leave, and NMC will
        bid instead.

        Your offer could now wait on Brut without trading. But the public would see a bid and an offer both at
        $10.00, failing to meet. That is a **locked** market, and venues are meant to avoid causing one.

        So when a Post Only order meets nothing shown on Brut, but reaches or passes another venue's best price, it
        is accepted and moved to **a cent short of that price**.
  - cancel: ALFA
  - quote: {venue: NMC, bid: 10.00, bid_size: 500}
  - predict:
      title: The same order again
      highlight: routing
      text: |
        Brut's book is now empty. NMC is bidding $10.00 and offering at $10.01.

        You send exactly the same order as before: Post Only, to sell 300 shares at $10.00. This time Brut
        accepts it. At what price does your offer appear in the book?
      about: orders.p2.price
      answer: 10.01
      wrong:
        10.00: That would equal NMC's bid, and lock the market.
        9.99: That moves your offer past NMC's bid, and below your own limit. A seller backs away by asking more.
        10.02: Measure from the bid that your order reaches. Matching another seller's price does no harm.
        none: It is rejected only if it reaches an order shown on Brut, and Brut has none.
      otherwise: Start from the price that your order would have met, and back away from it by a cent.
      hints:
        - Which of NMC's two prices does an order to sell run into?
        - It runs into the bid. Which way must an offer move to get clear of a bid?
      why: |
        Your offer waits a cent above NMC's bid. If a buyer comes, you get a better price than you asked for, and
        the credit too.
  - order: {id: p2, side: sell, qty: 300, price: 10.00, post_only: true}
  - say:
      title: Beside the filing
      text: |
        The table sets both halves of the example beside what happened here. The example says only that the price
        is adjusted: the one cent comes from the filing's definition of Post Only.

        You might expect the order to return to your price once the other venue's quote is out of the way, like
        a pegged order following the market. On [our reading](/rules/4901-t/) it does not: Brut moves it once,
        and the new price is permanent. Next we cancel your offer to try that.
      filing:
        where: Release 34-51078, part 3, the definition and example of a Post Only Order
        rows:
          - {label: With the bid on Brut, filing: rejected, fact: orders.p1.status}
          - {label: With the bid at another venue, filing: resting, fact: orders.p2.status}
          - {label: Its price there, filing: 10.01, fact: orders.p2.price}
  - cancel: p2
  - quote: {venue: NMC, ask: 10.04, ask_size: 500}
  - predict:
      title: A bid that goes too far
      highlight: routing
      text: |
        NMC is now offering at $10.04, and Brut's book is empty again. BETA sends Brut a Post Only order to
        **buy** at $10.07, well past that offer.

        A minute later, NMC's offer rises to $10.10. At what price is BETA's bid after that?
      about: orders.BETA.price
      answer: 10.03
      wrong:
        10.07: BETA's own price would be safe by now, but the move that Brut made on arrival is permanent.
        10.09: That keeps a cent under the offer as it moves, like a peg. A Post Only order is moved only once.
        10.06: The cent is measured from the other venue's offer, and not from BETA's own price.
        10.04: That would have equalled NMC's offer on arrival, and locked the market.
        10.05: A buyer backs away from an offer by bidding less.
        none: It reached no order on Brut, so it was not rejected.
      otherwise: Find where Brut puts the bid as it arrives. Then ask whether anything moves it again.
      hints:
        - Deal with the arrival first, using NMC's offer as it was then.
        - The bid goes a cent under $10.04. Does it ever move again?
      why: |
        Brut put the bid a cent under the $10.04 offer, four cents from BETA's own price, and there it stays. To
        bid more now, BETA must change the order itself.
  - order: {id: BETA, by: BETA, side: buy, qty: 200, price: 10.07, post_only: true}
  - advance: 1m
  - quote: {venue: NMC, ask: 10.10, ask_size: 500}
  - task:
      title: Never by accident
      show: [ladder, tape, account.fees, routing, ticket.post_only, orders]
      highlight: ticket
      text: |
        Back to your own business. As before, a seller may reach Brut while your order is on its way.

        **Bid for 500 shares at the highest price at which your order can wait, with the market as you see it
        now.** If an offer gets in first at that price, you must buy nothing and leave nothing in the book.
      must:
        try.side: buy
      goal: {you.took: 0}
      futures:
        - name: Nothing changes, and later DELT sells 500
          then: [order: {by: DELT, side: sell, qty: 500, price: 10.03}]
          goal:
            you.provided: {is: 500, else: "Bid for exactly 500 shares, at a price at which they can all wait."}
            you.open: 0
            you.average_paid: {is: 10.09, else: "Your bid could have been higher and still waited. Look at the lowest offer anywhere."}
        - name: GAMA offers 200 at $10.09 just before your bid arrives
          before: [order: {by: GAMA, side: sell, qty: 200, price: 10.09}]
          goal: {you.open: 0}
          feedback: GAMA got in first, so none of your order should have traded or stayed in the book.
      solution:
        - order: {side: buy, qty: 500, price: 10.09, post_only: true}
      also:
        - try: [order: {side: buy, qty: 500, price: 10.10, post_only: true}]
      wrong:
        - try: [order: {side: buy, qty: 500, price: 10.09, tif: ioc}]
          when: {try.tif: ioc}
          feedback: An immediate or cancel order does the opposite. It can only take, and never waits.
        - try: [order: {side: buy, qty: 500, price: 10.09, peg: reverse}]
          when: {try.peg: not none}
          feedback: A peg never takes, but it waits at a lower price instead. You were to leave nothing in the book.
        - try: [order: {side: buy, qty: 500, price: 10.09}]
          when: {try.side: buy, try.post_only: false, try.price: ">= 10.09"}
          feedback: That waits if nothing changes. But when GAMA gets in first, an ordinary bid takes its offer and pays the fee.
        - try: [order: {side: buy, qty: 500, price: 10.04, post_only: true}]
          when: {try.side: buy, try.price: "< 10.09"}
          feedback: A bid of {try.price} is not the highest that could wait. Look for the lowest offer at any venue.
      hints:
        - How high can a bid go without locking the market? And what guards it against an offer that you cannot see yet?
        - Bid a cent under NMC's offer, and mark the order Post Only.
      praise:
        - when: {try.price: "> 10.09"}
          text: You asked for {try.price}, and Brut moved the bid clear of NMC's offer for you.
      why: |
        When nothing changed, you waited at $10.09 and earned a credit of $1. When GAMA got in first, your order
        was rejected and cost you nothing.
  - order: {id: hidden, by: GAMA, side: buy, qty: 300, price: 10.06, type: hunter}
  - predict:
      title: A buyer that nobody can see
      show: [ladder.hidden, tape, account.fees, routing, ticket.post_only, orders]
      highlight: ladder
      guess: true
      text: |
        Some orders are hidden. A **Hunter** shows nothing in the book, and pounces on any order that appears
        within its limit. GAMA has one, to buy 300 at up to $10.06. We have drawn it dotted, but a real trader
        would see only BETA's bid at $10.03.

        You send a Post Only order to sell 100 at $10.05. What would you guess happens?
      about: you.received
      answer: 10.05
      choices:
        none: It is rejected, because it reaches a bid on Brut
        10.06: You take GAMA's bid, at $10.06
        10.05: It is posted, and GAMA takes it at $10.05
      wrong:
        none: Only a shown order causes a rejection. Otherwise you could find hidden buyers free of charge.
        10.06: An ordinary order would do that. A Post Only order never takes, even from a hidden one.
      why: You sold at once, and yet you were the provider. Your fees went down by the credit of {either 20 cents|$0.20}.
  - order: {side: sell, qty: 100, price: 10.05, post_only: true}
  - say:
      title: The roles change places
      text: |
        [Rule 4901(t)](/rules/4901-t/) rejects a Post Only order only for reaching a shown order, and does not
        say what happens with a hidden one. Our reading is that yours is posted first, and the Hunter then comes
        to it as the taker. The next two questions rest on that.

        A trade takes the waiting order's price, and now that order is yours. An order with reserve is another
        matter: it hides only some of its shares, and those that it shows are enough to have yours rejected.
  - predict:
      title: Was the credit worth it?
      concept: true
      text: |
        Go back over that sale of 100 shares. You asked $10.05, and GAMA's Hunter was waiting with a limit of
        $10.06. Taking {fixed 100 shares costs 30 cents, and providing them earns 20}.

        Suppose that you had sent an ordinary order at $10.05 instead. Counting both the price and Brut's fee or
        credit, how would you have done?
      answer: better
      choices:
        worse: "{either 50 cents|$0.50} worse"
        same: Just the same
        better: "{either 50 cents|$0.50} better"
        dollar: $1 better
      wrong:
        worse: That counts the fee and the lost credit. But at whose price would an ordinary order have traded?
        same: Both the price and the fee would differ, and they do not quite cancel out.
        dollar: That is the gain on the price. You would also have paid the fee, and gone without the credit.
      hints:
        - An ordinary order would have been the taker. Whose price applies then?
        - Compare $1,006 less the fee with $1,005 plus the credit.
      why: |
        An ordinary order would have taken GAMA's $10.06, and brought in $1,005.70 after the fee. You got
        $1,005.20 with the credit. Post Only guarantees your role, and not the best result: a cent on the price
        outweighs the fee and credit together.
  - task:
      title: The price and the credit
      highlight: ladder
      text: |
        GAMA's Hunter still wants 200 shares, and this time you know that it is there. See whether you can have
        the best of both.

        **Sell 200 shares to the Hunter, at the highest price that it will pay, and be the provider.** Leave
        nothing waiting afterwards.
      must: {try.side: sell}
      goal: {you.sold: 200, you.provided: 200, you.received: 10.06, you.open: 0}
      solution:
        - order: {side: sell, qty: 200, price: 10.06, post_only: true}
      wrong:
        - try: [order: {side: sell, qty: 200, price: 10.06}]
          when: {try.side: sell, you.took: "> 0"}
          feedback: An ordinary order takes a hidden bid as it would any other, so you paid the fee.
        - try: [order: {side: sell, qty: 200, price: 10.05, post_only: true}]
          when: {you.provided: "> 0", you.received: "< 10.06"}
          feedback: You were the provider, so the trade took your price of {you.received}. The Hunter would have paid more.
        - try: [order: {side: sell, qty: 200, price: 10.03, post_only: true}]
          when: {try.post_only: true, try.price: "<= 10.03", you.rejected: "> 0"}
          feedback: That price reaches BETA's shown bid, so the order was rejected.
        - try: [order: {side: sell, qty: 200, price: 10.07, post_only: true}]
          when: {you.ask: "> 10.06"}
          feedback: Your offer at {you.ask} is beyond the Hunter's limit, so it is still waiting.
      hints:
        - Which kind of order makes the Hunter come to you? Whose price is used then?
        - Send a Post Only order at exactly the Hunter's limit.
      why: |
        Your offer was posted at $10.06 and the Hunter took it, so you had its full price and a credit of {either 40
        cents|$0.40}. In a real market you would have to guess that limit, which is why Hunters hide it.
