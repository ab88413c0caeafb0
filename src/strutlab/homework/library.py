"""The problems on offer: ours, and those in a lecturer's own file."""

import inspect
import os
import runpy
import traceback
from collections.abc import Callable, Iterable, Mapping
from contextvars import ContextVar
from functools import cache, lru_cache
from pathlib import Path

from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError, unknown_name
from strutlab.homework.definitions import Definition, Slip
from strutlab.homework.draws import Choices, identity
from strutlab.homework.problems import Problem

Bank = str | os.PathLike[str] | None

_DEFINED: ContextVar[list[Definition]] = ContextVar("the problems of the file that is being read")


def define(
    name: str,
    title: str,
    statement: str,
    *,
    model: Callable[..., Derivation],
    find: str,
    numbers: Mapping[str, str] | None = None,
    slips: Iterable[Slip] = (),
    lecture: str | None = None,
    points: int = 1,
    tolerance: float = 0.01,
    exact_root: bool = False,
) -> None:
    """Add a problem to the file in which this is called. Pass that file's path as `bank=` to use it.

    `numbers` maps each `{name}` in the statement to its values, such as "2 to 4 by 0.5 m". `model` takes them by
    name and returns a derivation, of which `find` names the result. With no numbers, the answer is a formula.
    """
    try:
        for label, text in {"name": name, "title": title, "statement": statement, "find": find}.items():
            if not isinstance(text, str) or not text.strip():
                raise InputError(f"{label} must be some text, not {text!r}.")
        choices = {key: Choices.read(spec, key) for key, spec in (numbers or {}).items()}
        words = inspect.cleandoc(statement)
        found = Definition(
            name, title, words, model, find, choices, tuple(slips), lecture, points, tolerance, exact_root
        )
    except InputError as error:
        raise InputError(f"In the problem {name!r}: {error}") from None
    _DEFINED.get([]).append(found)


def names(lecture: str | None = None, bank: Bank = None) -> list[str]:
    """The names of the problems in teaching order: all of them, or those of one lecture, such as "02-euler"."""
    found = definitions(bank).values()
    lectures = dict.fromkeys(each.lecture for each in found if each.lecture)
    if lecture is not None and (not isinstance(lecture, str) or lecture not in lectures):
        raise unknown_name("lecture", lecture, lectures)
    return [each.name for each in found if lecture in (None, each.lecture)]


def problem(name: str, student: str = "practice", assignment: str = "practice", bank: Bank = None) -> Problem:
    """A problem with one student's numbers. `bank` is the path of a Python file that defines more problems."""
    found = definitions(bank)
    if not isinstance(name, str) or name not in found:
        raise unknown_name("problem", name, found)
    definition = found[name]
    return Problem(definition, definition.drawn(identity(student, "student"), identity(assignment, "assignment")))


def definitions(bank: Bank = None) -> Mapping[str, Definition]:
    if bank is None:
        return _ours()
    if not isinstance(bank, str | os.PathLike) or not Path(bank).is_file():
        raise InputError(f"bank must be the path of a Python file that defines problems; {str(bank)!r} is not a file.")
    return _with_theirs(Path(bank).absolute(), Path(bank).read_bytes())


@cache
def _ours() -> dict[str, Definition]:
    paths = sorted(Path(__file__).with_name("bank").glob("lecture_*.py"))
    return {each.name: each for path in paths for each in _defined_in(path)}


@lru_cache(maxsize=16)
def _with_theirs(path: Path, _contents: bytes) -> dict[str, Definition]:
    """A file is read again only when its contents change."""
    found = dict(_ours())
    try:
        theirs = _defined_in(path)
    except Exception as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(path)]
        place = f"{path.name}, line {lines[-1]}" if lines else path.name
        reason = error if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
        raise InputError(f"Cannot read the problems in {place}. {reason}") from error
    if not theirs:
        raise InputError(f"{path.name} defines no problems. Call strutlab.homework.define in it.")
    for each in theirs:
        if found.setdefault(each.name, each) is not each:
            raise InputError(f"{path.name} defines {each.name!r}, but that name is taken. Choose another.")
    return found


def _defined_in(path: Path) -> list[Definition]:
    found: list[Definition] = []
    token = _DEFINED.set(found)
    try:
        runpy.run_path(str(path))
    finally:
        _DEFINED.reset(token)
    return found
