"""The network, its constraints, and what makes them valid."""
