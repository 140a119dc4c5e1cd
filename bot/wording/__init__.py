"""Words and number formats, in each language."""
