- rule:
    name: L001
    message: The line is over 120 columns. Break it.
    flags: re.MULTILINE
    patterns:
      - ^.{121,}$
