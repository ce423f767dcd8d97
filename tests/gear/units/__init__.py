"""Where the source files that have no test file of their own are tested.

quantities.py: tests/gear/design/test_values.py
"""
