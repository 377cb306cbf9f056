"""What is true: units, formulas, standard tables and ready problems."""
