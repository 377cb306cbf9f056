"""The lecturer's own PDF as the exam paper, stamped with page marks or already written on."""
