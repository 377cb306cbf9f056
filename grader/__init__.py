"""Marks handwritten engineering exams."""
