"""Where the source files that have no test file of their own are tested.

kept_class.py: tests/page/test_classroom.py
run.py: tests/page/test_runner.py
upload.py: tests/page/test_classroom.py
"""
