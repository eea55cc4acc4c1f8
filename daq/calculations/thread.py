"""A metric thread or fit: every diameter, the clearances, and what errors of profile cost."""

from collections.abc import Sequence
from decimal import Decimal

from daq.calculations.calculation import Calculation, Given, Parameter
from daq.calculations.solution import Solution
from daq.calculations.solution_sheet import Sheet, quietly
from daq.calculations.thread_errors import ERROR_PARAMETERS, compensation_from
from daq.calculations.working import MM, UM
from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.quantities.lengths import in_micrometres
from daq.quantities.numbers import figure
from daq.quantities.units import Unit
from daq.standards import threads
from daq.standards.fits import Fit
from daq.standards.threads import Thread


def pitch_diameter_fit(nut: Thread, bolt: Thread) -> Fit:
    return Fit(nut.tolerance, bolt.tolerance)


def fit_to_absorb(nut: Thread, bolt: Thread, loss: Decimal) -> tuple[Thread, Thread]:
    """The first fit with a least clearance of `loss`, or else the loosest of all.

    The bolt is loosened before the nut, since a nut is cut by a tap of fixed size.
    """
    fits = [(a, b) for a in _loosened(nut, "HG") for b in _loosened(bolt, "hgfed")]
    return next((fit for fit in fits if pitch_diameter_fit(*fit).min_clearance >= loss), fits[-1])


def _loosened(thread: Thread, tightest_first: str) -> list[Thread]:
    looser = tightest_first[tightest_first.index(thread.position) :]
    return [
        thread.in_class(thread.class_name.replace(thread.position, position))
        for position in looser
        if position in threads.positions_at(thread.pitch)
    ]


def _with_tabled_crest(thread: Thread) -> Thread:
    """The thread, with the nearest standard crest grade if its own is not one: 7g6g for 7g."""
    grades = threads.crest_widths(thread.pitch, internal=thread.internal)
    if thread.crest_grade in grades:
        return thread
    # Grade 6 is the general one, so it wins a tie.
    nearest = min(grades, key=lambda grade: (abs(grade - thread.crest_grade), abs(grade - 6)))
    return thread.in_class(f"{thread.class_name}{nearest}{thread.position}")


def _designation(members: Sequence[Thread]) -> Figures:
    return Figures(f"{members[0].size_name}-" + "/".join(one.class_name for one in members))


def _work(given: Given) -> Solution:
    typed = given.value("spec", threads.parse_threads)
    members = [_with_tabled_crest(member) for member in typed]
    name = _designation(members)
    sheet = Sheet()
    sheet.inputs.append((phrase("Designation"), _designation(typed)))
    sheet.values["designation"] = name
    _basic_diameters(sheet, members[0])
    for member in members:
        _limits(sheet, member)
    sentences = [_clearances(sheet, *members) if len(members) == 2 else _alone(sheet, *members)]

    met = members == typed
    if not met:
        sentences.insert(
            0,
            phrase(
                "{typed} is not standard: the crest diameter has no such grade. The nearest is "
                "{nearest}.",
                typed=_designation(typed),
                nearest=name,
            ),
        )
    loss = compensation_from(given, sheet, members[0].pitch)
    if loss is not None:
        absorbed, sentence = (
            _absorb_in_fit(sheet, members[0], members[1], loss)
            if len(members) == 2
            else _absorb_alone(sheet, members[0], loss)
        )
        met = met and absorbed
        sentences.append(sentence)
    return sheet.solution(phrase("Thread {name}", name=name), join(" ", sentences), met=met)


def _basic_diameters(sheet: Sheet, thread: Thread) -> None:
    major, pitch = thread.major_diameter, thread.pitch
    sheet.note(phrase("Pitch"), "P", pitch, MM)
    sheet.values |= {"major_diameter_mm": major, "pitch_mm": pitch}
    for key, title, symbol, depth in (
        ("pitch", phrase("Nominal pitch diameter"), "d2", threads.PITCH_DIAMETER_DEPTH),
        ("minor", phrase("Nominal minor diameter"), "d1", threads.MINOR_DIAMETER_DEPTH),
        ("root", phrase("Diameter at the bolt's root"), "d3", threads.ROOT_DIAMETER_DEPTH),
    ):
        diameter = threads.basic_diameter(major, pitch, depth)
        sheet.note(title, f"{symbol} = {{d}} − {depth}·{{P}}", diameter, MM, d=major, P=pitch)
        sheet.values[f"{key}_diameter_mm"] = diameter
    coarse = threads.coarse_pitch(major)
    if coarse and pitch > coarse:
        sheet.notes.append(
            phrase(
                "ISO 261 has no such thread: the coarsest pitch at this diameter is {pitch} mm.",
                pitch=figure(coarse),
            )
        )


