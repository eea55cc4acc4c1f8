"""Study mode at the screen: each lab with right answers, and with the usual wrong ones."""

import re

import pytest

from daq.reports.protocols.as_json import protocol_json
from tests.study_scripts import SCRIPTS
from tests.support import lab_request


def work_pane(user):
    return "\n".join(row[25:] for row in user.rows)


async def answer_control_questions(user, bank):
    """Finds each right answer by its words in the plan's file, and its number on the screen."""
    for _question in range(4):
        await user.until(lambda: any(one.question.en in user.sees for one in bank))
        [right] = [one.right.en for one in bank if one.question.en in user.sees]
        options = re.findall(r"^ (\d)  (.+(?:\n {4}\S.*)*)", work_pane(user), re.MULTILINE)
        [number] = [number for number, words in options if words.split() == right.split()]
        await user.type(f"{number}\n")


@pytest.mark.parametrize("number", SCRIPTS)
async def test_a_lab_in_study_mode(opened, number):
    script = SCRIPTS[number]
    request = lab_request(number, study=True, **script.parameters)
    async with opened(request=request) as user:
        await user.press("enter")
        await user.until(lambda: hasattr(user.app.screen, "measuring"))
        await user.type("\n\n\n")
        assert user.view.step == user.view.run.plan.steps[0]
        ahead = ""
        for line in script.lines:
            *mistake, right = line.removeprefix("? ").split(" ! ")
            if mistake:
                await user.type(f"{ahead}{mistake[0]}\n")
                await user.until(mistake[1])
                assert str(user.view.asked.prompt) in user.sees
                assert user.app.screen.query_one("#entry").region.bottom <= 22
                ahead = ""
            ahead += "\n" if right == "." else f"{right}\n"
        await user.type(ahead)
        await answer_control_questions(user, request.file.content.questions)
        await user.until("Answers right at the first try")
        await user.press("enter")
        await user.until(lambda: hasattr(user.app.screen, "protocol"))
        protocol = protocol_json(user.protocol())
    asked = sum(line.startswith("?") for line in script.lines) + 4
    mistakes = sum(" ! " in line for line in script.lines)
    assert protocol["score"] == {"asked": asked, "first_try": asked - mistakes, "shown": 0}
    assert protocol["verdict"] == script.verdict


async def test_the_screen_gives_no_answer_away(opened):
    async with opened(request=lab_request(4, study=True)) as user:
        await user.press("enter")
        await user.until("Find the upper deviation of 40 d9")
        assert re.search(r"30–50 .* 62 .* −80", work_pane(user))
        assert "39.9" not in user.sees
        await user.type("1\n2\n")
        await user.until("Worked step: 40 mm lies over 30 up to and including 50")
        await user.type("-80\n-142\n39.92\n39.858\n1\n40\n\n\n-0.07\n")
        await user.until("Section 2 of 3")
        assert "−0.070" in user.sees
        assert [word for word in ("39.93", "rework", "✗") if word in user.sees] == []
