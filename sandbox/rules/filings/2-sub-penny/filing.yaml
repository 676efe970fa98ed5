title: Sub-penny prices
source: Release 34-50956, File SR-NASD-2004-190, 3 January 2005
summary: >-
  The filing that lowered Brut's sub-penny threshold. The brut-2004 rulebook is Brut as it stood before.
