"""Reads handwriting and ticks. Sees neither the expected value nor the expected unit."""
