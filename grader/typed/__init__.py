"""Answers that were typed into tables."""
