"""The push-relabel method of Goldberg and Tarjan, for one variety."""
