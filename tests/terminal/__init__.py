"""Where the source files that have no test file of their own are tested.

abilities.py: tests/terminal/test_windows.py, tests/terminal/test_front.py
contours.py: tests/commands/test_gear.py
gear_layout.py: tests/views/gear/test_workflow.py, tests/views/gear/test_tables.py
keyboard.py: tests/terminal/test_front.py, tests/test_main.py
layout.py: tests/dialogues/test_exchanges.py
output.py: tests/terminal/test_front.py, tests/test_saved_files.py
roll_layout.py: tests/dialogues/test_replay.py, tests/views/desk/test_paper.py
sketch.py: tests/terminal/test_windows.py, tests/dialogues/lesson/test_lesson.py
"""
