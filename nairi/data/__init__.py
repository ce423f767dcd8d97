"""Read a table of input data, as people and spreadsheets write it."""
