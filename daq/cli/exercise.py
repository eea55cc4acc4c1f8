"""`daq exercise`: tasks in the text UI, sheets for a class, and the teacher's key."""

from functools import partial
from pathlib import Path

import click

from daq.archive.protocol import Cover
from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.cli.output_file import saving_options, writing
from daq.errors import InputError
from daq.exercises.exercise import TOPICS, make_exercise
from daq.language import N_
from daq.quantities.numbers import parse_whole
from daq.reports.exports.printing import save_documents
from daq.reports.teaching.exercise_sheets import documents, exercise_json

_MOST_VARIANTS = 100


@click.command(
    cls=Command,
    help=N_(
        "Solve exercises, or print them for a class.\n\nTOPIC is basics, fits, general, gauges, "
        "instruments or selective."
    ),
)
@click.argument("topic", metavar="[TOPIC]", required=False)
@click.option(
    "--variant",
    metavar="N",
    default="1",
    type=options.parsed_by(partial(parse_whole, least=0)),
    help=N_("The variant of the exercise. The same number always gives the same figures."),
)
@click.option(
    "--count",
    metavar="N",
    type=options.parsed_by(parse_whole),
    help=N_("Print this many consecutive variants."),
)
@click.option("--key", is_flag=True, help=N_("Print the answers with worked solutions."))
@options.who
@saving_options
@options.as_json
def exercise(
    topic: str | None,
    variant: int,
    count: int | None,
    key: bool,
    operator: str,
    group: str,
    path: Path | None,
    force: bool,
    as_json: bool,
) -> None:
    if output.has_terminal() and not (count or key or path or as_json):
        _solve(topic, variant, Cover(operator=operator, group=group))
        return
    if topic is None:
        raise InputError("Name a topic: {topics}.", topics=", ".join(TOPICS))
    if (count or 1) > _MOST_VARIANTS:
        raise InputError("At most {most} variants are printed at once.", most=_MOST_VARIANTS)
    exercises = [make_exercise(topic, variant + later) for later in range(count or 1)]
    if path:
        with writing() as job:
            save_documents(documents(exercises, key=key, tables=True), path, job, replace=force)
    if as_json:
        output.show_json(*(exercise_json(one, key=key) for one in exercises))
    elif path:
        output.say_written(path)
    else:
        for document in documents(exercises, key=key, tables=False):
            output.show_document(document)


def _solve(topic: str | None, variant: int, cover: Cover) -> None:
    from daq.tui.app import GaugeApp
    from daq.tui.screens.exercise_set_up import ExerciseSetUp

    first = make_exercise(next(iter(TOPICS)) if topic is None else topic, variant)
    opening = partial(ExerciseSetUp, topic=first.topic, variant=variant)
    GaugeApp(settings(), cover=cover, opening=opening).run_to_end()
