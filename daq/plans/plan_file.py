"""A plan's YAML file. It holds no expressions: `$name` stands for a parameter's whole value."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any, Literal, Protocol

from msgspec import Meta

from daq.bench.instruments import Name, Record
from daq.errors import InputError, ParameterError, choose_from, unwritable
from daq.files.schema import Mistake, convert
from daq.files.text import read_text
from daq.files.writing import file_name
from daq.files.yaml_file import YamlFile
from daq.language import Text, phrase
from daq.plans.control_questions import ControlQuestion, check_bank
from daq.plans.kind_matching import kind_of_entry
from daq.plans.named_choices import named_among
from daq.plans.plan import Drawing
from daq.quantities.units import Unit
from daq.standards.conventions import Conventions

# Within the folder of labs, shipped or the user's own.
# Found by its place, since by its name Python might find a user's own labs.py.
_SHIPPED = Path(__file__).parents[2] / "labs"
PARTS_FOLDER = "parts"


class Parameter(Record, frozen=True, kw_only=True):
    name: Name
    label: Text | None = None
    default: str = ""
    # What an empty value means, or an example.
    hint: Text | None = None
    choices: dict[str, Text] = {}  # noqa: RUF012
    # Any number of the choices may be named, parted by commas, or `all`.
    several: bool = False

    def chosen_in(self, value: str) -> list[str]:
        return named_among(value, self.choices) if self.several else [value]


class PlanContent(Record, frozen=True, kw_only=True):
    id: Name
    title: Text
    aim: Text | None = None
    part: Text | None = None
    drawing: Drawing | None = None
    unit: Literal["mm", "in"] = "mm"
    parameters: tuple[Parameter, ...] = ()
    characteristics: Annotated[tuple[dict[str, Any], ...], Meta(min_length=1)]
    questions: tuple[ControlQuestion, ...] = ()


class Source(Protocol):
    """Where a plan's keys came from: a YAML file, or a draft that is not saved yet."""

    def locate(self, mistake: Mistake) -> InputError: ...


@dataclass(frozen=True, slots=True)
class PlanFile:
    source: Source
    content: PlanContent

    def values(self, given: Mapping[str, str]) -> dict[str, str]:
        """Every parameter's value: the one given, or its default."""
        values = {parameter.name: parameter.default for parameter in self.content.parameters}
        for name, value in given.items():
            if name not in values:
                raise InputError(
                    "This plan has no parameter '{name}'. It has: {names}.",
                    name=name,
                    names=", ".join(values) or "—",
                )
            values[name] = value.strip()
        for parameter in self.content.parameters:
            chosen = parameter.chosen_in(values[parameter.name])
            if parameter.choices and not set(chosen) <= set(parameter.choices):
                reason = choose_from(filter(None, parameter.choices))
                raise ParameterError(parameter.name, reason)
        return values

    def entry_data(self, index: int, values: Mapping[str, str]) -> dict[str, Any]:
        """A characteristic's keys with the parameters put in. An empty one leaves its key out."""
        data: dict[str, Any] = {}
        for key, value in self.content.characteristics[index].items():
            name = _parameter_named(value)
            if name is None:
                data[key] = value
            elif name not in values:
                raise Mistake((key,), phrase("There is no parameter '{name}'.", name=name))
            elif values[name]:
                data[key] = values[name]
        if "kind" not in data:
            data["kind"] = kind_of_entry(data, Conventions(unit=Unit(self.content.unit)))
        return data

    def blame(self, index: int, mistake: Mistake, values: Mapping[str, str]) -> InputError:
        """Turns a mistake into an error about the file, or about a parameter that the user set."""
        key = str(mistake.place[0]) if mistake.place else ""
        name = _parameter_named(self.content.characteristics[index].get(key))
        if name is None or name not in values:
            place = ("characteristics", index, *mistake.place)
            return self.source.locate(Mistake(place, mistake.text))
        names = [parameter.name for parameter in self.content.parameters]
        if values[name] and values == self.values({}):
            place = ("parameters", names.index(name), "default")
            return self.source.locate(Mistake(place, mistake.text))
        missing = not values[name] and mistake.text == phrase("This key is required.")
        return ParameterError(name, phrase("A value is needed.") if missing else mistake.text)


def read_plan_file(path: Path) -> PlanFile:
    return _parsed(path, read_text(path))


@lru_cache(maxsize=32)
def _parsed(path: Path, text: str) -> PlanFile:
    """Parses a plan's file. The result is cached until the file's text changes."""
    source = YamlFile(path, text)
    try:
        named = {"id": file_name(path.stem), "title": path.stem}
        content = convert(
            named | data if isinstance(data := source.data, dict) else data, PlanContent
        )
        names = [parameter.name for parameter in content.parameters]
        for index, name in enumerate(names):
            if name in names[:index]:
                reason = phrase("'{name}' is used twice.", name=name)
                raise Mistake(("parameters", index, "name"), reason)
        check_bank(content.questions)
    except Mistake as mistake:
        raise source.locate(mistake) from None
    return PlanFile(source, content)


def shipped_labs() -> dict[str, Path]:
    """The paths of the shipped labs, by their numbers."""
    paths = sorted(_SHIPPED.glob("lab*.yaml"))
    return {path.stem.removeprefix("lab"): path for path in paths}


def example_parts() -> dict[str, Path]:
    return {path.stem: path for path in own_plans(_SHIPPED / PARTS_FOLDER)}


def find_part_plan(name: str, labs: Path) -> Path:
    """Finds a part's plan by its path, or by name among the user's own and the examples."""
    known = example_parts() | {path.stem: path for path in own_plans(labs / PARTS_FOLDER)}
    return Path(name) if Path(name).is_file() else known.get(name, Path(name))


def is_sheet(path: Path) -> bool:
    return path.suffix.lower() in (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def own_plans(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*") if path.suffix.lower() in (".yaml", ".yml"))


def find_plan(name: str) -> Path:
    """A shipped lab by its number, or any plan by its path."""
    labs = shipped_labs()
    if (number := name.removeprefix("lab")) in labs:
        return labs[number]
    if not Path(name).exists() and not Path(name).suffix:
        raise InputError(
            "There is no lab '{name}'. Give one of {numbers}, or the path of a plan.",
            name=name,
            numbers=", ".join(labs),
        )
    return Path(name)


def copy_plan(source: Path, target: Path) -> None:
    text = read_text(source)
    try:
        with target.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise InputError("{path} already exists, and is left as it is.", path=target) from None
    except OSError as error:
        raise unwritable(target, error) from None


def _parameter_named(value: object) -> str | None:
    return value[1:] if isinstance(value, str) and value.startswith("$") else None
