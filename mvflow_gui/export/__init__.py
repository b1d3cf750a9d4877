"""Pictures, slides, animations, web pages and worksheets, all made of the canvas's own shapes.

An `order.Order` says what is wanted, `run.Run` works it out, and `registry.export` writes it.
"""
