"""The windows of the course and the glossary. Only their launchers load before first use."""
