title: "Minimum increment"
provisions:
  - rule: "Threshold of 2004"
    title: Sub-pennies below $5.00
    text: >-
      Until January 2005 Brut took prices finer than a cent on orders under $5.00. At or above that, it
      rounded bids down and offers up, for display, trading and routing alike.
    readings:
      - >-
        The filing describes only this one feature of the earlier Brut. In everything else brut-2004 follows
        the rules of 2005.
    scenario: five-dollar-threshold
    look_for: >-
      The $4.9975 bid stands, while the $5.0025 offer becomes $5.01.
  - rule: "4912 (2004)"
    title: Sub-pennies below $1.00
    text: >-
      The smallest price step becomes a cent from $1.00 up, and stays $0.0001 below. The aim was fewer
      flickering quotes and fewer prices that the public could not see. The Brut rules later moved this to
      Rule 4904(b)(3)(B) and reused the number.
    scenario: sub-penny
    look_for: >-
      The bid under $1.00 keeps four decimals, and the offer over $1.00 is rounded.
