"""Where the source files that have no test file of their own are tested.

charts.py: tests/commands/test_chart.py
classroom.py: tests/gear/handed_in/test_marking.py, tests/commands/test_class.py
restoration.py: tests/commands/test_replay.py, tests/commands/test_proof.py
"""
