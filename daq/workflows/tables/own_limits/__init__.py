"""Files that give each characteristic its own limits: tables as CMMs write them, and DFQ."""
