"""The program and its libraries, as Windows needs them."""

import shutil
import subprocess
import sys
import tomllib
from importlib.metadata import Distribution, distributions
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from daq.cli import output
from daq.errors import DaqError, InputError
from daq.language import _

PROJECT = Path(__file__).parents[2]

_DEVELOPERS_EXTRAS = {"test", "lint", "portable", "pictures"}
# Every file costs time on a stick. sqlite-utils wants pip only for its own command.
_UNUSED = ("bin", ".lock", "pip", "pip-*", "scipy/**/tests", "*.dist-info/direct_url.json")


def install(folder: Path, version: tuple[int, int]) -> None:
    """pip would choose dependencies by the markers of this system. uv goes by the target's."""
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = ",".join(sorted(project["optional-dependencies"].keys() - _DEVELOPERS_EXTRAS))
    with TemporaryDirectory() as built:
        _uv("build", "--wheel", "--out-dir", built, PROJECT)
        [wheel] = Path(built).glob("*.whl")
        target = ["--python-platform", "x86_64-pc-windows-msvc", "--python-version"]
        target += ["{}.{}".format(*version), "--only-binary", ":all:", "--link-mode", "copy"]
        _uv(
            "pip", "install", *target, "--target", folder, f"gauge-daq[{extras}] @ {wheel.as_uri()}"
        )
    for path in [one for pattern in _UNUSED for one in folder.glob(pattern)]:
        shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)


def compile_all(folder: Path, version: tuple[int, int]) -> None:
    """A read-only folder could keep no compiled code, and would start slowly every time."""
    if sys.platform == "win32":
        python = folder.with_name("python.exe")
    elif sys.version_info[:2] == version:
        python = Path(sys.executable)
    else:
        output.complain(
            _(
                "The folder will start slowly. To compile it, build with Python {version}.",
                version="{}.{}".format(*version),
            )
        )
        return
    # Zip files and sticks do not keep the exact times by which Python usually checks that code.
    options = ["-qq", "-j0", "--invalidation-mode=unchecked-hash", "-x", r"[\\/]tests[\\/]"]
    # A file that cannot be compiled now is one that is never imported.
    subprocess.run([python, "-m", "compileall", *options, "-s", ".", "."], cwd=folder, check=False)


def licence_notes(folder: Path, root: Path) -> str:
    """For each library, its licence and where the text is, from `root`."""
    found = sorted(distributions(path=[str(folder)]), key=lambda one: one.name.casefold())
    return "\n".join(_licence_note(one, root) for one in found if one.name != "gauge-daq")


def _licence_note(library: Distribution, root: Path) -> str:
    about = library.metadata
    classes = [one for one in about.get_all("Classifier", []) if one.startswith("License ::")]
    names = about.get_all("License-Expression") or [one.split(" :: ")[-1] for one in classes]
    names = names or about.get_all("License", [""])[0].splitlines()[:1]
    texts = [
        path
        for one in library.files or ()
        if any(word in one.name.upper() for word in ("LICENSE", "LICENCE", "COPYING", "NOTICE"))
        and (path := Path(one.locate())).is_file()
    ]
    lines = [f"{library.name} {library.version}: {', '.join(names) or 'see its text'}"]
    lines += [f"https://pypi.org/project/{library.name}/{library.version}/"]
    lines += ["\\".join(path.relative_to(root).parts) for path in texts]
    return "\n    ".join(lines) + "\n"


def _uv(*arguments: object) -> None:
    if find_spec("uv") is None:
        raise InputError("Building needs uv. Install it: {how}", how='pip install ".[portable]"')
    command = [sys.executable, "-m", "uv", *map(str, arguments), "-q", "--python", sys.executable]
    if subprocess.run(command, check=False).returncode:
        raise DaqError(
            "The libraries could not be gathered; the cause is above. Building needs the internet."
        )
