title: "The schedule"
provisions:
  - rule: "Charge"
    title: Taking or routing
    text: >-
      An order that takes or routes pays for each share executed. The rate depends on the shares its firm
      provides on an average day that month, across Nasdaq and Brut: $0.0027 above 10 million, $0.0028 above
      2 million, and otherwise $0.0030.
    readings:
      - >-
        A participant's daily liquidity is a setting of the session and does not grow as it trades. The
        schedule applies under every rulebook.
    scenario: fees
    look_for: >-
      For 1,000 shares you pay $3.00, and ALFA, a large provider, pays $2.70.
  - rule: "Credit"
    title: Providing liquidity
    text: >-
      The resting side of a trade earns a credit for each share: $0.0025 if its firm provides over 20
      million shares on an average day, $0.0022 over 2 million, and otherwise $0.0020.
    readings:
      - >-
        The second half of the table has no heading of its own in our copy. We read it as the provider's
        credit that the text describes.
    scenario: fees
    look_for: >-
      For 1,000 shares BETA earns $2.00 and ALFA earns $2.50.
  - rule: "Caps"
    title: Trades at $1.00 or less
    text: >-
      On one trade at $1.00 a share or less, the charge stops at $108, $112 or $120, and the credit at $100,
      $88 or $80, according to tier.
    scenario: fee-caps
    look_for: >-
      On 50,000 shares you pay $120, not $150, and ALFA earns $80, not $100.
