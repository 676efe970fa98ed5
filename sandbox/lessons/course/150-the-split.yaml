title: The 60% split
track: The filing's worked examples
aim: Work out how Brut divides one order among several venues.
market: {venues: {NMC: {}, A: {}, B: {}}}
steps:
  - quote: {venue: A, ask: 10.01, ask_size: 600, ask_hidden: 5000}
  - quote: {venue: B, ask: 10.01, ask_size: 300}
  - quote: {venue: NMC, ask: 10.01, ask_size: 100}
  - say:
      title: Three venues, one price
      highlight: routing
      text: |
        Three venues offer at $10.01: A shows 600, B 300 and Nasdaq 100. So A has 60% of what is shown.

        Any of them may be hiding more. You can see that A is, but Brut's router cannot. When an order is larger
        than all that is shown, the router sends each venue a share in proportion.
  - predict:
      title: A's share
      highlight: routing
      text: |
        You send a Cross order to buy 5,000. How many shares go to A?
      about: routes.2.qty
      answer: 3000
      hints:
        - Take 60% of the whole order.
      why: |
        Nasdaq got 500, A 3,000 and B 1,500. A filled all of its share from hidden size, so you bought 3,400
        where only 1,000 were shown.
  - order: {id: b, side: buy, qty: 5000, price: 10.01, type: cross}
  - expect: {orders: {b: {filled: 3400}}}
  - cancel: b
  - say:
      title: Smaller orders
      highlight: routing
      text: |
        An order that fits within the shown size is not split in proportion. It goes to Nasdaq first, and then
        to the largest venue.

        Next the three venues show their offers again.
  - quote: {venue: A, ask: 10.01, ask_size: 600}
  - quote: {venue: B, ask: 10.01, ask_size: 300}
  - quote: {venue: NMC, ask: 10.01, ask_size: 100}
  - task:
      title: Two venues and no more
      highlight: ticket
      text: |
        Send the largest Cross order that goes to exactly two venues.
      goal:
        routes.count: 2
        you.bought: 700
      hints:
        - Nasdaq comes first, then the largest.
        - Add Nasdaq's size to A's.
      solution:
        - order: {side: buy, qty: 700, price: 10.01, type: cross}
      why: |
        One more share would have gone to B.
