"""Where the source files that have no test file of their own are tested.

cells.py: tests/data/test_rows.py
column_names.py: tests/data/test_header.py
preamble.py: tests/data/test_header.py, tests/data/test_reader.py
shape.py: tests/data/test_reader.py, tests/data/test_rows.py
"""
