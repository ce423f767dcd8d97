"""Where the source files that have no test file of their own are tested.

advice.py: tests/dialogues/test_operator.py, tests/dialogues/test_replay.py
roll.py: tests/dialogues/test_replay.py, tests/commands/test_run.py
"""
