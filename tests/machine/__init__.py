"""Where the source files that have no test file of their own are tested.

evaluation.py: tests/machine/test_machine.py, tests/language/test_parser.py
events.py: tests/machine/test_machine.py
"""
