"""Reports on gauge studies: R&R and type 1."""
