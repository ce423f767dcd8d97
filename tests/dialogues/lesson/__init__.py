"""Where the source files that have no test file of their own are tested.

excerpts.py: tests/dialogues/lesson/test_exhibits.py
hints.py: tests/dialogues/lesson/test_tasks.py
quoted.py: tests/dialogues/lesson/test_lesson.py, tests/page/test_lesson.py
script.py: tests/dialogues/lesson/test_lesson.py
"""
