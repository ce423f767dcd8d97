"""Where the source files that have no test file of their own are tested.

changes.py: tests/dialogues/desk/test_dialogue.py, tests/page/test_desk.py
design.py: tests/page/test_desk.py
ending.py: tests/dialogues/desk/test_dialogue.py
margin.py: tests/page/test_desk.py
screen.py: tests/dialogues/desk/test_dialogue.py, tests/page/test_desk.py
"""
