"""Practice: the moves that a student makes, the rules that judge them, and the record kept."""
