"""Dinic's method of blocking flows, for one variety."""
