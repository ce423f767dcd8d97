"""The job as a student does it: the variants, the saved record, and its marking."""
