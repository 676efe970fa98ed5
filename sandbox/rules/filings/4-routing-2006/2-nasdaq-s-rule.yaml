title: "4714: Nasdaq's rule"
provisions:
  - rule: "4714(c) (2006)"
    title: Routing from Nasdaq's book
    text: >-
      Nasdaq's rule gains the same exception as Brut's: an order in its book is not routed unless its owner
      has said otherwise. Nasdaq called this a clarification, with no change to the system.
    not_simulated: >-
      The filing defines no such instruction for Nasdaq, and changes no behavior.
