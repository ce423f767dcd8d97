"""Where the source files that have no test file of their own are tested.

key.py: tests/commands/test_class.py, tests/page/test_classroom.py
marks.py: tests/commands/test_class.py, tests/page/test_classroom.py
"""
