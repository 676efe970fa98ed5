"""LOBSTER messages of our own making."""

NAME = "TEST_2012-06-21_34200000_57600000_message_10.csv"
# Order 5 has no add row, and order 6 comes into view late.
TEXT = """\
34200.001,1,7,100,100000,1
34200.002,1,8,300,100000,1
34200.003,1,9,200,100300,-1
34202.5,4,5,50,100000,1
34203.123456789,1,6,40,100000,1
34204,5,0,10,100150,1
34205.0,4,6,40,100000,1
34206.0,2,8,100,100000,1
34207.0,4,7,100,100000,1
34208.0,7,0,0,-1,-1
34209.0,4,8,150,100000,1
34210.0,3,9,200,100300,-1
"""
# The bid is cancelled out of sight, and offers then arrive at its price.
SHALLOW = "34200.1,1,1,500,100000,1\n34201,1,2,100,100000,-1\n34202,4,2,100,100000,-1\n"
# A bid and an offer rest at one price without trading, as no book allows.
IMPOSSIBLE = "34200.1,1,1,500,100000,1\n34201,1,2,100,100000,-1\n34202,3,1,500,100000,1\n"
