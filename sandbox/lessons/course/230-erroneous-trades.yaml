title: Erroneous trades
track: Protections and plumbing
aim: Make a costly slip, judge which trades to undo, and guard against the next one.
market: {venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
rise: 0.20 to 4.80
fixed: [$1, $1.00, $19.99, $20]
computed:
  - $10.50 = 1.05 * (10 + rise)
  - $11.00 = 1.10 * (10 + rise)
  - $9.50 = 0.95 * (10 + rise)
  - $9.51 = 0.95 * (10 + rise) + 0.01
  - $100.00 = 10 * (10 + rise)
  - $2.50 = (25 + rise) / 10
  - $25 = 25 + rise
  - $195 = 195 * times
  - $1,200 = 100 * times * (12 + rise)
  - $5,000 = 500 * times * (10 + rise)
  - $5,290 = times * (5290 + 505 * rise)
  - $4,090 = times * (4090 + 405 * rise)
  - $4,240 = times * (4240 + 400 * rise)
recap: |
  - Brut treated a trade as **potentially erroneous** if it was far from the best quote: 10% under $1, 5% under
    $20, and $1.00 from there up.
  - That flag only invites a review. An official decides whether to **break** the trade.
  - Breaking undoes one trade, for both sides. Whatever they did next still stands.
  - A careful limit protects you better than the hope of a review.
  - In a **halt** nothing trades, but waiting orders stay unless their owners cancel them.

  You now know Brut's machinery. The next lessons ask why markets behave as they do.
steps:
  - order: {id: bid, by: EPSI, side: buy, qty: 300, price: 9.98}
  - order: {by: ALFA, side: sell, qty: 100, price: 10.00}
  - order: {by: BETA, side: sell, qty: 200, price: 10.20}
  - order: {by: GAMA, side: sell, qty: 100, price: 10.50}
  - order: {by: DELT, side: sell, qty: 100, price: 12.00}
  - order: {id: far, by: EPSI, side: sell, qty: 500, price: 15.00}
  - predict:
      title: A slip of the finger
      show: [ladder, account]
      highlight: ladder
      text: |
        It is a busy morning. You mean to bid $10.00 for 500 shares, taking ALFA's 100 and leaving the rest to
        wait. But your finger slips, and the limit goes in as **$100.00**.

        Brut cannot know that you did not mean it. It will work up through the offers, as it would for any order.
        What is the highest price that you pay for a share?
      about: you.paid
      answer: 12.00
      wrong:
        100.00: That is only your limit. Each trade takes the price of the offer that was waiting.
        15.00: Your limit reaches that offer, but do you still need shares by then?
        10.00: That is what you meant, but there are only 100 shares there, and your limit lets the order go on.
        10.20 or 10.50: Add up the shares as far as that price. You are still short of 500.
      otherwise: Count shares up from the best offer until you have 500.
      hints:
        - Which stops this order, its limit or its size?
        - The first three offers come to 400 shares. Find the next.
      why: |
        Your last 100 shares cost $12.00 each. In all you paid $5,290 for shares that you meant to buy for $5,000,
        and it was over before you had lifted your finger.
  - order: {side: buy, qty: 500, price: 100.00}
  - say:
      title: How far is too far?
      text: |
        You ring Brut and ask to have it undone. But everyone who regrets a trade would like that, so Brut
        normally looked only at trades far from the best quote on any venue. The distance that counted as far is
        called the **band**, and Part 7 of the filing gives three.

        | Price of the trade | Distance from the quote |
        | --- | --- |
        | Under $1 | 10% |
        | $1 to $19.99 | 5% |
        | $20 and up | $1.00 |

        A trade at least that far away was **potentially erroneous**, and this site **flags** it.
  - predict:
      title: Which are flagged?
      now: true
      text: |
        An order that sweeps the book drags the quote along with it. So in
        [our reading](/rules/reading-potentially-erroneous-trades/), each trade is measured from the quote as the
        order arrived: the best offer for a buyer, and the best bid for a seller.

        The best offer was $10.00, and at such prices the band is 5%. You made four trades, at $10.00, $10.20,
        $10.50 and $12.00. How many of them are flagged?
      about: tape.flagged
      answer: 2
      wrong:
        1: Measure each from $10.00, not from the trade before it. A trade exactly on the edge of the band counts.
        3: Being above the best offer is not enough. Is $10.20 as much as 5% above it?
        4: Trades are flagged one by one, not as a whole order. The first was at the best offer itself.
        0: At these prices the band is 5% of the best offer. Work that out in cents.
      otherwise: Find the price that is 5% above the best offer, and count the trades at it or beyond.
      hints:
        - How many cents is the band here?
        - The band is {computed 50 = 50 + 5 * rise} cents, so flags begin at $10.50.
      why: |
        The trades at $10.50 and $12.00 are at least 5% above $10.00. The one at $10.20 is merely expensive, and
        you must live with it.
  - order: {by: ALFA, side: sell, qty: 100, price: 10.05}
  - order: {by: DELT, side: buy, qty: 100, price: 10.05}
  - say:
      title: A flag is not a verdict
      show: [ladder, account, tape]
      highlight: tape
      text: |
        Two trades on the tape are flagged, and both still stand. A person had to weigh the facts. Was there news?
        Was the size absurd? How soon did the trader complain? The filing proposed to replace Brut's own review,
        bands and all, with [one by Nasdaq's officials](/rules/4911/).

        A trade that is judged **clearly erroneous** can be **broken**: its shares, cash and fees are undone for
        both sides. Meanwhile the market goes on. DELT, delighted with $12.00, has already bought 100 shares back
        at $10.05.
  - task:
      title: Play the official
      show: [ladder, account, tape, controls.break_trade]
      highlight: tape
      text: |
        Change chairs: you are now the official. You find that the price was typed in error, and that the
        complaint came at once. But this stock often jumps about, so you rule that only a trade **at least 10%
        above $10.00**, the best offer when the order arrived, was clearly erroneous.

        **Carry out that ruling, and let every other trade stand.** To break a trade, find its number on the tape,
        type that under Run the market, and press Break.
      goal:
        tape.broken: {is: 1, else: Your ruling covers one trade. Find its number on the tape and break it.}
        you.position: 400
        you.cash: -4090.00
      solution:
        - break_trade: 4
      wrong:
        - try: [break_trade: 3, break_trade: 4]
          when: {tape.flagged: 0, tape.broken: 2}
          feedback: You broke both flagged trades. A flag only invites a look, and your ruling lets one of them stand.
        - try: [break_trade: 3]
          when: {tape.broken: 1, you.cash: -4240.00}
          feedback: That trade is flagged, but it is only 5% above the offer. Your ruling lets it stand.
        - try: [break_trade: 1, break_trade: 2, break_trade: 3, break_trade: 4]
          when: {tape.broken: ">= 3"}
          feedback: The whole order was a slip, but most of its trades were at believable prices. Those sellers keep them.
      hints:
        - Turn the ruling into a price. Which trades reach it?
        - The line is at $11.00. Type the number of the one trade above it, from the tape's first column.
      why: |
        The trade at $12.00 is broken, so your account has $1,200 back and 100 shares fewer. The trade at $10.50
        keeps its flag, and stands.
  - predict:
      title: The other side of it
      now: true
      text: |
        Now think of DELT, which did nothing wrong. It sold 100 shares to you at $12.00, bought 100 back from ALFA
        at $10.05, and went to lunch believing that it held just what it had started with.

        After your ruling, how does DELT's holding compare with the start of the day?
      about: accounts.DELT.position
      answer: 100
      choices:
        -100: It has 100 shares fewer
        0: It is the same
        100: It has 100 shares more
      wrong:
        0: That needs both of DELT's trades to stand, or neither. How many did you break?
        -100: That would be so if the sale stood and the purchase were broken.
      hints:
        - Which of DELT's two trades still stands?
        - The sale never happened, but the purchase did.
      why: |
        DELT's sale has vanished and its purchase stands. Instead of a profit of $195, it has 100 shares that it
        never wanted. That is why trades are broken rarely and quickly: people act on them.
  - cancel: bid
  - cancel: far
  - order: {by: ALFA, side: buy, qty: 100, price: 10.00}
  - order: {id: middle, by: BETA, side: buy, qty: 100, price: 9.80}
  - order: {by: EPSI, side: buy, qty: 100, price: 9.51}
  - order: {id: edge, by: DELT, side: buy, qty: 500, price: 9.50}
  - order: {id: stale, by: GAMA, side: sell, qty: 100, price: 10.10}
  - task:
      title: Your own safety net
      show: [ladder, account, tape, ticket.ioc, ticket.market, orders]
      highlight: ladder
      text: |
        Back in your own chair, you want to be rid of your 400 shares. The book has changed, and the best bid is
        $10.00. You do not want another trade under review, and the band is still 5%.

        **With one order, sell as many as you can at once without any trade being flagged, and leave nothing
        waiting.** Take care: one of the lower bids may be cancelled just before your order arrives.
      must:
        try.side: sell
        try.orders: {is: 1, else: Use one order.}
        try.cancels: {is: 0, else: Choose an order that leaves nothing behind for you to cancel.}
        try.shares: {is: "<= 400", else: You have only 400 shares to sell.}
      goal:
        trades.flagged: {is: 0, else: "You sold at {you.received}, which was flagged. Your limit must stop the order sooner."}
        you.open: {is: 0, else: "Part of your order was left waiting. Which time in force returns it instead?"}
      futures:
        - name: The bids stay as they are
          goal:
            you.sold: {is: 300, else: "You sold {you.sold} shares, and could have sold more without a flag."}
        - name: BETA cancels just before your order arrives
          before: [cancel: middle]
          goal: {you.sold: 200}
      plain: [ioc]
      solution:
        - order: {side: sell, qty: 400, price: 9.51, tif: ioc}
      also:
        - try: [order: {side: sell, qty: 400, price: 9.51, type: market}]
        - try: [order: {side: sell, qty: 300, price: 9.51, tif: ioc}]
      wrong:
        - try: [order: {side: sell, qty: 300, type: market}]
          when: {try.side: sell, try.price: none, try.qty: 300}
          feedback: You counted the shares, but set no limit. When BETA left, your order ran on to $9.50 and was flagged.
        - try: [order: {side: sell, qty: 400, price: 9.50, tif: ioc}]
          when: {try.side: sell, try.price: 9.50, try.qty: ">= 300"}
          feedback: Your limit lets you sell at $9.50. That is exactly 5% below the best bid, and the edge counts.
      hints:
        - Work out the price at which flags begin for a seller. Then think about the shares that do not sell.
        - Flags begin at $9.50. Set your limit a cent above that, and choose Immediate or cancel.
      why: |
        You sold 300 shares, down to $9.51, and kept the rest. Had BETA left, you would have sold 200, still with
        no flag. A limit works at once, and needs nobody's permission.
  - cancel: edge
  - halt: true
  - say:
      title: Stopping the market
      show: [ladder, tape, clock]
      highlight: ladder
      text: |
        Breaking cleans up afterwards. When big news is coming, officials can act beforehand with a **halt**, which
        stops all trading while everyone reads it. XYZ has just been halted: a rival wants to buy the company for
        about $25 a share.

        The filings do not say what happens to orders. In [our reading](/rules/reading-halts/), those in the book
        stay, and can be cancelled. New ones are held. When trading resumes they go in one at a time, oldest first,
        as though just arriving.
  - predict:
      title: The offer that nobody cancelled
      highlight: ladder
      text: |
        GAMA has not noticed, and its offer of 100 shares at $10.10 is still in the book. During the halt, ALFA
        sends a bid of $24.10 for 100. A minute later, BETA sends a bid of $25.00 for 100.

        Trading resumes. Who gets GAMA's shares?
      about: trades.1.buyer
      answer: ALFA
      choices: {ALFA: ALFA, BETA: BETA, none: "Nobody, because the halt removed the offer"}
      wrong:
        BETA: A higher price wins among orders in the book. But these two are held, and go in one at a time.
        none: A halt cancels nothing. That was for GAMA to do.
      hints:
        - In what order do held orders enter the book?
        - Picture the older bid arriving alone. Does it reach GAMA's offer?
      why: |
        ALFA's bid went in first, and paid GAMA's price of $10.10. The trade is not even flagged, because it was at
        the best offer. The bands measure distance from the quote, and cannot tell that the quote is out of date.
  - order: {by: ALFA, side: buy, qty: 100, price: 24.10}
  - advance: 1m
  - order: {by: BETA, side: buy, qty: 100, price: 25.00}
  - halt: false
  - expect: {bids: [{price: 25.00, shown: 100}]}
  - say:
      title: A dearer share
      highlight: ladder
      text: |
        XYZ is now a $25 stock, and more buyers are about to line up below BETA.

        That moves it into the last of Brut's three bands. Under $1 the band was 10% of the quote, and under $20 it
        was 5%. From $20 up it stops growing with the price, and is a flat $1.00. The dearer the share, the smaller
        the slip, in proportion, that earns a second look.
  - order: {by: ALFA, side: buy, qty: 100, price: 24.40}
  - order: {by: DELT, side: buy, qty: 100, price: 23.90}
  - order: {by: EPSI, side: buy, qty: 100, price: 23.80}
  - order: {by: DELT, side: buy, qty: 100, price: 23.00}
  - predict:
      title: A {either missing digit|slipped decimal point}
      highlight: ladder
      text: |
        GAMA is having a bad day. It means to offer 500 shares at {either $25.50|$25.00}, but types **$2.50**, and
        sells to all five bids in the book.

        How many of those five trades are flagged as potentially erroneous?
      about: trades.flagged
      answer: 3
      wrong:
        1: That uses 5% of the best bid. These trades are at $20 or more, where the band is different.
        0: Measure every trade from the best bid as the order arrived, not from the trade before.
        4: The trade at $24.40 is below the best bid, but not by enough.
        5: The limit was absurd, but it is each trade's price that is measured.
        2: Check each bid again against a line $1.00 below the best.
      otherwise: Find the price at which flags begin, and count the bids at it or below.
      hints:
        - Start from the best bid, and use the band for this price.
        - Flags begin at $24.00.
      why: |
        The trades at $23.90, $23.80 and $23.00 are $1.00 or more below the best bid of $25.00. Whether any is broken
        is for an official to say.
  - order: {by: GAMA, side: sell, qty: 500, price: 2.50}
