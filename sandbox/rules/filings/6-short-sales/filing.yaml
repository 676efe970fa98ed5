title: Short-sale price tests
source: Cited in Release 34-51078, File SR-NASD-2004-173
summary: >-
  The filings apply these two rules without reprinting them, so each is given as the sandbox applies it.
