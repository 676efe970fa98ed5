title: Sub-penny prices in 2004
source: SEC Release 34-50956, SR-NASD-2004-190
rules:
  sub-penny:
    title: Sub-pennies below five dollars
    says: >-
      Until January 2005 Brut took prices finer than a cent for anything under $5.00. This filing lowered that to
      $1.00. Its rule was numbered 4912, and later moved to 4904(b)(3)(B).
    reading: >-
      The 2004 rulebook is the 2005 one with the older threshold.
    market: {rulebook: brut-2004}
    steps:
      - order: {id: b, side: buy, qty: 100, price: 4.9975}
      - order: {id: s, side: sell, qty: 100, price: 5.0025}
      - expect: {bids: [{price: 4.9975}], asks: [{price: 5.01}]}

  4613(a)(1)(B):
    title: Whole cents on Nasdaq
    says: >-
      The Nasdaq Market Center quotes in whole cents at every price.
    reading: >-
      A finer price is rounded, as on Brut.
    market: {rulebook: nmc-2005}
    steps:
      - order: {id: b, side: buy, qty: 100, price: 0.5075}
      - expect: {orders: {b: {price: 0.50}}}
