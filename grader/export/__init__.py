"""Grades and reports in the forms that spreadsheets, platforms and exam offices take."""
