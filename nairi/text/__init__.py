"""Decode text, read letters and numbers, report problems, and translate phrases."""
