from tests.support import BAD, GOOD, lab4
from tests.tui.routes import open_from_home, to_first_section


async def open_list(user):
    await user.press("down", "down", "down", "enter")
    await user.until("Type to search")


async def test_the_list_is_searched_filtered_and_summed_up(daq, opened):
    lab4(daq, GOOD, "--operator", "Иванова", "--group", "А-21")
    lab4(daq, BAD, "--operator", "Петров", "--group", "А-22")
    async with opened() as user:
        await open_list(user)
        await user.type("petr")
        await user.until(lambda: "Иванова" not in user.sees and "Петров" in user.sees)
        await user.press(*["backspace"] * 4, "f2")
        await user.until("Lab or plan")
        await user.press("down", "down")
        await user.type("a-21\n")
        await user.until(lambda: "only a-21" in user.sees and "Иванова" in user.sees)
        await user.press("f4")
        await user.until("Иванова А-21 ✓")
        assert "Петров" not in user.sees


async def test_a_protocol_is_exported_voided_and_measured_again(daq, opened, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    first = lab4(daq, BAD, "--operator", "[b]Петров")
    async with opened() as user:
        await open_list(user)
        await user.press("enter", "f3")
        await user.until("Format")
        await user.press("left", "enter")
        await user.until("Written")
        await user.press("enter")
        await user.until("F4 void")
        await user.press("f4")
        await user.until("cannot be undone")
        await user.type("\n")
        await user.until("Give the reason")
        await user.type("dirty anvil\n")
        await user.until("VOID: this protocol")
        await user.press("f5")
        await user.until("A new protocol")
        await user.press("enter")
        await user.until("F2 undo")
        await user.press("enter")
        second = user.protocol()
    assert (second.summary.cover.repeats, second.plan.subject) == (first["id"], "40 d9")
    assert daq("protocols", "verify", *tmp_path.glob("lab4-b-Петров-*.json")).code == 0


async def test_a_file_is_imported_from_the_list(daq, opened, tmp_path):
    lab4(daq, GOOD, "--operator", "Иванова", "--db", tmp_path / "theirs.db")
    async with opened() as user:
        await open_list(user)
        await user.press("f5", "enter")
        await user.until("File or folder")
        await user.type(f'"{tmp_path / "theirs.db"}"\n')
        await user.until("new 1")
        await user.press("enter")
        await user.until("Иванова")


async def test_a_folder_to_import_is_chosen_from_a_list(daq, opened, tmp_path):
    (folder := tmp_path / "handed in").mkdir()
    lab4(daq, GOOD, "--db", folder / "theirs.db")
    async with opened() as user:
        await open_list(user)
        await user.press("f5", "enter")
        await user.until("F2 choose from a list")
        await user.press("f2")
        await user.type(str(folder))
        await user.until("Everything in this folder theirs.db")
        await user.press("enter")
        await user.until("File or folder")
        await user.press("enter")
        await user.until("new 1")


async def test_a_protocol_is_found_and_read_after_a_restart(opened):
    async with opened() as user:
        await open_from_home(user, 0, "Lab works")
        await open_from_home(user, 3, "Lab 4")
        await user.type("[b]Ivanova")
        await to_first_section(user)
        await user.type("-0.11\n-0.1\n-0.07\n")
        await user.until("10 µm above the upper limit")
        await user.press("enter")
        await user.until("Protocol")
    async with opened() as user:
        await open_from_home(user, 3, "Protocols")
        await user.type("nobody")
        await user.until("No protocols found")
        await user.press(*["backspace"] * 6)
        await user.until("[b]Ivanova ✗ FAIL")
        await user.press("enter")
        await user.until("Operator [b]Ivanova")
        await user.press("end")
        await user.until("Out of tolerance: Diameter")
