"""What people look at: view models and templates."""
