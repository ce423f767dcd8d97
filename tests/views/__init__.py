"""Where the source files that have no test file of their own are tested.

view.py: tests/views/render/test_html.py
"""
