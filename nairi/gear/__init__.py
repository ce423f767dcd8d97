"""The operator's side of Lopato's calculation. Every result comes from running the listings."""
