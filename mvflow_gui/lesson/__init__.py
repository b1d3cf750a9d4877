"""What is taught: the timeline, its narration, and practice."""
