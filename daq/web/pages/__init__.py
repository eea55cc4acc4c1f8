"""A module for each page. Each gives its `ROUTES`."""
