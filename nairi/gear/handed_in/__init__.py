"""Find the records in the files that students hand in (reader.py), and mark them (marking.py)."""
