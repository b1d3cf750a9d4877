"""The paper's labelling method, for one variety or several."""
