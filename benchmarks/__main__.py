"""`python -m benchmarks` runs them all; `python -m benchmarks NAME…` runs some."""

import os
import subprocess
import sys

NAMES = (
    "start",
    "taking",
    "live_screen",
    "verdict",
    "table",
    "drift",
    "listen",
    "eight_gauges",
    "minimum_zone",
    "roughness",
    "check_file",
    "large_archive",
    "web",
    "exports",
)

# An installed program has its bytecode, as the libraries that it is compared with have.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
for name in sys.argv[1:] or NAMES:
    print(f"\n{name}", flush=True)
    subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], check=True)
