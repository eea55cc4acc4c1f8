"""Questions on a bolt: its pitch, the inserts or wires for it, its pitch diameter's zone."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.quantities.lengths import MICROMETRE
from daq.quantities.numbers import figure, mean
from daq.quantities.units import Unit
from daq.questions.answers import Number, Option, Options, Slip
from daq.questions.limits import Misread, Tabled, deviation_topics, limit_topics, worked_sum
from daq.questions.question import Lookup, Question
from daq.questions.readings import listed, the_answer_is
from daq.questions.table_excerpts import around
from daq.questions.topics import Secret, Topic
from daq.standards.size_tables import size_table
from daq.standards.threads import (
    MINOR_DIAMETER_DEPTH,
    PITCH_DIAMETER_DEPTH,
    Thread,
    basic_diameter,
)

# Neighbouring pitches of the standard differ by 6 % or more.
_MEASURED_WITHIN = Decimal("0.02")
_PITCHES_SPANNED = 10


def pitch_topic(pitch: Decimal, unit: Unit, *, simulated: bool) -> Topic:
    span = _PITCHES_SPANNED * pitch
    slips = (
        Slip(span, phrase("That is the length of all ten pitches. Divide it by ten.")),
        Slip(span / 11, phrase("Eleven crests have only ten pitches between them.")),
    )
    answer = Number(value=pitch, unit=unit, within=pitch * _MEASURED_WITHIN, slips=slips)
    if simulated:
        prompt = phrase(
            "From the first crest to the eleventh, the caliper reads {span}. What is the pitch?",
            span=unit.show(unit.rounded(span), 1),
        )
        hint = phrase("The pitch is the distance from one crest to the next.")
        working = Text("{span} / 10 = {pitch}.").fill(span=unit.figure(span, 0), pitch=answer.shown)
    else:
        prompt = phrase(
            "Lay a pitch gauge on the thread, or measure ten pitches with a caliper. What pitch do "
            "you find?"
        )
        hint = phrase("The thread that this run was set up for has another pitch. Measure again.")
        working = phrase(
            "This run is set up for a pitch of {pitch}. If your bolt's differs, do not go on: "
            "leave, and correct the designation.",
            pitch=answer.shown,
        )
    question = Question(prompt=prompt, answer=answer, hint=hint, working=working, terms=("pitch",))
    return Topic("pitch", phrase("Find the pitch"), question, Secret.DESIGNATION)


def inserts_topic(pitch: Decimal, pairs: Sequence[Text], right: int) -> Topic:
    answer = Options(options=tuple(map(Option, pairs)), right=right)
    shown = Unit.MM.show(pitch)
    lies = phrase("The pitch, {pitch}, lies within {range}.", pitch=shown, range=pairs[right])
    question = Question(
        prompt=phrase("Each pair of inserts is marked with its pitches. Which pair do you take?"),
        answer=answer,
        hint=phrase("Inserts are chosen by the thread's pitch, which is {pitch}.", pitch=shown),
        working=join(" ", [lies, the_answer_is(answer)]),
        terms=("inserts", "pitch"),
    )
    return Topic("inserts", phrase("Choose the inserts"), question)


def wire_topic(pitch: Decimal, share: Decimal) -> Topic:
    formula = Figures(f"{share}·P")
    answer = Number(value=round(share * pitch, 3), within=MICROMETRE / 2)
    question = Question(
        prompt=phrase(
            "The best wire touches the flanks at the pitch diameter, and is {formula} thick. What "
            "is its diameter, to 0.001 mm?",
            formula=formula,
        ),
        answer=answer,
        hint=phrase("P is the pitch, {pitch}. Keep three decimals.", pitch=Unit.MM.show(pitch)),
        working=Text("{share} · {pitch} = {wire}.").fill(
            share=share, pitch=figure(pitch), wire=answer.shown
        ),
        terms=("wires",),
    )
    return Topic("wire", phrase("Choose the wires"), question)


def virtual_diameter_question(sizes: Sequence[Decimal], added: Decimal, unit: Unit) -> Question:
    """`added` is what the errors of pitch and flank angle add to a bolt's pitch diameter."""
    largest = max(sizes)
    hint = phrase("A nut must pass the thickest place, so add the correction to the largest size.")
    slips = (
        Slip(largest - added, phrase("These errors make a bolt act larger, not smaller.")),
        Slip(mean(list(sizes)) + added, hint),
    )
    answer = Number(value=largest + added, unit=unit, within=MICROMETRE / 2, slips=slips)
    return Question(
        prompt=phrase(
            "Your sizes are {sizes}. The correction for the errors of pitch and flank angle is "
            "{added}. What is the virtual pitch diameter?",
            sizes=listed(sizes, unit),
            added=unit.show(added),
        ),
        answer=answer,
        hint=hint,
        working=worked_sum(largest, answer.value, unit),
        terms=("pitch_diameter",),
    )


