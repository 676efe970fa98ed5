title: Fees and credits
source: SEC notice and order of 6 April 2005
summary: >-
  It gives non-members on Brut the prices that File SR-NASD-2005-035 set for members, from 1 April 2005.
