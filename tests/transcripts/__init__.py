"""Where the source files that have no test file of their own are tested.

recorder.py: tests/commands/test_run.py, tests/page/test_runner.py
roll_reader.py: tests/transcripts/test_roll_order.py, tests/commands/test_diff.py
"""
