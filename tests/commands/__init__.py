"""Where the source files that have no test file of their own are tested.

comparing.py: tests/commands/test_diff.py, tests/commands/test_replay.py
list.py: tests/commands/test_speech.py
options.py: tests/dialogues/test_every_prompt.py, tests/commands/test_replay.py
run_outputs.py: tests/commands/test_run.py, tests/views/run/test_sheet.py
"""
