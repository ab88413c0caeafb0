"""Build a course: nbgrader's source and release, and a notebook for each student."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from strutlab import homework
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.extras import require_extra
from strutlab.homework.course.manifest import BANK, MANIFEST, Course, Question, fingerprint, open_course
from strutlab.homework.course.notebooks import personal_notebook, source_notebook
from strutlab.homework.course.roster import check_folder_name, read_roster
from strutlab.homework.course.stored import Ledger, as_json
from strutlab.homework.library import definitions
from strutlab.publish.progress import tracked


def build(
    folder: Path,
    roster: Path,
    wanted: Sequence[str],
    *,
    assignment: str | None = None,
    bank: Path | None = None,
    id_column: str | None = None,
    force: bool = False,
) -> Course:
    """`wanted` names problems and lectures. Building again adds the students who have joined the roster."""
    require_extra("grading", "nbgrader", "ipykernel")
    assignment = _assignment(folder.resolve().name if assignment is None else assignment)
    course = Course(folder, assignment, _questions(wanted, bank), read_roster(roster, id_column), bank, {})
    problems = {student: course.problems(student) for student in tracked(course.students, "Drawing numbers")}
    course = replace(course, numbers={student.id: fingerprint(own) for student, own in problems.items()})
    if not force and (folder / MANIFEST).exists():
        _require_same_problems(open_course(folder), course)
    _try_own_problems(problems[course.students[0]])

    source, ledger = as_json(source_notebook(course)), Ledger(folder, force)
    essentials = {folder / MANIFEST: course.manifest(), folder / course.step("source"): source}
    essentials |= {folder / BANK: bank.read_bytes()} if bank else {}
    for path, content in essentials.items():
        ledger.require_replaceable(path, content)

    from strutlab.homework.course.engine import CONFIG, started  # slow, so only once the arguments are known to be good

    with started(course, source) as engine:
        release = engine.release
    files = {folder / course.step("release"): as_json(release), folder / "nbgrader_config.py": CONFIG.encode("utf-8")}
    for student, own in problems.items():
        notebook = personal_notebook(release, course, student, own)
        files[folder / "notebooks" / student.id / course.notebook_name] = as_json(notebook)
    ledger.write(essentials | files)
    return course


def _assignment(name: str) -> str:
    check_folder_name(name, "--assignment, which is by default the name of the course's folder:")
    if "+" in name:
        raise InputError(f"nbgrader does not allow + in the assignment {name!r}. Give another with --assignment.")
    return name


def _questions(wanted: Sequence[str], bank: Path | None) -> tuple[Question, ...]:
    known = definitions(bank)
    lectures = list(dict.fromkeys(each.lecture for each in known.values() if each.lecture))
    names = [] if wanted else [name for name in known if name not in definitions()]
    for each in wanted:
        if each not in known and each not in lectures:
            raise unknown_name("problem or lecture", each, [*lectures, *known])
        names += [each] if each in known else homework.names(each, bank)
    if not names:
        raise InputError(f"Name some problems or lectures, such as {lectures[0]}. `strutlab homework list` shows them.")
    return tuple(Question(n, name, known[name].points) for n, name in enumerate(dict.fromkeys(names), 1))


def _require_same_problems(old: Course, new: Course) -> None:
    """Notebooks may have been handed out, and they could no longer be marked."""
    same_numbers = all(new.numbers.get(student, numbers) == numbers for student, numbers in old.numbers.items())
    if (old.assignment, [q.name for q in old.questions]) != (new.assignment, [q.name for q in new.questions]):
        difference = "with other problems" if old.assignment == new.assignment else f"for {old.assignment}"
    elif not same_numbers:
        difference = "with other numbers"
    else:
        return
    raise InputError(
        f"{old.folder} already holds a course {difference}. Give each assignment a folder of its own or, "
        "if no notebook has been handed out, replace it with --force."
    )


def _try_own_problems(problems: Sequence[homework.Problem]) -> None:
    """A fault in a lecturer's model is better found now than after the deadline."""
    for problem in problems:
        if problem.name not in definitions():
            try:
                problem.check(problem.answer)
            except Exception as error:
                raise InputError(f"The problem {problem.name!r} cannot be solved. Its model raised: {error}") from error
