title: "2004: stepping ahead for a hundredth of a cent"
track: How the rules changed
aim: Jump a queue for almost nothing, and see why Brut gave up most sub-penny prices.
market: {rulebook: brut-2004, start: 2004-12-01 10:00, venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
rise: 0.01 to 0.45
fixed: [$0.60, $1.00, $3.00, $5.00, $12.00]
computed:
  - $0.10 = 0.10 * times
  - $0.40 = 0.40 * times
recap: |
  - The **tick** is the smallest step between prices, and so the cost of jumping a queue.
  - In 2004, Brut's tick was $0.0001 for orders under $5.00. A trader could **step ahead** of a large bid for
    almost nothing, and sell to it if things went badly.
  - Nasdaq showed only whole cents, so most people could not see the prices that were beating them.
  - From January 2005, the fine tick applied only under $1.00.
  - A larger tick protects those who wait, but keeps the spread at least that wide.

  Next, the rules of 2005, and the habits of their router.
steps:
  - order: {id: ALFA, by: ALFA, side: buy, qty: 5000, price: 4.50}
  - order: {id: offer, by: GAMA, side: sell, qty: 2000, price: 4.53}
  - say:
      title: A patient buyer
      show: [ladder]
      highlight: ladder
      text: |
        It is December 2004, the month before the filing was published, and this market runs on Brut's rules of
        that time.

        ALFA is buying for a pension fund. It has shown the world a bid for 5,000 shares at $4.50, and has waited
        all morning at the front of the queue. Showing so much is a risk, and its reward is meant to be that the
        next seller comes to ALFA. To get in front, anyone else must pay more. But how much more?
  - say:
      title: The smallest step
      highlight: ladder
      text: |
        The smallest step between two prices is called the **tick**. On Nasdaq's own market it was one cent.

        Brut was different. For any order priced [under $5.00](/rules/threshold-of-2004/), its tick was $0.0001, a
        hundredth of a cent. These are **sub-penny** prices. Everything else here works as you have learnt: the best
        price trades first, and time matters only between orders at exactly the same price.
  - predict:
      title: A hair better
      highlight: ladder
      text: |
        BETA, a fast trading firm, notices ALFA's bid, and bids $4.5001 for 1,000 shares. A second later the seller
        that ALFA has been waiting for arrives. DELT sells 1,200 shares, with a limit of $4.50.

        How many of them does ALFA get?
      about: orders.ALFA.filled
      answer: 200
      wrong:
        1200: That would be so if the two bids had the same price. Under $5.00, Brut does not round BETA's.
        0: BETA does go first, but it does not want all that DELT is selling.
        1000: That is BETA's part. ALFA gets what is left.
      otherwise: Fill the higher bid first, and give ALFA the rest.
      hints:
        - Which counts first, price or time?
        - BETA's bid is higher, however slightly, so it is filled in full before ALFA's is touched.
      why: |
        BETA took the first 1,000 shares, and ALFA's morning of waiting earned it 200. Beating an order by the
        least amount possible is called **stepping ahead**.
  - order: {by: BETA, side: buy, qty: 1000, price: 4.5001}
  - order: {by: DELT, side: sell, qty: 1200, price: 4.50}
  - predict:
      title: What the seller received
      now: true
      text: |
        BETA might say that it did the seller a favour, since it paid a better price. Let us see what the seller
        ended up with.

        Without BETA, DELT would have sold all 1,200 shares to ALFA at $4.50, for $5,400.00. Instead, 1,000 of them
        went at $4.5001. How many dollars did DELT receive in all, before fees?
      about: accounts.DELT.cash
      answer: 5400.10
      wrong:
        5410.00: That would be a whole cent more on each of 1,000 shares. BETA paid a hundredth of that.
        5401.00: That would be a tenth of a cent more on each share. Count the decimal places again.
        5400.12: Only BETA's 1,000 shares went at the better price.
        0.10: That is the extra. Add it to what DELT would have had anyway.
        4500.10: That is what BETA paid. ALFA bought some too.
      otherwise: Multiply the extra on each share by 1,000, and add it to $5,400.
      hints:
        - How much more than ALFA did BETA pay for one share?
        - It paid $0.0001 more on each of 1,000 shares.
      why: |
        DELT gained {either ten cents|$0.10} on a sale of $5,400. That was all that it cost BETA to take ALFA's
        place in the queue.
  - order: {id: EPSI, by: EPSI, side: buy, qty: 1000, price: 4.5003}
  - task:
      title: Do it yourself
      show: [ladder, ticket, orders, account]
      highlight: ladder
      text: |
        Others have learnt the trick, and there is a new bid in the book. Now you play the fast firm. The ticket
        takes prices with four decimal places.

        When you press **Check**, someone will sell 1,000 shares to the best bid. **Buy all 1,000, at the lowest
        price that gets them.**
      must: {try.side: buy}
      then:
        - order: {by: DELT, side: sell, qty: 1000, price: 4.50}
      goal:
        you.bought: 1000
        you.open: 0
        you.paid: {is: 4.5004, else: "You paid {you.paid}. A smaller step would have put you first just as surely."}
      plain: [limit]
      solution:
        - order: {side: buy, qty: 1000, price: 4.5004}
      wrong:
        - try: [order: {side: buy, qty: 1000, price: 4.5001}]
          when: {you.bought: 0, you.bid: "< 4.5003"}
          feedback: ALFA is no longer the one to beat. The seller went to EPSI, whose bid is higher than yours.
        - try: [order: {side: buy, qty: 1000, price: 4.5003}]
          when: {you.bought: 0, you.bid: 4.5003}
          feedback: You matched EPSI's price, so time decided, and EPSI was there first.
        - try: [order: {side: buy, qty: 1000, price: 4.53}]
          when: {try.side: buy, you.took: "> 0"}
          feedback: You took GAMA's offer, and paid {you.paid}. Wait for the seller instead, at the front of the bids.
        - try: [order: {side: buy, qty: 1000, price: 4.51}]
          when: {you.paid: ">= 4.51"}
          feedback: You got the shares, but paid {you.paid}. Under $5.00 you need not go up by whole cents.
      hints:
        - Read the best bid to its last decimal place.
        - Add one tick, $0.0001, to EPSI's price.
      why: You stepped ahead of EPSI by one tick, and bought at $4.5004. ALFA, first to arrive, got nothing.
  - cancel: EPSI
  - say:
      title: Why stand just there?
      highlight: ladder
      text: |
        EPSI has given up, and you hold 1,000 shares. Why was it worth buying just in front of a large bid?

        If the price rises by five cents, you make about $50, which would have been the pension fund's. And if
        things begin to look bad, you have a way out, provided that you are quicker than ALFA: its bid is still
        there, for thousands of shares, just below what you paid.
  - predict:
      title: The way out
      highlight: ladder
      text: |
        Things do begin to look bad. Before ALFA can cancel, you sell your 1,000 shares to its bid. You bought them
        at $4.5004.

        What is your profit or loss in all, leaving fees aside? Write a loss with a minus sign, or as "a loss of" so
        much.
      about: you.gross_profit
      answer: -0.40
      wrong:
        0.40: The size is right, but you sell for less than you paid.
        -4.00 or -40.00: Count the decimal places again. You lose four hundredths of a cent on each share.
        -0.0004: That is the loss on one share, and you have 1,000.
        0: Very nearly, but ALFA's bid is a little below what you paid.
      otherwise: Take what you paid for 1,000 shares from what ALFA pays you for them.
      hints:
        - At what price does a sale to ALFA trade?
        - You paid $4,500.40, and receive $4,500.00.
      why: |
        You risked {either 40 cents|$0.40}, and some fees, for a chance of $50. ALFA has the other side of that
        bargain: it misses the shares when they rise, and is handed them when they fall. Soon it will stop showing
        large bids.
  - order: {side: sell, qty: 1000, price: 4.50}
  - say:
      title: A market that few could see
      text: |
        It was hard even to see this happening. Brut passed its best prices to Nasdaq rounded to whole cents, bids
        down and offers up. A bid of $4.5004 appeared as $4.50, so most of the public never saw the price that had
        beaten theirs. Those who did see it watched quotes flicker, as firms leapfrogged one another by hundredths
        of a cent.

        At $5.00 and above there was no such game. There Brut rounded the order itself to a whole cent, bids down
        and offers up, before it joined the queue. Let us move to a day when XYZ is dearer.
  - advance: 2004-12-15 10:00
  - order: {id: again, by: ALFA, side: buy, qty: 5000, price: 5.20}
  - order: {by: GAMA, side: sell, qty: 2000, price: 5.23}
  - predict:
      title: The same trick at $5.20
      highlight: ladder
      text: |
        Two weeks later, ALFA is bidding for 5,000 shares at $5.20. BETA tries a bolder step, and bids $5.2075 for
        1,000. Once again, DELT sells 1,200 shares with a limit of ALFA's price.

        How many does ALFA get this time?
      about: orders.again.filled
      answer: 1200
      wrong:
        200: That needs BETA's bid to be higher than ALFA's. Brut rounds it, and never makes a buyer pay more than its limit.
        0: ALFA is certainly no worse off than before. What price does Brut give BETA's bid?
        600 or 1000: Orders at one price do not share. The older is filled first.
      otherwise: Work out the price at which BETA's bid joins the book, and then apply price and time.
      hints:
        - Which side of $5.00 is BETA's price?
        - BETA's bid is rounded down to $5.20, where ALFA is already waiting.
      why: BETA's bid became $5.20, and went behind ALFA's. ALFA bought all 1,200. Its waiting counted for something.
  - order: {by: BETA, side: buy, qty: 1000, price: 5.2075}
  - order: {by: DELT, side: sell, qty: 1200, price: 5.20}
  - task:
      title: Pay for the privilege
      highlight: ticket
      text: |
        You can still get in front of ALFA at this price, as anyone can who pays enough.

        Once more, someone will sell 1,000 shares to the best bid when you press **Check**. **Buy all 1,000, at
        the lowest price that gets them.**
      must: {try.side: buy}
      then:
        - order: {by: DELT, side: sell, qty: 1000, price: 5.20}
      goal:
        you.bought: 1000
        you.open: 0
        you.paid: {is: 5.21, else: "You paid {you.paid}. One tick above ALFA would have been enough."}
      plain: [limit]
      solution:
        - order: {side: buy, qty: 1000, price: 5.21}
      wrong:
        - try: [order: {side: buy, qty: 1000, price: 5.2001}]
          when: {try.side: buy, try.price: 5.2001 to 5.2099}
          feedback: Brut rounded your {try.price} down to $5.20, and put you at the back of that queue.
        - try: [order: {side: buy, qty: 1000, price: 5.20}]
          when: {try.side: buy, try.price: "<= 5.20"}
          feedback: That does not beat ALFA, which was there first and wants more than the seller has.
      hints:
        - What is the tick at this price?
        - Only a whole cent survives the rounding.
      why: |
        Stepping ahead cost a cent a share, or $10. That is a hundred times what BETA paid to do it at $4.50, and
        enough to be a real gain for the seller.
  - say:
      title: The change
      show: [ladder]
      text: |
        Nasdaq, which had just bought Brut, wanted the two markets to be more alike. In a separate, short filing
        of 3 January 2005 (Release 34-50956), it [lowered the threshold](/rules/4912-2004/) from $5.00 to
        **$1.00**. From that price up, the tick became a cent. Below it, the tick stayed at $0.0001.

        It named the hidden prices and the flickering quotes as reasons, and agreed with the regulator, which had
        proposed the same line for every American market.
  - predict:
      title: Who lost by it?
      text: |
        Few rules help everybody. Picture three stocks in December 2004. In each, keen competition on Brut has
        narrowed the spread, the gap between the best bid and offer, as far as the tick allows.

        A trader in a hurry buys at the best offer and sells at the best bid. In which of the three will the new
        rule make that cost more?
      concept: true
      answer: middle
      choices:
        low: The one at $0.60
        middle: The one at $3.00
        high: The one at $12.00
      wrong:
        low: That is under both thresholds, so its tick is $0.0001 before and after.
        high: That is over both thresholds, so its tick was a cent already.
      hints:
        - A spread cannot be narrower than one tick. Whose tick changes?
        - The threshold moves from $5.00 to $1.00. Which price lies between them?
      why: |
        The $3.00 stock's spread must widen from a hundredth of a cent to a whole cent, and those in a hurry pay it.
        Choosing a tick means weighing them against those who wait.
