"""What earns points: the rubric, its loader, variants and grade scales."""
