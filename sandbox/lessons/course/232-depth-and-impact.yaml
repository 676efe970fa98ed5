title: Depth and price impact
track: Why markets behave as they do
aim: Work out what a large order really costs, and why large traders go slowly and quietly.
market: {venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
computed:
  - $20 = 20 * times
recap: |
  - **Depth** is how many shares are waiting, and how near to the best price.
  - A large order uses up the best prices and goes on to worse ones. That push is its **price impact**, and it
    makes the cost grow faster than the size.
  - A limit caps your worst price, which is not the same as your average.
  - **Slicing** an order lets the book refill. But some impact lasts, because others learn from your trades.
  - A **reserve** lets a large order wait without showing its size.

  You now have what you need for [the challenge](/challenges/) "Buy {fixed 20,000} shares". Try it once in a
  single order, and once slowly.
steps:
  - order: {by: ALFA, side: buy, qty: 400, price: 19.99}
  - order: {by: BETA, side: buy, qty: 400, price: 19.98}
  - order: {by: GAMA, side: buy, qty: 1000, price: 19.95}
  - order: {by: ALFA, side: buy, qty: 2000, price: 19.90}
  - order: {by: ALFA, side: sell, qty: 500, price: 20.01}
  - order: {by: BETA, side: sell, qty: 500, price: 20.03}
  - order: {by: GAMA, side: sell, qty: 1000, price: 20.06}
  - order: {by: BETA, side: sell, qty: 2000, price: 20.10}
  - say:
      title: A price for how many?
      show: [ladder, tape]
      highlight: ladder
      text: |
        A pension fund wants thousands of shares of XYZ. The stock looks cheap to trade: the spread is two cents,
        around a **mid** (the halfway price) of $20.00.

        But the best offer is for only 500 shares. The fund cares about **depth**: how many shares are waiting, and
        how near to the best price. A deep book has plenty close by, and a thin one has little.

        Watch the fund, DELT, buy 1,000 shares with a market order.
  - order: {by: DELT, side: buy, qty: 1000, type: market}
  - say:
      title: Walking up the book
      text: |
        DELT got 500 at $20.01 and 500 at $20.03, an average of $20.02. Against the mid at which it began, that is
        two cents a share, or $20. We will measure every cost that way, and leave fees aside.

        The best offer is now $20.06. DELT's own buying pushed the price against it, and that push is called **price
        impact**.

        Give it a minute. ALFA and BETA are about to put their offers back.
  - advance: 1m
  - order: {by: ALFA, side: sell, qty: 500, price: 20.01}
  - order: {by: BETA, side: sell, qty: 500, price: 20.03}
  - predict:
      title: Twice the size
      text: |
        The book is just as it was, and now you are buying for the fund. You send a market order for 2,000 shares,
        twice the size of DELT's.

        Follow it up through the offers, noting how many shares it gets at each price. What **average price** do you
        pay for a share?
      about: you.average_paid
      answer: 20.04
      wrong:
        20.01: Only the first 500 come at the best offer.
        20.02: That was the average for 1,000 shares. Your second {either thousand|1,000} costs more.
        20.06: That is the price of your last share. The earlier ones were cheaper.
        20.033 to 20.035: That treats the prices alike, but you buy more shares at one of them than at the others.
        20.05: That averages all four offers. Your order is filled before it reaches the last.
      otherwise: Multiply each price by the shares that you get there, add up, and divide by 2,000.
      hints:
        - It is easiest to count in cents above the mid, and to weigh each price by its shares.
        - You pay 1 cent over on 500 shares, 3 cents on 500 and 6 cents on 1,000. Spread that total over 2,000.
      why: |
        You paid $5, $15 and $60 above the mid: $80 in all, or four cents a share. **Twice the shares cost four
        times as much** here, because every extra share came from the dear end of the book.
  - order: {side: buy, qty: 2000, type: market}
  - predict:
      title: Narrow, or deep?
      text: |
        Leave XYZ's book for a moment. The fund also wants 3,000 shares of one of two other stocks, named here for
        their spreads, and will buy them in one go. Each has a mid of $20.00.

        | Stock | Best offer | Next offer |
        | --- | --- | --- |
        | Narrow | 500 at $20.01 | 5,000 at $20.07 |
        | Wide | 4,000 at $20.04 | 5,000 at $20.09 |

        Which is cheaper for this order?
      concept: true
      answer: wide
      choices:
        narrow: Narrow, by $90
        same: They cost the same
        wide: Wide, by $60
      wrong:
        narrow: That compares the best offers alone. How many of the 3,000 can Narrow supply at its best price?
        same: Narrow's two prices do average $20.04, but far more of the shares come at the higher one.
      hints:
        - Follow the whole order through each book, and add up what it pays above the mid.
        - In one it pays 1 cent over on 500 shares and 7 cents on 2,500. In the other it pays 4 cents on all.
      why: |
        Narrow costs $180 against the mid, and Wide only $120. For 100 shares it would be the other way round. The
        spread tells a small trader what a stock costs to trade, but a large one has to look at the depth.
  - say:
      title: The book refills
      text: |
        You have left a hole in the offers, all the way up to $20.10. It will not last. If the sellers still think
        that XYZ is worth about $20.00, they are glad to sell again where they sold before.

        Impact that fades like this is **temporary**. It suggests a trick: cut a large order into **slices**, and
        let the book refill between one and the next.
  - advance: 1m
  - order: {by: ALFA, side: sell, qty: 500, price: 20.01}
  - order: {by: BETA, side: sell, qty: 500, price: 20.03}
  - order: {by: GAMA, side: sell, qty: 1000, price: 20.06}
  - predict:
      title: In slices
      text: |
        The offers are back. Buying 2,000 in one go cost you $80 against the mid. This time you buy the same number
        in three slices: 1,000, then 500, then 500. You wait a minute after each, and the book refills completely.

        What do the three slices cost altogether, in dollars, against the mid of $20.00?
      about: you.slippage
      answer: 30
      wrong:
        80: That is the cost if the book never refills. Here each slice starts again at the best offer.
        20: That would be right if every share came at $20.01. The first slice is too big for that.
        40: That charges two cents on every share. The small slices never go past the best offer.
        ">= 40000": That is the whole sum that you pay. Count only what is above the mid.
      otherwise: Work out each slice as if it were the only order, and add the three costs.
      hints:
        - Each slice meets the book that you see now. How far up does each one go?
        - The first slice is DELT's order again, which cost $20. Each of the others pays one cent on 500 shares.
      why: |
        The slices cost $20, $5 and $5. You bought the cheapest offer three times over, and never touched $20.06.
        The same shares cost $50 less, for a few minutes' patience.
  - order: {side: buy, qty: 1000, type: market}
  - advance: 1m
  - order: {by: ALFA, side: sell, qty: 500, price: 20.01}
  - order: {by: BETA, side: sell, qty: 500, price: 20.03}
  - order: {side: buy, qty: 500, type: market}
  - advance: 1m
  - order: {by: ALFA, side: sell, qty: 500, price: 20.01}
  - order: {side: buy, qty: 500, type: market}
  - advance: 1m
  - order: {by: ALFA, side: sell, qty: 500, price: 20.01}
  - task:
      title: How much will the book bear?
      show: [ladder, ticket, tape, orders]
      highlight: ladder
      text: |
        Sometimes there is no time to slice. Another client has a great many shares and needs cash this minute, but
        will not accept an **average** below $19.97.

        **Sell as many shares as you can at once, for an average price of at least $19.97**, and leave nothing
        waiting. The client does not mind what any one share fetches. This time it is the depth of the bids that
        matters.
      must: {try.side: sell}
      goal:
        you.sold: {is: ">= 1400", else: "You sold {you.sold}. The bids can take more before the average falls too far."}
        you.average_received: ">= 19.97"
        you.proceeds: {is: "<= 27958", else: "That is slightly too many, and takes the average just under $19.97."}
        you.open: 0
      plain: true
      solution:
        - order: {side: sell, qty: 1400, price: 19.95}
      also:
        - try: [order: {side: sell, qty: 800, price: 19.98}, order: {side: sell, qty: 600, price: 19.90}]
      wrong:
        - try: [order: {side: sell, qty: 2000, price: 19.97}]
          when: {you.sold: 800, you.open: "> 0"}
          feedback: |
            Your limit stopped the sale after 800 shares, and left {you.open} waiting. The client's $19.97 is an
            average, so some shares may go for less.
        - try: [order: {side: sell, qty: 800, price: 19.97}]
          when: {you.sold: 800}
          feedback: |
            You stopped at the bids above $19.97, and averaged more than the client needs. That leaves room to sell
            some shares below $19.97 as well.
        - try: [order: {side: sell, qty: 1800, price: 19.95}]
          when: {you.average_received: "< 19.97"}
          feedback: You went too deep. Selling {you.sold} shares pulled the average down to {you.average_received}.
      hints:
        - Shares sold above the client's average can make up for some that are sold below it.
        - The first two bids bring in $12 more than the client needs. Each share sold at $19.95 uses two cents of it.
        - That allows 600 shares at $19.95, on top of the first 800. Your limit must reach $19.95.
      why: |
        You sold 400 at $19.99, 400 at $19.98 and 600 at $19.95, for an average of exactly $19.97. A limit guards
        your worst price. To know your average, you have to read the depth.
  - advance: 1m
  - order: {by: ALFA, side: buy, qty: 400, price: 19.99}
  - say:
      title: The sellers are watching
      highlight: tape
      text: |
        So far the sellers have been obliging. Real ones read the tape. When buy follows buy, they suspect that
        somebody has a lot more to do, or knows something good about XYZ. Either way, they ask for more.

        So the book refills, but at higher prices. This part of the impact is **lasting**: waiting does not undo it,
        and each slice makes all the later ones dearer.
  - predict:
      title: Slices that leave a trail
      highlight: ladder
      text: |
        The mid is $20.00 again. You buy 2,000 shares in four slices of 500, a minute apart, each from the best
        offer. After each slice ALFA offers another 500, but **a cent higher than the time before**. The other
        offers stay where they are.

        What do the four slices cost altogether, in dollars, against that starting mid?
      about: you.slippage
      answer: 45
      wrong:
        20: That is the cost if ALFA came back at $20.01 each time. It now asks more after each slice.
        30: That is the cost of the first three slices. There is a fourth.
        35: ALFA raises its price after every slice, and not only after the first.
        50: That pays $20.04 for the last slice. BETA has an offer too, so are there cheaper shares left?
        80: That is the cost of 2,000 in one go. Each slice here finds a new offer from ALFA.
      otherwise: Write down the price of each slice, and add up what each pays above $20.00.
      hints:
        - The first slice takes the best offer that you see. Where is the best offer for each of the others?
        - You pay $20.01, then $20.02. After that, BETA and ALFA each have 500 at $20.03.
      why: |
        The slices cost $5, $10, $15 and $15. That beats the $80 of buying in one go, but it is more than double the
        $20 of a book that forgets. Going slowly has another risk, too: news may move the price before you finish.
  - order: {side: buy, qty: 500, type: market}
  - advance: 1m
  - order: {by: ALFA, side: sell, qty: 500, price: 20.02}
  - order: {side: buy, qty: 500, type: market}
  - advance: 1m
  - order: {by: ALFA, side: sell, qty: 500, price: 20.03}
  - order: {side: buy, qty: 500, type: market}
  - advance: 1m
  - order: {by: ALFA, side: sell, qty: 500, price: 20.04}
  - order: {side: buy, qty: 500, type: market}
  - say:
      title: Waiting without being seen
      show: [ladder.hidden, ticket.display, tape, orders]
      highlight: ticket
      text: |
        Why not leave one large bid, and let sellers come to you? Because everyone can see it. A bid for thousands
        of shares announces a hungry buyer, and sellers raise their prices before it has traded at all.

        Brut's answer is the **reserve**. Enter the whole order, and put a smaller number in the ticket's **Show**
        box. Others see only that many shares. The rest wait hidden, and trade after the shown shares at their
        price.
  - task:
      title: Buy quietly
      highlight: ticket
      text: |
        The fund wants **2,000 more shares, at no more than $20.01 each**. It insists that you **never show more
        than 300** in all.

        You are about to be called away, so whatever you place must do the job without you. When you press
        **Check**, three sellers will arrive over the next few minutes, with 2,000 shares between them, and sell to
        the best bids.
      must:
        try.side: buy
        you.shown: {is: "<= 300", else: "You are showing {you.shown} shares, so everyone can see a large buyer."}
      then:
        - advance: 1m
        - order: {by: EPSI, side: sell, qty: 700, type: market}
        - advance: 1m
        - order: {by: DELT, side: sell, qty: 500, type: market}
        - advance: 1m
        - order: {by: EPSI, side: sell, qty: 800, type: market}
      goal: {you.bought: 2000, you.paid: "<= 20.01", you.open: 0}
      solution:
        - order: {side: buy, qty: 2000, price: 20.00, display: 300}
      also:
        - try: [order: {side: buy, qty: 2000, price: 20.01, display: 100}]
      wrong:
        - try: [order: {side: buy, qty: 2000, price: 20.10}]
          when: {you.paid: "> 20.01"}
          feedback: You paid as much as {you.paid}, which is over the fund's limit. Wait below the offers.
        - try: [order: {side: buy, qty: 2000, price: 20.00}]
          when: {try.side: buy, you.most_shown: "> 300"}
          feedback: Your bid showed {you.most_shown} shares. Keep its size, but show less of it.
        - try: [order: {side: buy, qty: 300, price: 20.00}]
          when: {try.side: buy, try.shares: "< 2000"}
          feedback: That is discreet, but you ordered only {try.shares} shares and will not be here to send more.
        - try: [order: {side: buy, qty: 2000, price: 19.99, display: 300}]
          when: {you.bid: "<= 19.99"}
          feedback: Other bids were ahead of yours and took some of the shares. You can afford to be the best bid.
      hints:
        - The size of an order and the size that it shows need not be the same. Mind who is ahead of you, too.
        - Bid for all 2,000 at $20.00, which beats ALFA, and put 300 in the Show box.
      why: |
        All three sellers came to your bid, which never showed more than {you.most_shown}. You bought 2,000 shares
        for an average of {you.average_paid}, against $20.04 for your first market order. It took time, and it
        needed sellers to turn up.
