"""The operator's job: the four listings in turn, and the numbers carried between them."""
