"""The symbols that the network writes. Their order is part of the trained weights."""

NOTHING = "_"  # what CTC puts between two symbols
RAISED = "^"  # the signed digits that follow are a power
STRUCK = "#"  # a whole crossed-out value or character
DOODLE = "?"
GAP = " "  # a gap so wide that it parts two values

DIGITS = "0123456789"
LATIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
GREEK = "µΩαβγδΔεηλνπρστφω"
ALPHABET = NOTHING + DIGITS + ",.-+·/=≈%‰°⌀()" + RAISED + STRUCK + DOODLE + GAP + LATIN + GREEK
INDEX = {symbol: index for index, symbol in enumerate(ALPHABET)}
