"""Where the source files that have no test file of their own are tested.

apparatus.py: tests/views/edition/test_document.py
method.py: tests/views/edition/test_document.py
parts.py: tests/views/edition/test_document.py
prose.py: tests/views/edition/test_document.py
rivals.py: tests/views/edition/test_document.py
spread_figure.py: tests/views/edition/test_document.py
"""
