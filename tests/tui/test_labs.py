"""Each lab walked from its form to its protocol, with the keyboard alone."""

import re

import pytest

from daq.archive.protocol import Cover
from daq.language import set_language
from daq.reports.protocols.as_json import protocol_json
from tests.lab_examples import EXAMPLES
from tests.support import lab_request, pointed_figures

# Latin letters that a Russian screen may show: keys, standards, symbols and the ids of instruments.
NOT_ENGLISH = re.compile(
    r"Enter|Esc|PgDn|PgUp|ISO|[\w-]*-\d+|microcator|digital-[\w-]+|[0-9a-f]{8,}"
)
# That of lab 9's bolt, which the student is asked to find.
PITCH = "3"


def request(number, simulated=False):
    return lab_request(number, simulated=simulated, **EXAMPLES[number].parameters)


async def walk(user, act, language):
    await user.press("enter")
    await user.until(lambda: hasattr(user.app.screen, "measuring"))
    while step := user.view.step:
        await user.until(" ".join(str(step.text or step.title).split()))
        check_whole(user, step, language)
        await act(step)
        await user.until(lambda: user.view.step != step)
    await user.press("enter")
    await user.until(lambda: hasattr(user.app.screen, "protocol"))
    return protocol_json(user.protocol())


def check_whole(user, step, language):
    wanted = [str(step.title), str(step.stage), *str(step.sketch or "").splitlines()]
    assert [text for text in wanted if " ".join(text.split()) not in user.sees] == []
    assert user.app.screen.query_one("#entry").region.bottom <= 22
    assert "Esc" in user.rows[-1]
    if language == "ru":
        assert re.findall("[A-Za-z]{3,}", NOT_ENGLISH.sub("", user.sees)) == []
        assert pointed_figures(user.sees) == []


def results(protocol):
    return [(one["name"], one["values"], one["verdict"]) for one in protocol["characteristics"]]


@pytest.mark.parametrize(
    ("part", "verdict", "language"), [("good", "pass", "en"), ("bad", "fail", "ru")]
)
@pytest.mark.parametrize("number", EXAMPLES)
async def test_a_lab_by_typing(opened, daq, number, part, verdict, language):
    lines = getattr(EXAMPLES[number], part)
    assignments = [f"--set={name}={value}" for name, value in EXAMPLES[number].parameters.items()]
    from_file = daq("lab", number, "--readings=-", "--json", *assignments, stdin="\n".join(lines))
    left = iter(lines)

    async def act(step):
        answers = {"vernier": step.expected, "question": PITCH}
        text = next(left) if step.action.measures else answers.get(step.action, "")
        # A 5′ vernier cannot show 06′, so that reading is questioned, and must be kept.
        await user.type(f"{text}\n" + "\n" * (text == "240°06′"))

    set_language(language)
    async with opened(request=request(number)) as user:
        protocol = await walk(user, act, language)
    assert (protocol["verdict"], results(protocol)) == (verdict, results(from_file.record))


@pytest.mark.parametrize("number", EXAMPLES)
async def test_a_lab_on_the_simulator(opened, daq, number):
    verdict, language = ("pass", "ru") if int(number) % 2 else ("fail", "en")
    assignments = [f"--set={name}={value}" for name, value in EXAMPLES[number].parameters.items()]
    tried = (
        daq("lab", number, "--simulate", f"--variant={n}", "--json", *assignments)
        for n in range(50)
    )
    unattended = next(one.record for one in tried if one.record["verdict"] == verdict)

    async def act(step):
        await user.type(PITCH if step.action == "question" else "")
        await user.press(*["enter"] * (2 if step.action == "sweep" else 1))

    set_language(language)
    async with opened(
        request=request(number, True), cover=Cover(variant=unattended["variant"])
    ) as user:
        protocol = await walk(user, act, language)
        assert user.protocol().evaluation.truth
    assert results(protocol) == results(unattended)
    assert {reading["source"] for reading in protocol["readings"]} == {"simulated"}
