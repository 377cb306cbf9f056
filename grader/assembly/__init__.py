"""From evidence and decisions to scripts. Pure: the same input gives the same pile."""
