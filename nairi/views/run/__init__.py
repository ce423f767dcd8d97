"""Views of a listing and of its run."""
