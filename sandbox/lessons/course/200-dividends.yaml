title: Dividends
track: Protections and plumbing
aim: Work out who gets a dividend, and which waiting orders Brut adjusts for it.
market: {start: 2005-10-03 10:00, venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
recap: |
  - In 2005 a trade **settled** three business days after it was made. Days when the banks were shut did not
    count.
  - From the **ex-date**, a buyer no longer gets the **dividend**, so a share is worth that much less.
  - That morning Brut lowers each Good till cancelled overnight bid by the dividend, rounding down. The bid keeps
    its place in the queue.
  - It leaves alone all offers, Good till time bids, and dividends of less than a cent. Those are yours to watch.

  Next, orders that are too small or too finely priced for Nasdaq to show.
steps:
  - order: {id: ALFA, by: ALFA, side: buy, qty: 300, price: 10.00, tif: gtco}
  - order: {by: BETA, side: buy, qty: 200, price: 9.95, tif: gtco}
  - order: {by: GAMA, side: sell, qty: 500, price: 10.05, tif: gtco}
  - order: {side: buy, qty: 100, price: 10.05}
  - dividend: 0.20
  - say:
      title: A payment to the owners
      show: [ladder, clock, account]
      highlight: ladder
      text: |
        XYZ has had a good year, and will pay its owners 20 cents for each share. Such a payment is a
        **dividend**.

        That matters to ALFA, which is bidding $10.00 for a customer who has gone on holiday. Like every order in
        this book, its bid is Good till cancelled overnight: Brut puts it aside at 16:00 and brings it back each
        morning. The customer's $10.00 allows for getting those 20 cents. What if the bid is filled too late to
        get them?
  - say:
      title: When a share becomes yours
      text: |
        Shares change hands all day, so the company picks a **record date**, and pays whoever owns them then.

        But a trade is only an agreement. The shares and the money are handed over later, which is called
        **settlement**. In 2005 that came three business days after the trade. The filing names no day, so
        [we follow that custom](/rules/4906/).

        We bought 100 shares for you this morning, Monday 3 October. Your account counts them already, but they
        become yours only on Thursday.
  - predict:
      title: Too late for the dividend
      text: |
        XYZ's record date is this Thursday, 6 October. It will pay everyone whose purchase has settled by the end
        of that day, and settlement takes three business days.

        A friend likes the sound of 20 cents a share, but is in no hurry to buy. What is the first day on which
        buying would be too late to get it?
      concept: true
      answer: tuesday
      choices: {monday: "Today, Monday", tuesday: Tuesday, thursday: Thursday, friday: Friday}
      wrong:
        monday: Today's purchases settle on Thursday, which is just in time.
        thursday: Thursday is too late, but it is not the first such day. When would Wednesday's purchase settle?
        friday: That would be so if shares became yours as you traded. Allow for settlement.
      hints:
        - What counts is the day on which the purchase settles.
        - Count three business days on from each choice, and find the first that lands after Thursday.
      why: |
        Tuesday's purchases settle on Friday, a day late. The first day on which a buyer misses the dividend is
        the **ex-date**, from the Latin for "without". From then on, the seller keeps it.
  - say:
      title: Worth less in the morning
      highlight: ladder
      text: |
        So tomorrow's buyer gets 20 cents less than today's, and the price should open about 20 cents lower.
        ALFA's old bid would be a gift to the first seller awake.

        [Rule 4909](/rules/4909/) prevents that. Before trading starts on the ex-date, Brut lowers each Good till
        cancelled overnight **bid** by the dividend. Each keeps its time stamp, and so its place in the queue.
        Brut does not touch offers, and ignores a dividend of less than a cent.
  - predict:
      title: Tuesday's book
      highlight: ladder
      text: |
        The spread, the gap between the best bid and the best offer, is five cents now. The night passes, the
        ex-date for the 20-cent dividend begins, and nobody sends or changes an order.

        What is the spread at 10:00 on Tuesday? Answer in dollars, or write "cents" after your figure.
      about: book.spread
      answer: 0.25
      wrong:
        0.05: That would be so if both sides moved, or neither. Brut adjusts only one.
        0.15 or -0.15: The bids move down, away from the offer, so the gap grows.
        0.20: That is how far the bids move. There was a gap already.
        ">= 1": That is too much for a spread here. If you mean cents, write "cents" after the figure.
      otherwise: Work out Tuesday's best bid and best offer separately, and take one from the other.
      hints:
        - Which of the three orders does the rule change?
        - ALFA's bid drops to $9.80, and GAMA's offer stays at $10.05.
      why: |
        The bids fell to $9.80 and $9.75, and the offer stayed. An out-of-date bid overpays. An out-of-date offer
        merely asks too much, so the worst that can happen is that it does not sell.
  - advance: 2005-10-04 10:00
  - say:
      title: Read the rule closely
      text: |
        Real companies pay a few times a year. So that you can practise, XYZ will now have an ex-date every
        morning this week.

        Notice how narrow the rule is: it names one time in force, and no other. Yet a Good till time order, which
        lasts until a moment that its owner chooses, can also live through the night. DELT is about to send one.
  - order: {by: DELT, side: buy, qty: 100, price: 9.72, tif: gtt, until: 2005-10-07 16:00}
  - dividend: 0.10
  - predict:
      title: The first seller awake
      highlight: ladder
      text: |
        DELT's bid at $9.72 is Good till time, and lasts until Friday. It is the lowest of the three. ALFA's and
        BETA's are still Good till cancelled overnight.

        Wednesday is the ex-date for a dividend of 10 cents. That morning, EPSI sells 100 shares to the best bid.
        What price does it get?
      about: trades.1.price
      answer: 9.72
      wrong:
        9.70: That is ALFA's bid after the dividend. Is it still the best?
        9.80: ALFA's is an overnight bid, so Brut lowers it before anyone can trade.
        9.62: Brut does not adjust a Good till time order. And a seller gets the highest bid.
        9.65 or 9.75: That is BETA's bid, which is below ALFA's on both days.
      otherwise: Work out each of the three bids on Wednesday morning, and take the highest.
      hints:
        - Which of the bids will Brut lower?
        - ALFA's falls to $9.70 and BETA's to $9.65. Now compare DELT's.
      why: |
        Brut lowered the other two, and left DELT's bid standing at the top of the book. DELT paid its old price
        for shares that were worth 10 cents less.
  - advance: 2005-10-05 10:00
  - order: {by: EPSI, side: sell, qty: 100, price: 9.50}
  - say:
      title: Orders of your own
      text: |
        Now you have something to look after. We are placing two overnight orders for you: a bid for 200 at
        $9.75, and an offer of your 100 shares at $9.90. EPSI then joins the queue behind your bid.

        After that, the clock moves to 17:00. Overnight orders are **held** in the evening, so the book will look
        empty, but you can still change or cancel yours. Remember that changing a price sends an order to the
        back of the queue.
  - order: {id: bid, side: buy, qty: 200, price: 9.75, tif: gtco}
  - order: {id: offer, side: sell, qty: 100, price: 9.90, tif: gtco}
  - order: {by: EPSI, side: buy, qty: 400, price: 9.75, tif: gtco}
  - advance: "17:00"
  - dividend: 0.30
  - task:
      title: Ready for the morning
      show: [ladder, clock, orders.type, ticket.gtco]
      highlight: orders
      text: |
        Tomorrow is the ex-date for a dividend of 30 cents. You still want to buy 200 and sell 100, at prices that
        allow for it. Both orders are held, and so is EPSI's bid, which is behind yours at $9.75.

        **See to it that tomorrow morning both of your orders stand exactly 30 cents lower than they do now, and
        that your bid is still ahead of EPSI's.** Do what is needed this evening, and leave the clock alone.
      must:
        try.clock: {is: false, else: Do it this evening. Pressing Check will move the clock for you.}
      futures:
        - name: Thursday morning comes
          then: [advance: 2005-10-06 10:00]
          goal:
            you.bid: {is: 9.45, else: Your bid should stand 30 cents below $9.75 in the morning.}
            you.ask: {is: 9.60, else: Your offer should stand 30 cents below $9.90 in the morning. Who will move it?}
            you.open: {is: 300, else: "You should have just a bid for 200 and an offer of 100. A new order does not replace an old one."}
        - name: A seller of 200 arrives on Thursday morning
          then:
            - advance: 2005-10-06 10:00
            - order: {by: DELT, side: sell, qty: 200, price: 9.45}
          goal: {you.bought: 200}
          feedback: Your bid had the right price, but it had lost its place, and the seller went to EPSI.
      solution:
        - replace: {id: offer, price: 9.60}
      also:
        - try:
            - cancel: offer
            - order: {side: sell, qty: 100, price: 9.60, tif: gtco}
      wrong:
        - try:
            - replace: {id: offer, price: 9.60}
            - replace: {id: bid, price: 9.45}
          when: {you.bid: 9.15}
          feedback: You took 30 cents off your bid, and then Brut did so again. It woke at {you.bid}.
        - try:
            - replace: {id: offer, price: 9.60}
            - cancel: bid
            - order: {side: buy, qty: 200, price: 9.75, tif: gtco}
          feedback: A new bid takes a new time stamp, so the seller went to EPSI. Your old bid needed no help.
        - try:
            - cancel: offer
            - order: {side: sell, qty: 100, price: 9.60}
          when: {you.rejected: "> 0", you.ask: none or 9.90}
          feedback: Brut rejected your new order. After 16:00 it is too late for a Day order, so choose overnight.
      hints:
        - Which part of the job will Brut do for you?
        - Leave the bid alone. Use Change on the offer, and take the dividend off its price.
      why: |
        You lowered the offer, and Brut lowered the bid. They stand at $9.60 and $9.45, and your bid is still
        ahead of EPSI's.
  - say:
      title: Half a cent
      text: |
        Dividends need not be whole cents, but prices of a dollar or more must be. So Brut takes off the dividend
        and then **rounds the bid down** to the cent. With a dividend of 2.5 cents, a bid of $9.40 would become
        $9.375, and stand at $9.37. Rounding up would make the buyer pay more than it meant to.

        We now cancel your two orders, and move on to Thursday evening.
  - cancel: bid
  - cancel: offer
  - advance: "17:00"
  - dividend: 0.125
  - task:
      title: Allow for it
      highlight: ticket
      text: |
        Friday is the ex-date for a dividend of 12.5 cents. A customer who knows all about it rings this evening,
        and wants to be bidding $9.50 when trading starts. Brut cannot tell that the customer has already allowed
        for the dividend.

        **Place an overnight bid for 100 shares now that will stand at exactly $9.50 on Friday morning.** Leave
        the clock alone.
      must:
        try.side: buy
        try.tif: {is: gtco, else: Choose Good till cancelled overnight as the time in force.}
        try.clock: {is: false, else: Place it this evening. Pressing Check will move the clock for you.}
      then: [advance: 2005-10-07 10:00]
      goal:
        you.bid: {is: 9.50, else: "Your bid woke at {you.bid}. Take off the dividend and round down, as Brut does."}
        you.open: 100
      solution:
        - order: {side: buy, qty: 100, price: 9.63, tif: gtco}
      wrong:
        - try: [order: {side: buy, qty: 100, price: 9.50, tif: gtco}]
          when: {you.bid: 9.37}
          feedback: Brut lowers even a bid that was placed the evening before. Yours woke at {you.bid}.
        - try: [order: {side: buy, qty: 100, price: 9.625, tif: gtco}]
          when: {you.bid: 9.49}
          feedback: |
            A cent short. Your bid went in as $9.62, since prices here are whole cents. Less the dividend that is
            $9.495, which rounds down.
      hints:
        - Work backwards from Friday's price, and remember that you too can bid only in whole cents.
        - Adding the dividend gives $9.625. Try the cent on each side of that, and round each result down.
      why: Brut took 12.5 cents from your $9.63, which left $9.505, and rounded that down to $9.50.
  - predict:
      title: A day that does not count
      show: [ladder, clock]
      highlight: clock
      text: |
        It is Friday 7 October, and a seller is about to fill your bid. When must your customer have the money
        ready?

        Monday is Columbus Day. The stock market is open, but the banks that move the money are shut, so
        [it does not count](/rules/4906/) as a business day for settlement. On what date does today's trade settle?
      about: you.settles
      answer: 2005-10-13
      choices:
        2005-10-10: Monday 10 October
        2005-10-11: Tuesday 11 October
        2005-10-12: Wednesday 12 October
        2005-10-13: Thursday 13 October
      wrong:
        2005-10-10: That counts the weekend. Only business days count.
        2005-10-11: That is only the first business day after the trade.
        2005-10-12: That would be right in an ordinary week, but it counts Monday.
      hints:
        - Count only the days after today on which the banks are open.
        - Settlement takes three such days, and Tuesday is the first.
      why: |
        Tuesday, Wednesday and Thursday are the three days. Your customer has agreed a price today, and will own
        the shares six days later.
  - order: {by: DELT, side: sell, qty: 100, price: 9.50}
