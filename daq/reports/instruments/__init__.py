"""The catalogue of instruments, their ports, and what gauges send."""
