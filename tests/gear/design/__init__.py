"""Where the source files that have no test file of their own are tested.

source.py: tests/gear/design/test_lookups.py
"""
