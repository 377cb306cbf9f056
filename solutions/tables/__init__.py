"""Tables of standard parts and materials. docs/tables.md says where each comes from."""
