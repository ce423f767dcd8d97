"""Where the source files that have no test file of their own are tested.

evidence.py: tests/proofing/test_repairs.py, tests/proofing/guessing/test_guesses.py
function_names.py: tests/proofing/test_damage.py, tests/arithmetic/test_functions.py
trial.py: tests/proofing/test_repairs.py
"""
