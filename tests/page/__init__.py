"""Where the source files that have no test file of their own are tested.

english.py: tests/page/test_workbench.py, tests/page/test_rolls.py
kept_class.py: tests/page/test_classroom.py
run.py: tests/page/test_runner.py
upload.py: tests/page/test_classroom.py
"""
