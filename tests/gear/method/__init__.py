"""Where the source files that have no test file of their own are tested.

chart_readings.py: tests/gear/job/test_right_numbers.py, tests/dialogues/test_operator.py
"""
