"""Practising the labelling method: its moves, rules, hints and answer forms."""
