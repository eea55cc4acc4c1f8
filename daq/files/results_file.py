"""A file of measured values, which is a table or is in the Q-DAS transfer format."""

import re
from pathlib import Path

from daq.errors import InputError
from daq.files.dfq_file import DfqFile, is_dfq, parse_dfq
from daq.files.table import SourceTable
from daq.files.table_file import parse_table
from daq.files.table_hints import LARGEST_TABLE, Hints
from daq.files.text import read_bytes

ResultsFile = SourceTable | DfqFile

# As PC-DMIS prints it: `DIM LOC1= LOCATION OF CIRCLE CIR1` above `AX NOMINAL +TOL`.
_BLOCK_OF_REPORT = re.compile(rb"(?m)^ *DIM .*\s+AX[ \t]+(?:NOMINAL|MEAS)")
_SEARCHED = 20_000


def read_results(path: Path, hints: Hints) -> ResultsFile:
    return parse_results(read_bytes(path, LARGEST_TABLE), str(path), hints)


def parse_results(data: bytes, name: str, hints: Hints) -> ResultsFile:
    if len(_BLOCK_OF_REPORT.findall(data[:_SEARCHED])) > 1:
        raise InputError(
            "{path} is a CMM's printed report, with a small table for each feature. Export the "
            "results as a DFQ file, or as one table with the columns feature, nominal, +tol, -tol "
            "and measured.",
            path=name,
        )
    return (parse_dfq if is_dfq(data) else parse_table)(data, name, hints)
