"""The edition: Lopato's four rolls with an introduction and an apparatus, as one document."""
