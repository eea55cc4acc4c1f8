import re
from collections import Counter
from functools import cache

import pytest

from daq.errors import InputError
from daq.language import LANGUAGES
from daq.plans.control_questions import control_questions
from daq.plans.drafting.draft_file import open_draft, save_draft
from daq.plans.plan_file import copy_plan, find_plan, read_plan_file
from daq.reports.lines import Span, paragraph
from tests.support import shipped_context

LABS = range(1, 10)
PLAN = "characteristics:\n  - {name: pin, spec: 10 h9}\nquestions:\n"
QUESTION = """\
  - question: Which is a hole?
    right: 20 H7
    wrong:
      - {answer: 20 h7, hint: A small letter is a shaft's.}
      - answer: M20
    explanation: Holes have capitals.
"""
WRONG = QUESTION[QUESTION.index("    wrong") : QUESTION.index("    explanation")]


@cache
def bank(lab):
    return read_plan_file(find_plan(str(lab))).content.questions


def answers(written, language):
    texts = (written.right, *(wrong.answer for wrong in written.wrong))
    return [getattr(text, language) for text in texts]


@pytest.mark.parametrize("lab", LABS)
def test_a_labs_questions_have_hints_in_both_languages_and_fit_the_pane(lab):
    assert len(bank(lab)) >= 8
    for one in bank(lab):
        replies = [one.explanation, *(wrong.hint for wrong in one.wrong)]
        assert len(one.wrong) in (2, 3)
        for text in (one.question, *replies):
            assert re.search("[а-я]", text.ru) and not re.search("[а-я]", text.en), text
            assert not re.search(r"[0-9]\.[0-9]{1,3}\b(?!-m)", text.ru), text
        for language in LANGUAGES:
            rows = len(paragraph(getattr(one.question, language), 52)) + 2
            rows += sum(len(paragraph(x, 52, lead=Span("1) "))) for x in answers(one, language))
            rows += max(len(paragraph(getattr(reply, language), 50)) for reply in replies)
            assert rows <= 14, one.question


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("pick", [max, min])
def test_choosing_by_length_does_no_better_than_guessing(language, pick):
    by_length = by_chance = 0
    for one in (one for lab in LABS for one in bank(lab)):
        lengths = list(map(len, answers(one, language)))
        by_length += (lengths[0] == pick(lengths)) / lengths.count(pick(lengths))
        by_chance += 1 / len(lengths)
    assert by_length < 1.2 * by_chance


def test_seeds_reach_every_question_and_put_the_right_answer_in_every_place():
    draws = [control_questions(bank(4), seed) for seed in range(300)]
    assert {len({one.prompt for one in draw}) for draw in draws} == {4}
    asked = [one for draw in draws for one in draw]
    assert {one.prompt for one in asked} == {one.question for one in bank(4)}
    places = Counter(one.answer.right for one in asked if len(one.answer.options) == 4)
    assert all(0.2 < places[place] / places.total() < 0.3 for place in range(4))


def test_each_option_keeps_its_own_reply_wherever_it_is_put(file):
    written = read_plan_file(file(PLAN + QUESTION)).content.questions
    for seed in range(6):
        [question] = control_questions(written, seed)
        replies = {
            option.text.en: question.check(str(number))
            for number, option in enumerate(question.answer.options, start=1)
        }
        assert {text: (one.is_right, one.text.en) for text, one in replies.items()} == {
            "20 H7": (True, "Holes have capitals."),
            "20 h7": (False, "A small letter is a shaft's."),
            "M20": (False, "Read the question again, and weigh the other answers."),
        }


def test_a_seed_gives_the_order_that_sha256sum_gives(file):
    [question] = control_questions(read_plan_file(file(PLAN + QUESTION)).content.questions, 7)
    assert [option.text.en for option in question.answer.options] == ["M20", "20 h7", "20 H7"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("    right: 20 H7\n", "", "line 4, key 'right': This key is required"),
        ("20 H7", '" "', "line 5, key 'right': A value is needed"),
        ("20 H7", "[20 H7, 20 H8]", "line 5, key 'right': Text is expected"),
        ("20 H7", "Block #3", "line 5, key 'right': YAML treats everything after #"),
        ("M20", "20  H7", "line 8, key 'answer': '20 H7' is used twice"),
        ("M20", "{en: M20, ru: 20 H7}", "line 8, key 'answer': '20 H7' is used twice"),
        ("hint", "hnit", "line 7, key 'hnit': There is no such key"),
        (WRONG, "    wrong: []\n", "line 6, key 'wrong': Give from 1 to 4 wrong answers"),
        (QUESTION, QUESTION * 2, "line 10, key 'question': 'Which is a hole.' is used twice"),
    ],
)
def test_a_mistake_in_a_teachers_question_is_named_with_its_line(file, old, new, message):
    with pytest.raises(InputError, match=message):
        read_plan_file(file(PLAN + QUESTION.replace(old, new)))


def test_a_copy_and_the_plan_editor_keep_the_questions(file, tmp_path):
    copy_plan(find_plan("4"), tmp_path / "copy.yaml")
    assert read_plan_file(tmp_path / "copy.yaml").content.questions == bank(4)
    path = file(PLAN + find_plan("4").read_text("utf-8").partition("\nquestions:\n")[2])
    save_draft(open_draft(path, shipped_context()), tmp_path / "edited.yaml")
    assert read_plan_file(tmp_path / "edited.yaml").content.questions == bank(4)
