title: Following the market
track: Other venues
aim: Keep a bid level with another venue's, and buy where it is cheapest.
market: {venues: {NMC: {}, A: {}}}
recap: |
  - A **peg** follows the best bid.
  - A **Cross** order goes to a better offer elsewhere.
steps:
  - quote: {venue: NMC, bid: 10.07, ask: 10.20, ask_size: 300}
  - order: {by: GAMA, side: buy, qty: 200, price: 10.00}
  - order: {by: ALFA, side: buy, qty: 100, price: 10.00}
  - order: {by: ALFA, side: buy, qty: 300, price: 10.01}
  - order: {by: BETA, side: sell, qty: 500, price: 10.25}
  - say:
      title: Two markets
      show: [ladder]
      text: |
        The same shares trade here and on Nasdaq.

        Keep your eye on BETA's offer as you go on.
  - order: {by: DLTA, side: buy, qty: 100, price: 10.25, capacity: principal}
  - predict:
      title: The gap
      show: [ladder, tape]
      highlight: ladder
      text: What is the spread in this book?
      now: true
      about: book.spread
      answer: 0.24
      wrong: {0.25: That starts from the **second** best bid.}
      otherwise: Take the best bid from the best offer.
      hints: [Find the two best prices., "They are $10.01\nand $10.25."]
      why: It runs from ALFA's bid to BETA's offer.
  - predict:
      title: Who is first?
      text: EPSI sells 600 shares for as little as $10.00. In what order do the bids trade?
      about: fills
      answer: "#3, #1, #2"
      otherwise: Price comes before time.
      hints: [Which pays most?, Then take the older of the other two.]
      why: The best price went first, and then the oldest.
  - order: {by: EPSI, side: sell, qty: 600, price: 10.00, capacity: principal}
  - predict:
      title: A better offer elsewhere
      show: [ladder, routing]
      highlight: routing
      guess: true
      text: DLTA sends a Cross order to buy 100 at $10.25. Where does it go?
      about: routes.1.venue
      answer: NMC
      choices: {NMC: To Nasdaq, A: To venue A, none: It stays here}
      wrong: {A: Venue A is offering nothing., none: BETA asks more than Nasdaq does.}
      why: Nasdaq's offer is the cheapest.
  - order: {by: DLTA, side: buy, qty: 100, price: 10.25, type: cross}
  - advance: 1s
  - predict:
      title: Why route?
      text: Why did DLTA want its order routed?
      concept: true
      answer: price
      choices: {price: To pay less, speed: To trade sooner, fee: To earn a credit}
      wrong: {speed: A route takes time., fee: A routed order earns none.}
      hints: [Compare the two offers., One is five cents lower.]
  - task:
      title: Keep up by itself
      show: [ladder, routing, orders, account, ticket.peg]
      highlight: ticket
      text: Bid for 100, and stay level with Nasdaq's bid wherever it rises to.
      goal: {you.open: 100}
      futures:
        - name: Nasdaq's bid rises to $10.11
          then: [quote: {venue: NMC, bid: 10.11}]
          goal: {you.bid: 10.11}
          feedback: The market went to $10.11 without you.
        - name: Nasdaq's bid rises only to $10.09
          then: [quote: {venue: NMC, bid: 10.09}, order: {id: late, by: BETA, side: sell, qty: 100, price: 10.30}]
          goal: {you.bid: 10.09}
          feedback: You bid {you.bid} when $10.09 would have done.
      solution:
        - order: {side: buy, qty: 100, peg: regular}
      hints: [You cannot know where the bid will go., Let Brut set the price with a peg.]
      why: Your bid followed the market to {you.bid}.
  - say:
      title: Beside the filing
      show: []
      text: The sizes are ours.
      filing:
        where: An example of a pegged order
        rows:
          - {label: After the rise, filing: 10.11, fact: you.bid, step: Keep up by itself}
          - {label: Shares waiting, filing: 500, fact: you.open, differs: We bid for fewer.}
