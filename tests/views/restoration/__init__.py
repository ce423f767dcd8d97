"""Where the source files that have no test file of their own are tested.

comparison_table.py: tests/commands/test_diff.py, tests/commands/test_replay.py
findings.py: tests/commands/test_check.py, tests/proofing/test_review.py
proof.py: tests/commands/test_proof.py, tests/page/test_workbench.py
repairs.py: tests/proofing/test_repairs.py, tests/page/test_workbench.py
rivals.py: tests/commands/test_diff.py
roll.py: tests/dialogues/test_replay.py, tests/views/desk/test_paper.py
side_by_side.py: tests/commands/test_diff.py, tests/commands/test_replay.py
spread.py: tests/proofing/test_spread.py, tests/page/test_workbench.py
"""
