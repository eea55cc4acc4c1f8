"""What the run screen shows of the gauge from one moment to the next."""

from daq.bench.capture import Sweep
from daq.bench.naming import in_brief
from daq.bench.readings import Caution, Reading
from daq.conformity.verdicts import Verdict
from daq.errors import InputError
from daq.language import _, local
from daq.plans.characteristic import Characteristic
from daq.plans.steps import Action, Step
from daq.quantities.numbers import signed
from daq.quantities.units import Unit
from daq.questions.topics import Secret
from daq.reports.lines import Line, Span, Style, paragraph, plain, shortened, table
from daq.reports.text_drawings.zones import draw_live_zone, draw_trace
from daq.reports.words import placement_word, verdict_word, with_balloon
from daq.runs.events import Taken
from daq.tui.saved_status import last_word
from daq.workflows.view import View


def reading_in_view(view: View) -> Reading | None:
    """Picks the live reading or, where there can be none, this characteristic's last."""
    if view.is_live or view.watch.trouble:
        return view.watch.shown
    if view.watch.sweep and view.watch.sweep.readings:
        return view.watch.sweep.readings[-1]
    step, run = view.step, view.run
    if run.plan.is_gauge_study:
        return None
    last = run.progress.last
    if step is None or step.action is not Action.MEASURE or not isinstance(last, Taken):
        return None
    return (
        last.readings[0] if run.plan.step(last.step).characteristic == step.characteristic else None
    )


def figure(characteristic: Characteristic, reading: Reading | None) -> str:
    if reading is None:
        return local("0.000").replace("0", "-")
    unit = characteristic.unit_of(reading)
    places = unit.places(reading.value)
    if characteristic.reading_is == "deviation" and unit.is_length:
        return local(signed(unit.number(reading.value), places))
    return local(unit.figure(reading.value, places))


def beside_digits(view: View, step: Step, reading: Reading | None) -> list[Line]:
    """Draws three rows: the state of the capture, the size, and where it lies."""
    characteristic = view.run.plan.characteristic_of(step)
    unit = str(characteristic.unit.symbol) if characteristic.unit.is_length else ""
    rows = [[_state(view, step, reading)], [Span("")], [Span(unit)]]
    if sweep := view.watch.sweep:
        return [rows[0], *_extremes(view, sweep, characteristic.unit)] if sweep.readings else rows
    if reading is None or step.action is not Action.MEASURE:
        return rows
    rows[1] = [_where(view, step, reading)]
    if reading.unit is not characteristic.unit.held:
        return rows
    size = characteristic.size_of(reading)
    if size != reading.value and Secret.VALUES not in view.secrets:
        rows[2].append(
            Span(
                "   "
                + _(
                    "size {size}",
                    size=characteristic.unit.show_rounded(size, characteristic.limit_values),
                )
            )
        )
    elif reading.unit is Unit.ARCSEC:
        rows[2].append(Span(str(reading.unit.show(size))))
    return rows


