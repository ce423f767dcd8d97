"""Where the source files that have no test file of their own are tested.

completion.py: tests/page/test_workbench.py, tests/terminal/test_editing.py
notation.py: tests/views/render/test_mathml.py
notes.py: tests/dialogues/test_operator.py, tests/test_saved_files.py
one_line.py: tests/language/test_parser.py, tests/views/render/test_mathml.py
syntax.py: tests/language/test_parser.py
tree_builder.py: tests/language/test_parser.py, tests/language/test_diagnosis.py
"""
