"""Networks as people type them outside a table: arrows, and lists and matrices from code."""
