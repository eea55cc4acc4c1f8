"""Reports on a user's table or file of points."""
