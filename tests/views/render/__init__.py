"""Where the source files that have no test file of their own are tested.

gear.py: tests/page/test_why.py
markup.py: tests/views/render/test_html.py
roll.py: tests/views/desk/test_paper.py
spreadsheet.py: tests/commands/test_class.py, tests/commands/test_run.py
svg.py: tests/views/render/test_html.py
worked.py: tests/views/run/test_sheet.py
workflow.py: tests/views/gear/test_workflow.py, tests/page/test_desk.py
"""
