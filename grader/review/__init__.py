"""The browser app, in which people settle what the program would not, and sign off."""
