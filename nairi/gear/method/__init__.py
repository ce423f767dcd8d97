"""The tables and charts that the operator consults."""
