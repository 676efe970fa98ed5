title: "4902: Registration"
provisions:
  - rule: "4902(a)"
    title: Conditions of taking part
    text: >-
      A participant must register, sign the subscriber agreement, pass Brut's checks on new accounts, have
      access to a registered clearing agency, settle its trades, and keep to NASD and SEC rules.
    not_simulated: >-
      These are contracts and paperwork, completed before any order is sent.
  - rule: "4902(b)"
    title: Access through Nasdaq
    text: >-
      A firm that is not a participant can still reach Brut's orders by way of the Nasdaq Market Center.
    readings:
      - >-
        An order that arrives this way is a To Brut order, Immediate or Cancel.
    scenario: immediate-or-cancel
    look_for: >-
      The buy stands for an order delivered from Nasdaq: it takes Brut's offer and leaves nothing behind.
