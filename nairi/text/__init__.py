"""Bytes into lines, letters and numbers; problems with their place; translated words."""
