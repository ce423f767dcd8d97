"""Views of a listing set against its printout and its OCR text."""
