"""The materials of an interference fit."""

from dataclasses import dataclass
from functools import cache

from daq.standards.size_tables import read_rows


@dataclass(frozen=True, slots=True)
class Material:
    modulus_gpa: float
    poisson: float
    expansion_um_per_m_k: float
    yield_mpa: float


@cache
def materials() -> dict[str, Material]:
    return {name: Material(*map(float, values)) for name, *values in read_rows("materials")}
