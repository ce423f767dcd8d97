"""Where the source files that have no test file of their own are tested.

calculation.py: tests/views/gear/test_conversions.py, tests/commands/test_gear.py
charts.py: tests/commands/test_chart.py, tests/page/test_why.py
effects.py: tests/views/gear/test_si.py, tests/page/test_why.py
sources.py: tests/views/gear/test_sheet.py, tests/views/gear/test_why.py
turning.py: tests/dialogues/lesson/test_exhibits.py, tests/page/test_lesson.py
"""
