"""The routes behind each screen. `static/screens` has a script for each of these modules."""
