"""Reads a message into problems for `calc` to solve."""
