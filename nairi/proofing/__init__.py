"""Check a listing and its printout for damage, and search for repairs."""
