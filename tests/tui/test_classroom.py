from daq.tui.screens.classroom.student import StudentChoice
from daq.tui.screens.classroom.teacher import TeacherMenu
from daq.tui.screens.server_dialogs import sync_form


async def test_a_teacher_sets_a_lab_and_a_student_hands_it_in(opened, daq, file, monkeypatch):
    folder = file("Student A;A-1\nStudent B;A-1\n", "work/roster.csv").parent
    monkeypatch.chdir(folder)
    async with opened(opening=TeacherMenu) as user:
        for shown, keys in (("New assignment", ["enter"]), ("roster.csv", ["enter"])):
            await user.until(shown)
            await user.press(*keys)
        await user.until("Their numbers")
        await user.type("4\n")
        await user.until("students: 2")
        given = ["--assignment", "roster.assignment", "--operator", "Student B"]
        daq("lab", 4, *given, "--simulate")
        user.app.switch_screen(StudentChoice(user.app.workplace))
        await user.until("Student B")
        await user.press("down", "enter")
        await user.until("unanswered: ")
        await user.press("down", "enter")
        await user.until("Folder")
        await user.press("enter")
        await user.until("Protocols in it: 1")
        daq("lab", 4, "--operator", "Student A", "--set", "size=12h12", "--simulate")
        user.app.switch_screen(StudentChoice(user.app.workplace))
        await user.until("Student A")
        await user.press("enter")
        await user.until("! not as set")
    assert (folder / "Student-B-A-1.json").exists()


async def test_a_portable_folder_offers_its_assignment_and_tells_where_the_work_is_kept(
    opened, daq, file, tmp_path, monkeypatch
):
    roster = file("Student A;A-1\n", "share/roster.csv")
    daq("class", "new", roster, "--labs", 4, "-o", roster.with_name("Spring.assignment"))
    for name in ("DAQ_DB", "TEMP", "TMP"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("DAQ_PORTABLE", str(roster.parent))
    monkeypatch.setattr("platformdirs.user_data_path", lambda *_, **__: tmp_path / "profile")
    monkeypatch.setattr("daq.portable.is_on_network", lambda path: True)
    async with opened() as user:
        await user.until("Assignment: Spring")
        assert "Protocols are kept on this computer" in user.sees
        await user.press("enter")
        await user.until("Student A")


async def test_a_known_server_is_not_typed_over(opened):
    async with opened() as user:
        user.app.workplace.server = ("lab-server", "metrology")
        user.app.push_screen(sync_form(user.app.workplace))
        await user.until("lab-server")
        await user.type("student_1")
        await user.until("User student_1")
