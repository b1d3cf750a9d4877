"""The cheapest flow by successive shortest chains."""
