"""Problems typed in their own terms, each made into the network that stands for it."""
