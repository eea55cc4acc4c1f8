"""Reading users' tables: which cells hold the parts' values, and what else may bar a pass."""
