"""Which panels answer a request, and which numbers had to be made up for them."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import sympy as sp

from strutlab.analogy.solver import SolvedFrame
from strutlab.catalogue import all_entries
from strutlab.columns.questions import Question
from strutlab.columns.strength.formulas import Rating
from strutlab.columns.strength.imperfect import APPROXIMATE_SECANTS
from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError, unknown_name
from strutlab.cylinders.profile import CylinderSubject
from strutlab.draw.plots import bent, buckled, frames, sections, strength, sweeps, walls
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.panels import Panel
from strutlab.draw.plots.request import Request
from strutlab.draw.plots.stand_ins import coordinates
from strutlab.sections.dam import DamSubject
from strutlab.sections.outline import SectionSubject

View = Callable[[Example, Request], list[Panel]]

_USUAL = (
    "sigma_failure sigma_design P_failure P_design y_max M_max sigma_max sigma_min hoop_max hoop_min contact_1 "
    "P_cr K sigma_cr ex_max ey_max radius I_max I_min"
)


def views_of(derivation: Derivation) -> dict[str, View]:
    """The named pictures of a derivation. The first is the one that it shows unasked."""
    subject = derivation._subject
    if isinstance(subject, Question):
        columns: dict[str, View] = {"modes": buckled.modes, "equation": buckled.equation}
        if subject.thrust is None:
            return columns
        if "y" in derivation:
            return {"diagrams": _diagrams, "load-deflection": bent.load_deflection} | columns
    if isinstance(subject, Rating) and isinstance(subject.slenderness, sp.Symbol):
        errors: dict[str, View] = {"error": strength.secant_error} if subject.name in APPROXIMATE_SECANTS else {}
        if "sigma_failure" in derivation or "sigma_design" in derivation:
            return {"strength": strength.strength} | errors
    if isinstance(subject, SolvedFrame) and subject.static:
        return {"moments": frames.moments}
    named: dict[type, dict[str, View]] = {
        CylinderSubject: {"wall": _wall},
        SectionSubject: {"section": sections.section},
        DamSubject: {"dam": sections.dam},
    }
    return named.get(type(subject), {})


def _diagrams(example: Example, request: Request) -> list[Panel]:
    return bent.diagrams(example, [example.derivation._symbol(name) for name in ("y", "M")], request)


def _wall(example: Example, request: Request) -> list[Panel]:
    return walls.wall(example, replace(request, what=()))


def headline(derivation: Derivation) -> list[sp.Symbol]:
    """The few results that sum a derivation up, leaving out any that vary from place to place."""
    scope, places = derivation._scope, coordinates(derivation)
    single = [name for name, symbol in derivation._results.items() if not scope.reached(symbol) & places]
    listed = next((entry.headline for entry in all_entries().values() if entry.title == derivation.title), ())
    usual = [name for name in _USUAL.split() if name in single and derivation._subject]
    joints = [name for name in single if name.startswith("M_")] if derivation._subject else []
    names = listed if listed and set(listed) <= set(single) else usual or joints or single
    return [derivation._symbol(name) for name in names[:4]]


def panels_of(example: Example, request: Request) -> list[Panel]:
    derivation, views = example.derivation, views_of(example.derivation)
    if "strength" in views and request.what in ((), ("strength",)) and request.against in (None, "slenderness"):
        return strength.strength(example, request)
    if not request.what:
        if views and request.against is None and request.over is None:
            return next(iter(views.values()))(example, request)
        return sweeps.sweep(example, headline(derivation), request)
    if request.what[0] in views:
        if len(request.what) > 1 or request.against or request.over:
            raise InputError(f"{request.what[0]!r} is a whole picture: it takes no other result, against= or over=.")
        return views[request.what[0]](example, request)
    for name in set(request.what) - {*derivation.results, *map(str, example.scope.definitions)}:
        raise unknown_name("picture or result", name, [*views, *derivation.results])
    results = [derivation._symbol(name) for name in request.what]
    if request.against in (None, "x", "radius") and request.over is None:
        if isinstance(derivation._subject, CylinderSubject) and set(request.what) <= {"hoop", "radial"}:
            return walls.wall(example, request)
        if isinstance(derivation._subject, Question) and all(S.x in example.scope.open_in(r) for r in results):
            return bent.diagrams(example, results, request)
    return sweeps.sweep(example, results, request)


def made_up(example: Example, request: Request, panels: Sequence[Panel]) -> list[str]:
    """Each stand-in that a reader needs to know, because the picture would differ without it."""
    stated = []
    for symbol, number in example.numbers.items():
        if any(panel.swept == symbol for panel in panels):
            continue
        nudged = (example.moved({symbol: number * factor}) for factor in (0.97, 1.03))
        other = next((each for each in nudged if each.broken() is None), None)
        if other is None or not all(map(Panel.matches, panels, panels_of(other, request))):
            stated.append(example.stated(symbol, number))
    return stated
