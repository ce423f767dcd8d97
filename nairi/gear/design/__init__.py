"""One gear's data: its keys, its file, and the values that are looked up for it."""
