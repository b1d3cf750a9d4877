"""Build mode: drawing a network, and saying what it admits and requires."""