def _limits(sheet: Sheet, thread: Thread) -> None:
    """Adds the limits of a thread's diameters.

    The standard bounds a root on one side only, so a root is a step and not a size.
    """
    crest, major = threads.crest_tolerance(thread), thread.major_diameter
    if thread.internal:
        sheet.size("nut_pitch_diameter", phrase("Nut's pitch diameter D2"), thread.tolerance)
        sheet.size("nut_minor_diameter", phrase("Nut's minor diameter D1"), crest)
        ei = thread.tolerance.lower_deviation
        title = phrase("Nut's major diameter, at least")
        least = sheet.note(title, "Dmin = {D} + {EI}", major + ei, MM, D=major, EI=ei)
        sheet.values["nut_major_min_mm"] = least
    else:
        sheet.size("bolt_pitch_diameter", phrase("Bolt's pitch diameter d2"), thread.tolerance)
        sheet.size("bolt_major_diameter", phrase("Bolt's major diameter d"), crest)
        es = thread.tolerance.upper_deviation
        minor = threads.basic_diameter(major, thread.pitch, threads.MINOR_DIAMETER_DEPTH)
        title = phrase("Bolt's minor diameter, at most")
        most = sheet.note(title, "d1max = {d1} + {es}", minor + es, MM, d1=minor, es=es)
        sheet.values["bolt_minor_max_mm"] = most


def _clearances(sheet: Sheet, nut: Thread, bolt: Thread) -> Text:
    fit = pitch_diameter_fit(nut, bolt)
    sheet.fit("pitch_diameter", phrase("Pitch diameter"), fit)
    # All three diameters of a member share one fundamental deviation.
    sheet.note(
        phrase("Least clearance on the major and minor diameters"),
        "Smin",
        in_micrometres(fit.min_clearance),
        UM,
    )
    sheet.draw(phrase("Nut's minor diameter D1"), threads.crest_tolerance(nut))
    sheet.draw(phrase("Bolt's major diameter d"), threads.crest_tolerance(bolt))
    return phrase(
        "The clearance on the pitch diameter is from {least} to {most} µm.",
        least=Unit.MM.small_figure(fit.min_clearance),
        most=Unit.MM.small_figure(fit.max_clearance),
    )


def _alone(sheet: Sheet, thread: Thread) -> Text:
    for size in sheet.sizes.values():
        sheet.draw(size.title, size.tolerance)
    zone = thread.tolerance.zone
    return phrase(
        "The pitch diameter is from {least} to {most} mm.",
        least=figure(zone.greatest - zone.width, 3),
        most=figure(zone.greatest, 3),
    )


def _absorb_in_fit(sheet: Sheet, nut: Thread, bolt: Thread, loss: Decimal) -> tuple[bool, Text]:
    chosen = fit_to_absorb(nut, bolt, loss)
    fit, name = pitch_diameter_fit(*chosen), _designation(chosen)
    if chosen != (nut, bolt):
        sheet.fit("looser", Text(name), fit)
    for key, title, clearance in (
        ("min", phrase("Least clearance that is left"), fit.min_clearance),
        ("max", phrase("Greatest clearance that is left"), fit.max_clearance),
    ):
        sheet.values[f"actual_{key}_clearance_um"] = sheet.note(
            title,
            f"S′{key} = {{S{key}}} − {{ΔS}}",
            in_micrometres(clearance - loss),
            UM,
            **{f"S{key}": in_micrometres(clearance), "ΔS": in_micrometres(loss)},
        )
    sheet.values["recommended"] = name
    if fit.min_clearance < loss:
        verdict = phrase(
            "The errors take {loss}, more than any standard fit assures. The nearest is {fit}, "
            "with {clearance}."
        )
    elif chosen == (nut, bolt):
        verdict = phrase("The errors take {loss}, which the least clearance covers.")
    else:
        verdict = phrase(
            "The errors take {loss}, more than the least clearance. Use {fit}, which assures "
            "{clearance}."
        )
    show = Unit.MM.show_small
    filled = verdict.fill(loss=show(loss), fit=name, clearance=show(fit.min_clearance))
    return fit.min_clearance >= loss, filled


def _absorb_alone(sheet: Sheet, thread: Thread, loss: Decimal) -> tuple[bool, Text]:
    """Checks that a member's own errors fit within the tolerance of its pitch diameter."""
    zone = thread.tolerance.zone
    least, most = zone.greatest - zone.width, zone.greatest
    if loss > zone.width:
        return False, phrase(
            "The errors take {loss}, more than the whole tolerance of {tolerance}.",
            loss=Unit.MM.show_small(loss),
            tolerance=Unit.MM.show_small(zone.width),
        )
    least, most = (least + loss, most) if thread.internal else (least, most - loss)
    sheet.values |= {"measured_min_mm": least, "measured_max_mm": most}
    return True, phrase(
        "The errors take {loss}, so it must measure from {least} to {most} mm.",
        loss=Unit.MM.show_small(loss),
        least=figure(least, 3),
        most=figure(most, 3),
    )


CALCULATION = Calculation(
    name="thread",
    title=phrase("Metric thread"),
    about=phrase(
        "The diameters and clearances of a metric thread, and the effect of errors of pitch and "
        "flank."
    ),
    parameters=(
        Parameter(
            "spec",
            phrase("Designation"),
            phrase("A fit or one member: M36x3-6H/6g, M12-6g or M12-6H."),
            positional=True,
        ),
        *ERROR_PARAMETERS,
    ),
    work=_work,
    example={"spec": "M36x3-6H/6g", "pitch-error": "10", "flank-error": "70"},
    recognises=quietly(threads.looks_like_thread),
)
