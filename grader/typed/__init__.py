"""Answers that arrive as text: tables and free-form working."""
