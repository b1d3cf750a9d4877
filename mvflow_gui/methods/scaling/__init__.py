"""Capacity scaling, for one variety."""
