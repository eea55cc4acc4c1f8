"""What several kinds of characteristic are built on. None of these is a kind itself."""
