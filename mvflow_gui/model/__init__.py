"""The network as immutable data, the edits that make new ones, and checks of its validity."""
