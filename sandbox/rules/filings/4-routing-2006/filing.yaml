title: Routing in 2006
source: File SR-NASD-2006-049, filed 13 April 2006
summary: >-
  It rewrote Brut's routing rule to resemble Nasdaq's, and is the brut-2006 rulebook.
