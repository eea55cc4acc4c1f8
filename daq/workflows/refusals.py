"""The wording of what the measuring engine refuses to do."""

from collections.abc import Sequence

from daq.bench.readings import Reading
from daq.errors import InputError
from daq.files.text import first_few
from daq.plans.steps import Step
from daq.workflows.view import MENTIONS, Pending


def answer_first(question: Pending | None) -> InputError:
    if question is Pending.SLIP:
        return InputError("First keep the last reading{take}, or withdraw it{undo}.", **MENTIONS)
    if question is Pending.SAME_PART:
        return InputError(
            "First say if this is the same part{repeat} or another{take}.", **MENTIONS
        )
    if question is Pending.BATCH_FULL:
        return InputError(
            "The batch has all its parts. To measure a part again, give its serial number{call}.",
            **MENTIONS,
        )
    return InputError("Give the serial number first.")


def only_voided_places(serials: Sequence[str]) -> InputError:
    return InputError(
        "Only the parts to measure again are left: No. {serials}. Type this part's number.",
        serials=first_few(serials),
    )


def closed_earlier() -> InputError:
    return InputError(
        "There is nothing to undo. To measure an earlier part again, give its serial number{call}.",
        **MENTIONS,
    )


def all_done() -> InputError:
    return InputError("Every step is done. Go back{back} to measure again.", **MENTIONS)


def takes_no_reading() -> InputError:
    return InputError("This step takes no reading. Just go on{take}.", **MENTIONS)


def set_otherwise() -> InputError:
    return InputError(
        "The instrument is now zeroed for another size. Zero it for this one first{zero}.",
        **MENTIONS,
    )


def no_reading() -> InputError:
    return InputError("Nothing was taken: the gauge gave no reading. Try again, or type the value.")


def type_the_zero() -> InputError:
    return InputError("The last check failed. Set the zero, and type what the instrument reads.")


def unmoved() -> InputError:
    return InputError(
        "The gauge has not moved since the last reading. Move it, or confirm that this is a new "
        "reading{repeat}.",
        **MENTIONS,
    )


def press_the_button() -> InputError:
    return InputError("Press the gauge's data button, or type the value.")


def answer_the_check() -> InputError:
    return InputError("Say whether it is OK{good} or not{bad}.", **MENTIONS)


def jig_lacks_reading(steps: Sequence[Step]) -> InputError:
    return InputError(
        "The jig has no reading for: {steps}. Send it or type it.",
        steps=first_few([step.title for step in steps]),
    )


def jig_unmoved(steps: Sequence[Step]) -> InputError:
    return InputError(
        "Not moved since the last reading: {steps}. Change the part, or confirm that this is a "
        "new reading{repeat}.",
        steps=first_few([step.title for step in steps]),
        **MENTIONS,
    )


def unturned() -> InputError:
    return InputError(
        "The gauge has hardly moved. Sweep again, or confirm that this was a whole sweep{repeat}.",
        **MENTIONS,
    )


def two_turning_points(one: Reading, other: Reading) -> InputError:
    return InputError(
        "It is not clear whether the gauge reads {one} or {other}. Rock it again.",
        one=one.unit.show(one.value),
        other=other.unit.show(other.value),
    )
