"""MVFlow: maximum flow with several varieties of goods."""
