"""Where the source files that have no test file of their own are tested.

workspace.py: tests/dialogues/console/test_console.py
"""
