"""Where the source files that have no test file of their own are tested.

handover.py: tests/gear/job/test_job.py
"""
