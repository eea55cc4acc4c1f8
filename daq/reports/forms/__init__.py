"""A protocol on paper: a lab as its course form, and any other plan in the same manner."""
