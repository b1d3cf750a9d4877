"""Homework: an exercise for each student on a roster, and the marks for what is handed in."""
