"""Problems that reduce to flows: how each becomes a network, and how a run is read back.

A network keeps only the kind of its problem. All else is read off the network as it stands, so
no edit can make a reading false: it changes the problem, or else the network no longer fits.
"""
