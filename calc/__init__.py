"""Exact interest maths: the model of a problem, its solver and its steps."""
