"""Views as HTML, SVG and CSV."""
