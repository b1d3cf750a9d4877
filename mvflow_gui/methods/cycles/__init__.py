"""The cheapest flow by cancelling negative loops."""
