import pytest

from daq.errors import InputError
from daq.files.text import decode, printable
from daq.files.yaml_file import YamlFile


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_text_as_people_save_it(encoding, ending):
    assert decode(f"12 мкм{ending}5{ending}".encode(encoding), "f") == "12 мкм\n5\n"


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        *(("cp1252", one) for one in ("Ø30 H7, 5 µm, 20 °C", "Länge", "Größe", "Diamètre à 20 °C")),
        ("cp1252", "M12×1,25"),
        *(("cp1251", one) for one in ("ф30Н7", "45к6", "М12х1,25", "х;у", "№;d, µm", "Ширина")),
        ("cp1251", "Диаметр 85Jс7, 20 °С"),
    ],
)
def test_western_and_russian_code_pages_are_told_apart(file, encoding, text):
    assert YamlFile(file(f"title: {text}\r\n", encoding=encoding)).data == {"title": text}


def test_a_terminal_is_given_nothing_to_obey():
    assert printable("a\x1b[2J\nb") == "a\ufffd[2J b"


def test_yaml_scalars_stay_text(file):
    data = YamlFile(file("a: 25.010\nb: no\nc: 1:30\n")).data
    assert data == {"a": "25.010", "b": "no", "c": "1:30"}


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("a: 1\na: 2\n", "line 2, key 'a': This key is given twice"),
        ("a: 1\nb: [\n", "line 3: this is not valid YAML"),
        ("a:\n\tb: 1\n", "line 2: .*not tabs"),
        ("a:\u00a01\nb: 2\n", "line 1: .*no-break space"),
        ("a: " + "[" * 50 + "]" * 50, "Nested"),
        (
            "k0: &k0 x\n" + "".join(f"k{n + 1}: &k{n + 1} [{f'*k{n}, ' * 10}]\n" for n in range(9)),
            "More than",
        ),
    ],
)
def test_broken_yaml_is_refused_with_its_line(file, text, named):
    with pytest.raises(InputError, match=named):
        YamlFile(file(text))
