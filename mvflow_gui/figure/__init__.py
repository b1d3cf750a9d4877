"""Where everything goes in a picture of a network. Feeds the canvas and every export."""
