"""Rosters as each program lays them out. The people are made up."""

CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Essay (4711),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,10.00,(read only)
"Müller, Zoë",501,00123,zmuller,FIN 301 A,9.00,90.00
"King, Jr., Sam",502,00456,sking,FIN 301 B,,
"Student, Test",599,,5f1d7a0c2b9e4f6a8c3d1e0b7a9f2c4d6e8b0a1c,FIN 301 A,,
"""
MOODLE = """\
"First name","Last name","ID number",Institution,Department,"Email address","Course total (Real)"
Zoë,Müller,00123,,,zoe@example.edu,-
Sam,King,00456,,,sam@example.edu,-
"""
