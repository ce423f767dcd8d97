"""Where the source files that have no test file of their own are tested.

help.py: tests/dialogues/console/test_commands.py
tabulation.py: tests/commands/test_run.py, tests/page/test_runner.py
"""
