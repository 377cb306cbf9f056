"""From answers to marks, by the rules of docs/marking.md. Pure: no files, images or database."""
