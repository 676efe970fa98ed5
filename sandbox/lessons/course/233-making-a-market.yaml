title: Making a market
track: Why markets behave as they do
aim: Earn the spread by quoting both sides, and keep the shares that pile up from sinking you.
market: {venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
computed:
  - $18 = 18 * times
  - $20 = 20 * times
recap: |
  - A **market maker** keeps a bid and an offer in the book, and earns the spread when both trade.
  - Buyers and sellers do not take turns, so it builds up **inventory**: **long** if it holds shares, **short** if
    it owes them. A small move against that inventory can undo many spreads.
  - It **leans** to get back to **flat**: both prices lower when long, and both higher when short.
  - It sizes each order so that it would stay within its **position limit** if all of it traded.

  [The challenge](/challenges/) "Make a market" asks for all of this against the clock. Take the next lesson first:
  some of the traders there know more than you do.
steps:
  - order: {id: bid1, by: ALFA, side: buy, qty: 500, price: 19.95}
  - order: {id: ask1, by: BETA, side: sell, qty: 500, price: 20.05}
  - order: {by: GAMA, side: buy, qty: 300, price: 19.97}
  - order: {by: GAMA, side: sell, qty: 300, price: 20.03}
  - say:
      title: Who is always there?
      show: [ladder, tape]
      highlight: ladder
      text: |
        One investor wants to sell at ten o'clock. Another wants to buy at five past. They would suit each other
        perfectly, but neither will wait.

        A **market maker** bridges the gap. It keeps both a bid and an offer in the book, a pair called its
        **quote**, and trades with whoever comes. It has no wish to own XYZ, any more than a grocer wishes to own
        apples.

        Find GAMA on both sides of the book. Here come the two investors.
  - order: {by: DELT, side: sell, qty: 300, type: market}
  - advance: 5m
  - order: {by: EPSI, side: buy, qty: 300, type: market}
  - expect: {accounts: {GAMA: {position: 0, cash: 18}}}
  - say:
      title: Six cents for five minutes
      highlight: tape
      text: |
        GAMA bought 300 shares at $19.97, held them for five minutes, and sold them at $20.03. It earned its spread
        of six cents on each, or $18. (We leave fees aside in this lesson.)

        Why not quote far wider, and earn more? Because investors go to the best price. ALFA and BETA are waiting
        just behind, and would get all the business. Competition is what keeps a spread narrow.
  - task:
      title: Open for business
      show: [ladder, ticket, tape, orders, account]
      highlight: ladder
      text: |
        GAMA has gone to lunch. **Quote 200 shares on each side, and earn as much as you can.** Prices go in whole
        cents, and you may offer shares before you own any.

        When you press **Check**, one investor will sell 200 to the best bid, and another will buy 200 from the best
        offer. Both must trade with you.
      must: {you.took: {is: 0, else: One of your orders traded on arrival. A market maker waits on both sides.}}
      then:
        - order: {by: DELT, side: sell, qty: 200, type: market}
        - advance: 1m
        - order: {by: EPSI, side: buy, qty: 200, type: market}
      goal:
        you.bought: {is: 200, else: "The seller sold you {you.bought} shares. You need a bid for 200, ahead of ALFA's."}
        you.sold: {is: 200, else: "The buyer took {you.sold} shares from you. You need an offer of 200, ahead of BETA's."}
        you.cash: ">= 16"
        you.open: 0
      plain: [limit]
      solution:
        - order: {side: buy, qty: 200, price: 19.96}
        - order: {side: sell, qty: 200, price: 20.04}
      wrong:
        - try: [order: {side: buy, qty: 200, price: 19.95}, order: {side: sell, qty: 200, price: 20.05}]
          when: {you.bid: 19.95, you.ask: 20.05, you.provided: 0}
          feedback: You matched ALFA and BETA, but they were there first and got both trades.
        - try: [order: {side: buy, qty: 200, price: 19.99}, order: {side: sell, qty: 200, price: 20.01}]
          when: {you.bought: 200, you.sold: 200, you.took: 0, you.cash: "< 16"}
          feedback: You won both trades, but made only {you.cash}. A wider quote would still have been the best.
      hints:
        - You need two orders. Each must beat a rival, and every cent by which it does comes out of your earnings.
        - Bid one cent above ALFA's $19.95, and offer one cent below BETA's $20.05.
      why: |
        You bought at $19.96 and sold at $20.04, which earned $16, and you hold no shares. Do that a few hundred
        times a day and you have a business.
  - order: {id: mybid, side: buy, qty: 600, price: 19.96}
  - order: {id: myask, side: sell, qty: 600, price: 20.04}
  - say:
      title: They do not take turns
      highlight: account
      text: |
        Encouraged, you now quote 600 on each side at the same prices. But buyers and sellers do not arrive in neat
        pairs.

        The shares left on your hands are your **inventory**, shown in your account as **Position**. Above zero you
        are **long**: you hold shares. Below zero you are **short**: you have sold borrowed shares, and must buy
        them back. At zero you are **flat**.

        Watch your position as three sellers come in a row.
  - order: {by: DELT, side: sell, qty: 200, type: market}
  - order: {by: EPSI, side: sell, qty: 200, type: market}
  - order: {by: DELT, side: sell, qty: 200, type: market}
  - predict:
      title: The price slips
      highlight: ladder
      text: |
        You are long 600 shares, bought at $19.96. Now the market drifts down: ALFA will bid $19.85 and BETA will
        offer $19.95.

        Traders value inventory at the **mid**, halfway between the best bid and offer. Counting the $16 that you
        earned earlier, what will your profit or loss for the day be? Answer in dollars, with "loss" or a minus sign
        if you need it.
      about: you.gross_profit
      answer: -20
      wrong:
        -36: That is the loss on the 600 shares. Add the $16 that you earned earlier.
        16: You have not sold, but your shares are worth less than you paid. That counts.
        -50: That values the shares at the bid. Use the mid.
        -44: The mid falls ten cents, but you bought four cents below the old mid. Start from $19.96.
        20: The size is right. Which is bigger, what you earned or what the shares have lost?
      otherwise: Find the new mid, compare it with $19.96 on 600 shares, and then add the $16.
      hints:
        - Start with the new mid. How far is it from the price that you paid?
        - The mid will be $19.90, so each of 600 shares is six cents down. Set that against $16.
      why: |
        The shares are $36 down, which turns $16 earned into $20 lost. A move of {either half of one per cent|ten
        cents} was enough. This is **inventory risk**: you earn a few cents a share, while holding something that
        can move by much more.
  - cancel: bid1
  - cancel: ask1
  - order: {id: bid2, by: ALFA, side: buy, qty: 500, price: 19.85}
  - order: {id: ask2, by: BETA, side: sell, qty: 1000, price: 19.95}
  - cancel: myask
  - say:
      title: Leaning
      text: |
        You have withdrawn your old offer, to think. You would like to be flat, but selling to ALFA's bid means
        paying the spread that you are here to earn.

        So market makers **lean**. When long, they lower both prices: the lower offer attracts the next buyer, and
        the lower bid lets the next seller go elsewhere.

        They also obey a **position limit**, the most that they may be long or short. Yours is 1,000 shares, and any
        order that you leave waiting might trade in full.
  - task:
      title: Work it off
      highlight: ticket
      text: |
        You are long 600. **Put up a new bid and offer**, each within ten cents of the mid, with no trade on
        arrival. You still want business, so make the bid **as large as your limit allows**. We will try each of
        these:

        - A buyer takes 600 from the best offer. You must end **flat**.
        - A seller sells 300 to the best bid. You must **buy none**.
        - A huge order takes every bid, or every offer. You must stay **within your limit of 1,000**.
      must:
        you.took: {is: 0, else: "You traded on arrival, and paid the spread. Make your prices do the work instead."}
        you.bid: {is: ">= 19.80", else: "You are still a market maker, so you need a bid, at $19.80 or more."}
        you.ask: {is: "<= 20.00", else: "You need an offer, at $20.00 or less, for a buyer to take."}
      futures:
        - name: A buyer takes 600
          then: [order: {by: EPSI, side: buy, qty: 600, type: market}]
          goal: {you.position: 0}
          feedback: The buyer left you with a position of {you.position}. Offer all 600, ahead of BETA.
        - name: A seller sells 300
          then: [order: {by: DELT, side: sell, qty: 300, type: market}]
          goal: {you.bought: 0}
          feedback: Your bid was the best, so you bought still more. When long, let ALFA go first.
        - name: A huge seller takes every bid
          then: [order: {by: DELT, side: sell, qty: 100000, type: market}]
          goal: {you.position: 1000}
          feedback: Your whole bid traded, and left you long {you.position}. The 600 that you hold and your bid should add up to the limit.
        - name: A huge buyer takes every offer
          then: [order: {by: EPSI, side: buy, qty: 100000, type: market}]
          goal: {you.position: ">= -1000"}
          feedback: Your whole offer traded, and left your position at {you.position}. The limit applies when short, too.
      plain: [limit]
      solution:
        - order: {id: leaning, side: buy, qty: 400, price: 19.84}
        - order: {side: sell, qty: 600, price: 19.94}
      also:
        - try: [order: {side: sell, qty: 600, price: 19.90}, order: {side: buy, qty: 400, price: 19.85}]
      wrong:
        - try: [order: {side: buy, qty: 400, price: 19.86}, order: {side: sell, qty: 600, price: 19.94}]
          when: {you.took: 0, you.bid: "> 19.85"}
          feedback: Your bid is ahead of ALFA's, so the next seller adds to your pile. Lower it.
        - try: [order: {side: buy, qty: 400, price: 19.84}, order: {side: sell, qty: 600, price: 19.95}]
          when: {you.sold: 0, you.ask: ">= 19.95"}
          feedback: The buyer went to BETA, who was ahead of you. To shed shares, be the best offer.
        - try: [order: {side: buy, qty: 600, price: 19.84}, order: {side: sell, qty: 600, price: 19.94}]
          when: {you.position: 0, you.ask: none, you.bid: 19.80 to 19.85, you.open: "> 400"}
          feedback: Your prices lean the right way, but a huge seller fills your whole bid and leaves you long {you.position}.
        - try: [order: {side: buy, qty: 1, price: 19.84}, order: {side: sell, qty: 600, price: 19.94}]
          when: {you.position: 0, you.ask: none, you.bid: 19.80 to 19.85, you.open: "< 400"}
          feedback: Your prices lean the right way, and you are safe. But your limit leaves room for a larger bid.
      hints:
        - Decide on which side you want to be first in line, and on which you do not. Then size each order.
        - Offer all your shares just under BETA. Bid behind ALFA, for just what your limit leaves room for.
        - Offer 600 at $19.94, and bid for 400 at $19.84.
      why: |
        The buyer took your 600 shares at {you.received}, and you are flat without having hurried. An ordinary
        seller would have gone to ALFA, and even a huge one could not have pushed you past your limit.
  - cancel: leaning
  - order: {side: sell, qty: 500, price: 19.94}
  - order: {by: EPSI, side: buy, qty: 500, type: market}
  - predict:
      title: The other way round
      highlight: ladder
      text: |
        Later you offer 500 more at $19.94, and a buyer takes them all. Look at your position now.

        ALFA still bids $19.85 and BETA still offers $19.95. Which new quote gives you the best chance of getting
        back to flat, without making matters worse?
      concept: true
      answer: up
      choices:
        down: Bid $19.83, offer $19.93
        tight: Bid $19.87, offer $19.93
        up: Bid $19.87, offer $19.97
        wide: Bid $19.83, offer $19.97
      wrong:
        down: That was the cure for being long. It attracts buyers, and each sale leaves you owing more shares.
        tight: That bid helps. But the offer is the best too, so the next buyer leaves you owing more shares.
        wide: That is behind your rivals on both sides. Nothing gets worse, but no seller comes to you either.
      hints:
        - You owe shares. Do you want the next seller to come to you, or the next buyer?
        - You want to beat ALFA's bid, and to stay behind BETA's offer.
      why: |
        You are short, so you lean upwards: first in line to buy, and behind BETA to sell. This is one reason why
        prices rise after a run of buying, even with no news. The market makers are short, and all lean the same way.
  - order: {id: lastbid, side: buy, qty: 500, price: 19.87}
  - order: {id: lastask, side: sell, qty: 200, price: 19.97}
  - predict:
      title: Room for more?
      text: |
        You are short 500, and have put up that quote: a bid for 500 and an offer of 200. Your limit is still 1,000
        shares, long or short.

        You would like to add a second offer, further up, in case an eager buyer sweeps through the book. What is
        the most that it can be for, if you must never break the limit?
      concept: true
      answer: safe
      choices: {safe: 300 shares, blind: 500 shares, netted: 800 shares}
      wrong:
        blind: That leaves out the offer that you already have. An eager buyer would take both.
        netted: That counts on your bid trading too. A buyer can take your offers while no seller comes at all.
      hints:
        - Picture the worst case, in which one side of your quote trades in full and the other not at all.
        - Your first offer would take you from 500 short to 700 short.
      why: |
        Short 500, with 200 already on offer, you have room for 300 more. Count each side by itself: your position,
        and every order that could add to it. An order on the other side is only a hope.
  - predict:
      title: When leaning fails
      text: |
        Leaning only invites a trade. Suppose that no seller comes, and the market is about to close. You dare not
        stay short overnight, so you cancel your quote and buy all 500 shares back at once.

        You sold them at $19.94. Before that you were flat and $4 up: the $16 that you earned first, less $12 lost
        on the 600 shares. What is your final profit or loss for the day, in dollars?
      about: you.gross_profit
      answer: -1
      wrong:
        39: That is what you would have made if a seller had come to your bid. Now you must pay an offer.
        24: That buys the shares back at the mid. Nobody is offering them there.
        -5: That is the loss on these 500 shares. Add the $4 that you had already made.
        9 or 1: You sold at $19.94 and buy back for more. Check which way that goes, and by how much.
        49: A buyer in a hurry cannot have the best bid's price. Look at the offers.
      otherwise: Find the price that a buyer in a hurry pays, compare it with $19.94 on 500 shares, and add the $4.
      hints:
        - For once you are the one in a hurry. Whose price do you get?
        - You buy from BETA at $19.95, a cent more than you sold for.
      why: |
        Buying from BETA at $19.95 lost $5, so you end the day $1 down. A seller at your bid would have left you $39
        up. Getting flat in a hurry hands the spread back, which is why market makers start to lean early.
  - advance: "15:59"
  - cancel: lastbid
  - cancel: lastask
  - order: {side: buy, qty: 500, type: market}
  - say:
      title: Keeping up
      text: |
        In a live market the prices move every few seconds, and a quote that you leave alone is soon in the wrong
        place.

        A **pegged** order helps: Brut moves it for you, to follow the best bid or offer. But on
        [our reading](/rules/4901-r/) a pegged bid only rises, and a pegged offer only falls. Nor does a peg know
        your position. Backing away, and leaning, are still your job.
