"""Where the source files that have no test file of their own are tested.

parts.py: tests/gear/handed_in/test_reader.py
"""
