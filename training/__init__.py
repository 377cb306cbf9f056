"""Trains the handwriting reader. Not part of the installed package."""