def over_wires_question(
    reading: Decimal, offset: Decimal, pitch: Decimal, wire: Decimal
) -> Question:
    figures = {"m": figure(reading), "w": figure(wire), "p": figure(pitch)}
    size = reading + offset
    slips = (
        Slip(size + 2 * wire, phrase("Take away three wires, not one.")),
        Slip(reading - 3 * wire, phrase("The last term, 0.866025·P, is still to be added.")),
    )
    answer = Number(value=round(size, 4), within=Decimal("0.0006"), slips=slips)
    return Question(
        prompt=phrase(
            "d2 = M − 3·w + 0.866025·P. Your M is {m}, w is {w} and P is {p} mm. What is d2, to "
            "0.001 mm?",
            **figures,
        ),
        answer=answer,
        hint=phrase("Work out each term apart, and keep three decimals."),
        working=Text("{m} − 3 · {w} + {height} · {p} = {size}.").fill(
            height=Figures("0.866025"), size=Unit.MM.show(round(size, 3)), **figures
        ),
        terms=("wires", "pitch_diameter"),
    )


def metric_zone_topics(thread: Thread) -> Iterator[Topic]:
    """Asks for a metric bolt's basic pitch diameter, its deviations and its limits."""
    tolerance, subject = thread.tolerance, phrase("the pitch diameter")
    yield _basic_diameter(thread)
    yield from deviation_topics(tolerance, _tabled(thread), tolerance.designation)
    yield from limit_topics(tolerance, subject)


def _basic_diameter(thread: Thread) -> Topic:
    major, pitch = thread.major_diameter, thread.pitch
    slips = (
        Slip(major, phrase("That is the major diameter. The pitch diameter is smaller.")),
        Slip(
            basic_diameter(major, pitch, MINOR_DIAMETER_DEPTH),
            phrase("That is the minor diameter. The pitch diameter is larger."),
        ),
    )
    answer = Number(value=thread.tolerance.nominal, within=MICROMETRE / 2, slips=slips)
    question = Question(
        prompt=phrase(
            "The basic pitch diameter is {formula}. What is it for {spec}, to 0.001 mm?",
            formula=Figures(f"d2 = d − {PITCH_DIAMETER_DEPTH}·P"),
            spec=thread.tolerance.designation,
        ),
        answer=answer,
        hint=phrase("d is the number after M, and P is the pitch. Keep three decimals."),
        working=Text("{d} − {depth} · {p} = {d2}.").fill(
            d=figure(major), depth=PITCH_DIAMETER_DEPTH, p=figure(pitch), d2=answer.shown
        ),
        terms=("pitch_diameter",),
    )
    return Topic("basic", phrase("Basic pitch diameter"), question, Secret.LIMITS)


def _tabled(thread: Thread) -> Tabled:
    widths, by_pitch = size_table("iso965_pitch_diameter"), size_table("iso965_by_pitch")
    major, position, grade = thread.major_diameter, thread.position, thread.class_name[0]

    def width_um(grade: str, pitch: Decimal) -> Decimal | None:
        return widths.get(f"Td2 {grade} {figure(pitch)}", major)

    pitches = [one for one in by_pitch.tops_mm if width_um(grade, one)]
    pitches = around(pitches, pitches.index(thread.pitch), shift=int(major))
    positions, grades = sorted({"e", "g", "h", position}), sorted({"4", "6", "8", grade})
    rows, misreadings = [], []
    wrong_row = phrase("That is for another pitch. This one is {p} mm.", p=figure(thread.pitch))
    for pitch in pitches:
        cells = [by_pitch.get(one, pitch) for one in positions]
        cells += [width_um(one, pitch) for one in grades]
        rows.append(tuple(Text("—" if one is None else figure(one)) for one in (pitch, *cells)))
        upper, width = by_pitch.get(position, pitch), width_um(grade, pitch)
        if upper is not None and width:
            misreadings.append(Misread((upper - width) * MICROMETRE, upper * MICROMETRE, wrong_row))
    tolerance = thread.tolerance
    figures = {
        "name": position,
        "upper": Unit.MM.small_figure(tolerance.upper_deviation),
        "lower": Unit.MM.small_figure(tolerance.lower_deviation),
        "width": Unit.MM.small_figure(tolerance.zone.width),
    }
    caption = phrase("ISO 965, µm: upper deviations, and tolerances Td2 at this diameter.")
    header = (phrase("P, mm"), *map(Text, positions), *(Text(f"T{one}") for one in grades))
    return Tabled(
        Lookup(caption, header, tuple(rows)),
        Unit.UM,
        phrase("The class's letter gives the upper deviation, and its number the tolerance."),
        phrase("The table gives the upper deviation of {name}: {upper} µm.", **figures),
        phrase("The upper deviation less Td2: {upper} − {width} = {lower} µm.", **figures),
        misreadings,
        terms=("pitch_diameter",),
    )
