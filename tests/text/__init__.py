"""Where the source files that have no test file of their own are tested.

error_values.py: tests/data/test_rows.py, tests/data/test_reader.py
"""
