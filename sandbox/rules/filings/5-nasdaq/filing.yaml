title: The Nasdaq Market Center
source: File SR-NASD-2004-033, notice of 7 April 2005
summary: >-
  It added routing to Nasdaq's own system, and is the nmc-2005 rulebook. Where it is silent, as on hours,
  size limits and dividends, that rulebook borrows Brut's rule.