def jig_table(view: View, width: int) -> list[Line]:
    """Draws a row for each gauge of the jig, with its saved or its live size."""
    rows = []
    for gauge in view.jig:
        characteristic, watch = view.run.plan.characteristic_of(gauge.step), gauge.watch
        saved = [one.readings[0] for one in view.run.progress.taken(gauge.step.id).values()]
        is_awaited = not saved or bool(view.step and view.run.is_done(view.step))
        reading = watch.live if is_awaited else saved[0]
        size, word = "", Span("✗ " + _("no reading"), Style.BAD) if watch.trouble else Span("")
        if reading and reading.unit is characteristic.unit.held:
            value, unit = characteristic.size_of(reading), characteristic.unit
            shown = unit.rounded(value, characteristic.limit_values)
            size = local(unit.figure(shown, max(3, unit.places(reading.value))))
            word = _where(view, gauge.step, reading)
        mark = "✓" if not is_awaited else "▸" if gauge.step == view.step else " "
        title = shortened(with_balloon(characteristic, gauge.step.title), width // 2 - 4)
        is_moving = is_awaited and not gauge.steady_reading
        rows.append(
            [Span(f"{mark} {title}"), Span(size, Style.FAINT if is_moving else Style.STRONG), word]
        )
    return table(["", "", ""], rows, "<><")[1:]


def _where(view: View, step: Step, reading: Reading) -> Span:
    characteristic = view.run.plan.characteristic_of(step)
    try:
        characteristic.check([reading])
    except InputError:
        return Span("✗ " + _("out of range"), Style.BAD)
    if not characteristic.judges_each_reading or view.secrets:
        return Span("")
    last = view.run.progress.last
    is_saved = not view.is_live and isinstance(last, Taken) and reading is last.readings[0]
    if is_saved and (word := last_word(view.run)):
        return word
    judged = view.judged_alone(reading, step)
    undecided = judged.verdict is Verdict.INCONCLUSIVE
    fate = characteristic.fate(judged.value, judged.placement)
    return verdict_word(judged.verdict) if undecided else placement_word(fate)


def under_digits(view: View, reading: Reading | None, width: int) -> list[Line]:
    """Draws the zone with the value on it, or the trace of a sweep."""
    step, characteristic = view.step if view.reads_gauge else None, view.characteristic
    if step and view.jig:
        return jig_table(view, width)
    if step and step.action is Action.SWEEP and view.connection:
        readings = view.watch.sweep.readings if view.watch.sweep else []
        return draw_trace([one.value for one in readings[-width:]])
    is_point = step and step.action is Action.MEASURE
    if not (is_point and characteristic and characteristic.judges_each_reading) or view.secrets:
        return []
    tolerance = characteristic.limits.tolerance
    value, error = None, None
    if reading and reading.unit is characteristic.unit.held:
        value, error = characteristic.value_and_error(reading)
    return draw_live_zone(tolerance.zone, tolerance.nominal, tolerance.unit, width, value, error)


def gauge_status(view: View, zero_has_failed: bool, width: int) -> list[Line]:
    characteristic, connection = view.characteristic, view.connection
    if characteristic is None:
        return [[]]
    watches = [view.watch, *(one.watch for one in view.jig)]
    if trouble := next((one.trouble for one in watches if one.trouble), None):
        return paragraph(f"✗ {trouble}", width, Style.BAD)
    if zero_has_failed:
        failed = _("The last zero check failed, so nothing can pass. F3 checks it again.")
        return paragraph(f"✗ {failed}", width, Style.BAD)
    if view.variant is not None:
        way = _("simulated, variant {number}", number=view.variant)
    else:
        way = connection.port or "" if connection else _("typed")
    name = str(in_brief(characteristic.instrument)) if characteristic.instrument else ""
    if view.jig:
        name = _("gauges: {count}", count=len(view.jig))
        way = "" if view.variant is None else way
    about = [name, way, str(view.trigger.name) if connection else ""]
    mark = Span("● ", Style.GOOD) if connection else Span("○ ", Style.FAINT)
    status = [mark, Span(", ".join(filter(None, about)), Style.FAINT)]
    if not (cautions := _cautions(view)):
        return [status]
    if len(f"{plain(status)}  {cautions}") <= width:
        return [[*status, Span(f"  {cautions}", Style.DOUBT)]]
    return [status, *paragraph(cautions, width, Style.DOUBT)]


def _cautions(view: View) -> str:
    """Says what nobody has checked, and what only the gauge's own display can show."""
    said = [_("Zero not checked (F3).")] * view.zero_is_unchecked
    words = {
        Caution.MODE: _("no held value"),
        Caution.DIGITS: _("same digits"),
        Caution.CHANNEL: _("right channel"),
        Caution.GAUGE: _("your own gauge"),
    }
    if view.cautions:
        unseen = ", ".join(words[one] for one in view.cautions)
        said.append(_("Check on the gauge: {things}.", things=unseen))
    return " ".join(["?", *said]) if said else ""


def _state(view: View, step: Step, reading: Reading | None) -> Span:
    watch = view.watch
    if watch.trouble:
        return Span(_("no reading"), Style.BAD)
    if watch.sweep:
        return Span(_("finishing the turn…") if watch.armed else _("turning…"), Style.DOUBT)
    if not view.is_live:
        return Span(_("last taken") if reading else "", Style.FAINT)
    if watch.armed:
        return Span(_("taking when steady…"), Style.DOUBT)
    if step.action is Action.SWEEP:
        return Span("")
    if watch.capture.ready and watch.capture.ready.rival:
        return Span(_("two turning points"), Style.DOUBT)
    if watch.capture.turning_point:
        return Span(_("turning point, held"), Style.FAINT)
    return Span(_("steady") if watch.capture.ready else _("moving"), Style.FAINT)


def _extremes(view: View, sweep: Sweep, unit: Unit) -> list[Line]:
    least, greatest = (local(unit.figure(value)) for value in (sweep.least, sweep.greatest))
    span = _("span {span}", span=unit.show_small(sweep.greatest - sweep.least))
    return [[Span(f"{least} … {greatest}")], [Span("" if view.secrets else span, Style.STRONG)]]
