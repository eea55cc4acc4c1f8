"""What a sheet says of its parts outside the judged cells: it is quoted, or it bars a pass."""
