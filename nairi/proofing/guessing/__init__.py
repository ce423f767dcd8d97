"""Guess what a damaged listing may have said. Nothing here runs it."""
