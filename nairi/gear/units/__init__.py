"""Units of measure, and quantities as people write them."""
