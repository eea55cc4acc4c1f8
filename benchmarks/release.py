"""Runs today's program or the first release as a process, and measures what it costs.

That release is taken from the git history and installed in a temporary environment.
"""

import os
import subprocess
import sys
import venv
from dataclasses import dataclass
from pathlib import Path

RELEASE = "5fe17a8"


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Program:
    python: str
    folder: Path

    def run(self, *arguments: object, db: str = "none") -> Cost:
        settings = {"DAQ_DB": str(self.folder / f"{db}.db"), "DAQ_LANG": "ru"}
        # With PYTHONPATH set to the checkout, the release would run today's code.
        flags = [] if self.python == sys.executable else ["-E"]
        process = subprocess.Popen(
            [self.python, *flags, *map(str, arguments)],
            cwd=self.folder,
            env=os.environ | settings,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
        )
        _pid, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
            raise SystemExit(f"Failed: {arguments}")
        return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)

    def written(self, ending: str, *command: object, db: str) -> Cost:
        path = self.folder / f"out.{ending}"
        path.unlink(missing_ok=True)
        cost = self.run("-m", "daq", *command, "-o", path, db=db)
        path.stat()
        return cost

    def export(self, count: int, ending: str) -> Cost:
        return self.written(ending, "protocols", "export", db=f"labs{count}")


def installed_release(folder: Path) -> Program:
    folder.mkdir()
    source = folder / "source.tar.gz"
    subprocess.run(["git", "archive", "--prefix=source/", "-o", source, RELEASE], check=True)
    venv.create(folder / "venv", with_pip=True)
    python = str(folder / "venv" / "bin" / "python")
    subprocess.run([python, "-m", "pip", "install", "-q", source], check=True)
    return Program(python, folder)
