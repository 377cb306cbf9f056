"""From marks to what people read: students' reports, the class's statistics and what-ifs."""
