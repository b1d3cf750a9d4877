"""Edge lists, capacity matrices and whole-problem workbooks, from text or from xlsx."""
