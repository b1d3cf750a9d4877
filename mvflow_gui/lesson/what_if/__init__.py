"""What if: a change to the network in the middle of a run, and the run that goes on from it."""
