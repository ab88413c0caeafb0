"""The commands that take a class from a roster to marks."""

import logging
import sys
from collections import Counter
from pathlib import Path
from typing import Annotated

from typer import Argument, Option, Typer

from strutlab.cli.terminal import readable

app = Typer(help="Set homework for a class, and grade it.", no_args_is_help=True, rich_markup_mode=None)

Bank = Annotated[Path | None, Option(metavar="FILE", help="A Python file of your own problems.")]
CourseFolder = Annotated[Path, Argument(metavar="COURSE", help="A folder made by `strutlab homework build`.")]
Force = Annotated[bool, Option("--force", help="Replace files that strutlab did not write, or that were edited.")]

_MOST_LISTED = 30


@app.command("list")
def list_problems(
    lecture: Annotated[str | None, Argument(metavar="[LECTURE]", help="Only this one, such as 02-euler.")] = None,
    bank: Bank = None,
) -> None:
    """List the problems by lecture, with their points."""
    from strutlab.homework.library import definitions, names

    known = definitions(bank)
    chosen = [known[name] for name in names(lecture, bank)]
    width = max(len(each.name) for each in chosen)
    groups: dict[str, list[str]] = {}
    for each in chosen:
        groups.setdefault(each.lecture or "(no lecture)", []).append(
            f"  {each.name:{width}} {each.points:2}  {each.title}"
        )
    print(readable("\n\n".join("\n".join([heading, *lines]) for heading, lines in groups.items())))


@app.command()
def build(
    roster: Annotated[Path, Argument(metavar="ROSTER", help="A .csv or .xlsx file with a column of ids.")],
    output: Annotated[Path, Option("--output", "-o", metavar="COURSE", help="The folder for this assignment.")],
    wanted: Annotated[
        list[str] | None, Argument(metavar="[PROBLEM or LECTURE]...", help="By default, all those in --bank.")
    ] = None,
    assignment: Annotated[str | None, Option(metavar="NAME", help="By default, the name of the folder.")] = None,
    bank: Bank = None,
    id_column: Annotated[str | None, Option(metavar="HEADING", help="The roster's column of ids.")] = None,
    force: Force = False,
) -> None:
    """Build an nbgrader course, with a notebook for each student."""
    from strutlab.homework.course import building

    course = building.build(
        output, roster, wanted or (), assignment=assignment, bank=bank, id_column=id_column, force=force
    )
    print(f"Built {course.assignment}. Problems: {len(course.questions)}. Students: {len(course.students)}.")
    print(f"Hand out {output / 'notebooks' / 'ID' / course.notebook_name}, and keep the rest of {output} to yourself.")


@app.command()
def keys(
    course: CourseFolder,
    student: Annotated[list[str] | None, Option(metavar="ID", help="Only this student's key. May repeat.")] = None,
    form: Annotated[str, Option("--format", "-f", metavar="pdf|html|docx|md|tex", help="The kind of file.")] = "pdf",
    force: Force = False,
) -> None:
    """Write each student's worked answer key."""
    from strutlab.homework.course.keys import write_keys

    paths = write_keys(course, student or (), form, force)
    print(f"The key is {paths[0]}" if len(paths) == 1 else f"The {len(paths)} keys are in {paths[0].parent}")


@app.command()
def grade(
    course: CourseFolder,
    submissions: Annotated[Path, Argument(metavar="SUBMISSIONS", help="A folder of files, or of students' folders.")],
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="The marks.  [default: COURSE/marks.csv]")
    ] = None,
    timeout: Annotated[int, Option(min=1, metavar="SECONDS", help="How long one cell may run.")] = 60,
    again: Annotated[bool, Option("--again", help="Run every submission, even one that has not changed.")] = False,
    force: Force = False,
) -> None:
    """Grade submissions, and write the marks and each student's feedback.

    This runs the students' code: use a container or an account of its own. A stopped run resumes where it was.
    """
    from strutlab.homework.course import grading
    from strutlab.homework.course.results import Status
    from strutlab.homework.course.tables import one_line

    try:
        graded = grading.grade(course, submissions, output, seconds=timeout, again=again, force=force)
    except KeyboardInterrupt:
        logging.getLogger("asyncio").disabled = True  # it would complain of the cell that was running
        print("Stopped. The results so far are saved: grade again to resume.", file=sys.stderr)
        raise
    routine = (Status.GRADED, Status.REPAIRED, Status.MISSING)
    doubtful = [(student, result) for student, result in graded.results if result.status not in routine]
    for student, result in doubtful[:_MOST_LISTED]:
        print(f"{student.id or one_line(result.file)} [{result.status}] {one_line(result.remarks)}")
    counts = Counter(result.status for _, result in graded.results)
    print(", ".join(f"{counts[status]} {status}" for status in Status if counts[status]))
    print(f"Wrote {graded.marks}, and feedback in {course / 'feedback'}")
