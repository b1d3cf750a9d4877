"""The guided course and the glossary: their files, and the tasks that a lesson sets."""
