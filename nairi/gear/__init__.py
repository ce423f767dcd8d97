"""The operator's side of Lopato's method. Every result comes from running the listings."""
