title: Time in force
track: Protections and plumbing
aim: Choose when an order starts, when it sleeps and when it ends.
market: {start: 2005-11-21 10:00, venues: {}}
vary: [prices, sizes, names, choices]
vary_when: graded
computed:
  - $8.00 = 8 + rise
recap: |
  - An order's **time in force** says how long it lives. A forgotten order is there for whoever hears the news
    first.
  - **Day** orders end at the close, and so did Brut's **Good till cancelled**. **End of day** lasts until 20:00.
  - **Good till time** ends when you say, and trades in the evening too.
  - **Good till cancelled overnight** is **held** from the close until 07:30, and keeps its place in the queue.
  - An **effective time** holds an order until that time on each day of its life.

  An order that lives for days can wake to find that the share itself has changed. That is the next lesson.
steps:
  - order: {id: day, side: buy, qty: 100, price: 10.00}
  - say:
      title: The order that you forgot
      show: [ladder, orders.type, clock]
      highlight: orders
      text: |
        You bid $10.00 for 100 shares on Monday morning, and nobody sells. You forget about it. On Wednesday the
        company loses its biggest customer, and its shares are worth $8.00. If your bid is still in the book,
        the first person to hear the news will gladly sell to you at $10.00.

        So every order has a **time in force**, which says when it gives up. When that time comes, whatever has
        not traded **expires**, and leaves the book.
  - say:
      title: Brut's day
      highlight: clock
      text: |
        Brut kept longer hours than the main market. All times are New York's.

        | From | What happens |
        | --- | --- |
        | 06:30 | Brut [accepts orders](/rules/4904-a-3/), but nothing trades |
        | 07:30 | Early trading |
        | 09:30 | **Market hours**, when most people trade |
        | 16:00 | The **close**, and then evening trading |
        | 20:00 | Brut shuts |

        Unless you say otherwise, an order is a **Day** order, and expires at the close. Your bid is one.
  - order: {id: gtc, side: buy, qty: 100, price: 9.99, tif: gtc}
  - predict:
      title: Good till cancelled?
      guess: true
      highlight: orders
      text: |
        We have added a second bid for you, at $9.99. Its time in force is called **Good till cancelled**.

        You cancel nothing, and the clock moves on to the close at 16:00. Your Day bid expires. What would you
        guess becomes of the other?
      about: orders.gtc.status
      answer: expired
      choices:
        resting: It stays in the book
        held: It is put aside until morning
        expired: It expires too
      wrong:
        resting: That is what the name promises, but it is not what Brut did.
        held: Brut had an order that did that, but under a longer name.
      why: |
        On Brut, Good till cancelled was just another name for Day. The filing admits as much in a footnote, and
        says that the names will be tidied up. Go by the rule, never by the name.
  - advance: 16:00
  - say:
      title: Three ways to outlast the close
      text: |
        | Time in force | What it does |
        | --- | --- |
        | **End of day (GTX)** | Trades on through the evening, and expires at 20:00 |
        | **Good till time** | Trades whenever Brut does, until the moment that you name |
        | **Good till cancelled overnight** | Trades from 07:30 to the close, day after day |

        Between its trading hours, an order is **held**: Brut keeps it, but it is out of the book and cannot
        trade. It keeps its time stamp, the record of when it arrived. Now on to Tuesday.
  - advance: 2005-11-22 10:00
  - order: {by: ALFA, side: buy, qty: 100, price: 10.01}
  - order: {id: BETA, by: BETA, side: buy, qty: 200, price: 10.00, tif: gtco}
  - order: {by: GAMA, side: buy, qty: 400, price: 9.99, tif: gtx}
  - order: {by: DELT, side: buy, qty: 800, price: 9.98, tif: gtt, until: "18:00"}
  - predict:
      title: Who is there at five?
      highlight: ladder
      text: |
        Four firms are bidding this morning.

        | Firm | Shares | Time in force |
        | --- | --- | --- |
        | ALFA | 100 | Day |
        | BETA | 200 | Good till cancelled overnight |
        | GAMA | 400 | End of day |
        | DELT | 800 | Good till 18:00 |

        Nothing trades until 17:00, when EPSI tries to sell 2,000 shares for as little as $9.95. How many does it
        sell?
      about: trades.shares
      answer: 1200
      wrong:
        1500: That is all four bids. Not all of them can trade after the close.
        1400: BETA's order is still alive, but is it in the book in the evening?
        400 or 600: DELT named 18:00, and a Good till time order does not stop for the close.
        800 or 1000: End of day means the end of Brut's day, at 20:00.
        1300: A Day order ends at the close, not when Brut shuts.
        0: The main market has closed, but Brut trades on until 20:00.
      otherwise: Decide for each bid whether it is in the book at 17:00, and add up those that are.
      hints:
        - At 16:00, each order expires, is held or carries on. Which does which?
        - ALFA's has expired, and BETA's is held.
      why: |
        EPSI sold 400 to GAMA and 800 to DELT. ALFA's bid had expired. BETA's was held, so the evening's trading
        passed it by, although it bid more than either.
  - advance: 17:00
  - order: {by: EPSI, side: sell, qty: 2000, price: 9.95, tif: ioc}
  - predict:
      title: The early bird
      highlight: ladder
      text: |
        BETA's overnight bid for 200 at $10.00 is held, so you cannot see it in the book. It will come back at
        07:30 on Wednesday. ALFA gets in before that, at 06:45, and sends a Day bid for 300 at the same price.

        At 10:00, someone sells 400 shares at $10.00. How many does ALFA buy?
      about: orders.early.filled
      answer: 200
      wrong:
        300: That would put ALFA first in the queue. Whose time stamp is older?
        0: BETA does go first, but it wants only some of the 400.
        100: That is what ALFA has left over. How many does it buy?
      otherwise: Put the two bids in order of their time stamps, and then share out the 400.
      hints:
        - What does an order keep while it is held?
        - BETA's stamp is from Tuesday morning, so its bid fills first.
      why: |
        Both bids entered the book at 07:30, and BETA's was first because its stamp was Tuesday's. BETA bought
        200, which left 200 for ALFA. However early you rise, you cannot get ahead of last night's orders at the
        same price.
  - advance: 2005-11-23 06:45
  - order: {id: early, by: ALFA, side: buy, qty: 300, price: 10.00}
  - advance: "10:00"
  - order: {by: EPSI, side: sell, qty: 400, price: 10.00}
  - say:
      title: Naming your moment
      text: |
        ALFA cancels what it has left, and the next two problems are yours.

        On the ticket, some choices of time in force bring up a box called **Until**. It takes a time of day, such
        as 11:15, a length of time, such as 30m, or a date and a time. For an overnight order you may leave it
        empty. Leave the clock alone in these tasks: when you press **Check**, we will run it for you.
  - cancel: early
  - task:
      title: Out before the news
      show: [ladder, orders.type, clock, ticket.tif]
      highlight: ticket
      text: |
        It is 10:00 on Wednesday. XYZ will announce its results at 13:30, and you will be in a meeting all day.
        Until then you would be glad to buy at $9.95. After that, anyone who sells to you may know something that
        you do not.

        **Bid $9.95 for 300 shares, so that you can buy right up to the announcement but never after it.**
      must:
        try.side: buy
        try.price: {is: 9.95, else: Bid exactly $9.95.}
        try.clock: {is: false, else: You will be in your meeting. Leave the clock alone and let the order look after itself.}
      futures:
        - name: The results are bad, and a seller arrives a second after 13:30
          then:
            - advance: "13:30:01"
            - order: {by: GAMA, side: sell, qty: 300, price: 9.50, tif: ioc}
          goal: {you.bought: 0, you.open: 0}
          feedback: Your bid was still there after 13:30, and you paid $9.95 to someone who had read the bad news.
        - name: A seller arrives at 13:29
          then:
            - advance: "13:29"
            - order: {by: GAMA, side: sell, qty: 500, price: 9.95, tif: ioc}
          goal: {you.bought: 300}
          feedback: A seller came at 13:29, and should have found you bidding for exactly 300 shares.
      solution:
        - order: {side: buy, qty: 300, price: 9.95, tif: gtt, until: "13:30"}
      also:
        - try: [order: {side: buy, qty: 300, price: 9.95, tif: gtt, until: 210m}]
      wrong:
        - try: [order: {side: buy, qty: 300, price: 9.95}]
          when: {try.side: buy, try.tif: day or gtc, you.bought: "> 0"}
          feedback: That order lasts until 16:00. It was still there when the bad news came, and a seller took it.
        - try: [order: {side: buy, qty: 300, price: 9.95, tif: ioc}]
          when: {try.tif: ioc}
          feedback: Immediate or cancel never waits. You were safe from the news, but missed the seller at 13:29.
      hints:
        - The close comes too late for you. Which time in force lets you choose the ending?
        - Choose Good till time, and put the time of the announcement in Until.
      why: |
        Your bid expired before the seller with the bad news arrived. A seller at 13:29 would have found it
        waiting. You had no need to watch the clock, because Brut did.
  - say:
      title: Starting late
      text: |
        You can also choose when an order starts. Give it an **effective time**, a time of day, and Brut holds it
        until then. If it lives for several days, it is held until that time on each of them. This goes together
        with a time in force: one sets the start, and the other the end.

        Why wait? Early and late in the day few people trade, prices jump about, and companies often publish news.
        Many investors want no part of those hours.
  - task:
      title: Market hours only
      show: [ladder, orders.type, clock, ticket.tif, ticket.effective]
      highlight: ticket
      text: |
        A pension fund wants 200 shares at $9.40, and will wait for weeks if it must. Its own rules let it trade
        only in market hours, from 09:30 to 16:00.

        **Place one bid that is in the book for the whole of market hours, today and every day, and at no other
        time.** Tomorrow is Thanksgiving, a holiday, so the next trading day is Friday.
      must:
        try.side: buy
        try.price: {is: 9.40, else: Bid exactly $9.40.}
        try.orders: {is: 1, else: One order can do it all.}
        try.clock: {is: false, else: Leave the clock alone. The order must look after itself.}
      futures:
        - name: A seller comes at 09:30 on Friday
          then:
            - advance: 2005-11-25 09:30
            - order: {by: GAMA, side: sell, qty: 300, price: 9.40, tif: ioc}
          goal: {you.bought: 200}
          feedback: A seller came at 09:30 on Friday, and should have found you bidding for exactly 200 shares.
        - name: A seller comes at 17:00 today
          then:
            - advance: "17:00"
            - order: {by: GAMA, side: sell, qty: 300, price: 9.40, tif: ioc}
          goal: {you.bought: 0}
          feedback: You bought in the evening. Which time in force is held from the close?
        - name: A seller comes at 09:29 on Friday
          then:
            - advance: 2005-11-25 09:29
            - order: {by: GAMA, side: sell, qty: 300, price: 9.40, tif: ioc}
          goal: {you.bought: 0}
          feedback: Your bid was back in the book before 09:30, and bought in early trading. Make it start later.
        - name: No seller comes for three weeks
          then:
            - advance: 2005-12-14 15:59
            - order: {by: GAMA, side: sell, qty: 300, price: 9.40, tif: ioc}
          goal: {you.bought: 200}
          feedback: Your bid had expired by the time that a seller came. An overnight order needs no last date.
      solution:
        - order: {side: buy, qty: 200, price: 9.40, tif: gtco, effective: "09:30"}
      wrong:
        - try: [order: {side: buy, qty: 200, price: 9.40, tif: gtc, effective: "09:30"}]
          when: {try.tif: day or gtc or gtx}
          feedback: On Brut that time in force ends today, whatever its name suggests. By Friday your bid had gone.
        - try: [order: {side: buy, qty: 200, price: 9.40, tif: gtco}]
          when: {try.tif: gtco, try.effective: none}
          feedback: An overnight order comes back at 07:30, so yours bought in early trading. Make it start later.
        - try: [order: {side: buy, qty: 200, price: 9.40, tif: gtt, until: 2005-12-30 16:00, effective: "09:30"}]
          when: {try.tif: gtt}
          feedback: Good till time does not stop for the close. For as long as it lives, it trades in the evening too.
      hints:
        - There are two jobs here, stopping each afternoon and starting each morning. Each has its own setting.
        - An overnight order is held from the close, but comes back at 07:30 unless you tell it otherwise.
        - Choose Good till cancelled overnight, leave Until empty, and give an effective time of 09:30.
      why: |
        The time in force took your bid out at Wednesday's close, and the effective time kept it out until 09:30
        on Friday. Then it bought the fund's 200 shares.
  - order: {id: last, by: BETA, side: buy, qty: 500, price: 9.35, tif: gtco}
  - predict:
      title: A half day
      show: [ladder, clock]
      highlight: clock
      text: |
        The Friday after Thanksgiving is a **half day**: market hours end at 13:00. The filing speaks only of
        16:00. [Our reading](/rules/4912/) is that whatever happens at the close moves with it, while Brut still
        shuts at 20:00.

        BETA has just bid for 500 shares, Good till cancelled overnight. Nobody sells. Where is that order at
        14:00 today?
      about: orders.last.status
      answer: held
      choices:
        resting: In the book, able to trade
        held: Held until Monday morning
        expired: Expired
      wrong:
        resting: On an ordinary day it would be. Brut is still open, but does this kind of order trade after the close?
        expired: That is what the close does to a Day order. This one lasts from day to day.
      hints:
        - Is 14:00 before or after today's close?
        - Think of what became of BETA's other overnight bid on Tuesday evening.
      why: |
        The close came at 13:00, so BETA's bid is held until 07:30 on Monday. A Day order would have expired at
        13:00, and an End of day order would still be trading.
  - advance: "14:00"
