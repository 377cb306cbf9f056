"""Work that stands in no box: typed, printed or handwritten, with its results in running text.

A result is tied to a step by what surrounds it. Nothing here knows a step's expected value.
"""
