title: The Brut rules
source: Release 34-51078, File SR-NASD-2004-173, 25 January 2005
summary: >-
  The rules proposed for Brut after Nasdaq bought it. They are the default rulebook, brut-2005, and the base
  of the other three.
