"""The labelling method and the verdict, in whole units and without words."""
