"""Find the records in the files that students hand in. reader.py is the way in."""
