"""Where the source files that have no test file of their own are tested.

numbering.py: tests/proofing/guessing/test_guesses.py
signs.py: tests/proofing/guessing/test_readings.py
"""
