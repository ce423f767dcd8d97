"""Views of a gear's calculation."""
