"""`sketch`: from a model, a derivation or a name to its picture."""

from collections.abc import Callable
from typing import TypeAlias

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from strutlab import catalogue
from strutlab.analogy import Frame
from strutlab.analogy.solver import SolvedFrame
from strutlab.catalogue.registry import ENTRIES, Entry
from strutlab.columns import Column
from strutlab.columns.questions import Question
from strutlab.columns.strength import FORMULAS, Rating
from strutlab.core.derivation import Derivation
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.printing.notation import Notation, NotationLike
from strutlab.cylinders import Cylinder
from strutlab.cylinders.profile import CylinderSubject
from strutlab.draw.sketches import cross_sections, dams, elements, frames, questions, specimens, stability, tubes
from strutlab.draw.sketches.lettering import Lettering
from strutlab.draw.sketches.paper import Paper
from strutlab.draw.sketches.printing import printed
from strutlab.sections import Section
from strutlab.sections.dam import DamSubject
from strutlab.sections.outline import SectionSubject

Picture: TypeAlias = Callable[[Lettering], Paper]

PICTURES: dict[str, Picture] = {
    "equilibria": stability.equilibria,
    "rigid-bar": stability.rigid_bar,
    "end-conditions": stability.end_conditions,
    "mirrored-cantilever": stability.mirrored_cantilever,
    "beam-element": elements.beam_element,
    "moment-signs": elements.moment_signs,
    "bent-bar": elements.bent_bar,
    "ring-element": elements.ring_element,
}

# Catalogue entries that are about no one model, and the picture that goes with each.
_THEORIES: dict[str, Picture] = {
    "fourth-order": elements.beam_element,
    "moment-equation": elements.beam_element,
    "parallel-axis": elements.parallel_axes,
    "principal-axes": elements.turned_axes,
    "eccentric-stress": elements.eccentric_load,
    "column-analogy": elements.bent_bar,
    "thin-wall": tubes.pipe,
    "crinkling": specimens.crinkled_tube,
    "concrete-limit-state": specimens.reinforced_section,
    "concrete-working-stress": specimens.reinforced_section,
    "rankine-constant": specimens.two_struts,
}

# The picture of a beam test is true only of the entry's usual ends and load, so it goes with the name alone.
_BY_NAME = PICTURES | _THEORIES | {"beam-test": specimens.tested_beam}


def sketch(
    subject: Column | Section | Frame | Cylinder | Derivation | str,
    *,
    ax: Axes | None = None,
    notation: NotationLike = None,
    deflected: bool = True,
    free_body: bool = True,
    compact: bool = False,
) -> Figure:
    """Draw a model, the model of a derivation, or a named picture. Returns a Matplotlib figure.

    What is drawn for each `subject`:

    - A `Column`: its supports, springs, braces, hinges, steps, thrusts and dimensions, and its first buckled shape
      with the inflexion points and `KL` between them. One that is held differently about its axes is drawn twice.
    - A derivation of a column: the same with its loads and its own shape, beside the free body above a cut. That
      shows the unknowns of the steps, each in its positive direction. A column too long to write out has none.
    - A derivation from `Column.strength`: its column.
    - A section, or a derivation of one: the outline, centroid, principal axes and sizes. All but `properties()`
      show the kern, and `stress()` adds the load and any neutral axis.
    - A `Frame`, or a derivation of one: the loaded frame beside its analogous column and elastic centre.
    - A `Cylinder`, or a derivation of one: its tubes and radii, and a derivation's pressures.
    - The name of a catalogue entry, such as "fixed-pinned" or "gravity-dam". That of a strength formula gives the
      pin-ended strut to which it applies.
    - The name of a teaching picture: "equilibria", "rigid-bar", "end-conditions", "mirrored-cantilever",
      "beam-element", "moment-signs", "bent-bar" or "ring-element".

    Deflections, eccentricities and bows are exaggerated. Open symbols are drawn in typical proportions.

    With `ax` the sketch is scaled to fit those axes, and their figure is returned. `notation` renames letters as it
    does in a derivation. For a column, `deflected=False` leaves it straight and `free_body=False` leaves out the
    free body. `compact=True` draws a column, section, frame or cylinder an inch or so high, with no labels.

    The figure shows itself in Jupyter, and `savefig` writes it to a file. A derivation with nothing to draw raises
    `InputError`.

    >>> import strutlab as sl
    >>> figure = sl.sketch(sl.Column(base="fixed", top="fixed"), notation={"L": "l"})
    >>> [text.get_text() for text in figure.axes[0].texts]
    ['$P$', '$Kl = 0.5l$', '$l$']
    """
    for name, switch in (("deflected", deflected), ("free_body", free_body), ("compact", compact)):
        if switch not in (True, False):
            raise InputError(f"{name} must be True or False, not {switch!r:.40}.")
    notation = Notation.of(notation)
    if isinstance(subject, str) and subject.strip().casefold() in _BY_NAME:
        return printed(_BY_NAME[subject.strip().casefold()](Lettering(notation)), ax)
    derivation = _derivation_of(subject)
    model, lettering = _model_of(derivation), Lettering(notation, derivation._scope)
    match model:
        case Question():
            free_body = free_body and bool(derivation.steps)
            paper = questions.panels(model, lettering, deflected=deflected, free_body=free_body, compact=compact)
        case SectionSubject():
            paper = cross_sections.cross_section(derivation, lettering, compact=compact)
        case DamSubject():
            paper = dams.dam_sketch(model, lettering)
        case SolvedFrame():
            paper = frames.frame_sketch(derivation, lettering, compact=compact)
        case CylinderSubject():
            pressed = not isinstance(subject, Cylinder)
            paper = tubes.cylinder_sketch(derivation, lettering, pressed=pressed, compact=compact)
        case None:
            raise InputError(
                f"{derivation.title!r} is not about one column, section, frame or cylinder, so there is nothing to "
                "sketch. Sketch the model instead."
            )
        case _:
            paper = model(lettering)
    return printed(paper, ax)


def can_sketch(derivation: Derivation) -> bool:
    """Whether `sketch` has anything to draw for a derivation."""
    return _is_rated_column(derivation) or _model_of(derivation) is not None


def _is_rated_column(derivation: Derivation) -> bool:
    return isinstance(derivation._subject, Rating) and bool(derivation._subject.members)


def _model_of(
    derivation: Derivation,
) -> Question | SectionSubject | DamSubject | SolvedFrame | CylinderSubject | Picture | None:
    subject = derivation._subject
    if isinstance(subject, Question | SectionSubject | DamSubject | SolvedFrame | CylinderSubject):
        return subject
    theories = {ENTRIES[name].title: picture for name, picture in _THEORIES.items() if name in ENTRIES}
    return theories.get(derivation.title)


def _derivation_of(subject: object) -> Derivation:
    match subject:
        case Derivation():
            return questions.rated(subject) if _is_rated_column(subject) else subject
        case Column():
            return questions.unsolved(subject._governing())
        case Section():
            return cross_sections.unsolved(subject)
        case Frame():
            return subject.analogy()
        case Cylinder():
            return subject.stresses()
        case str():
            entry = _entry(subject)
            return questions.strut_of(entry.name) if entry.name in FORMULAS else entry.derive()
    raise InputError(
        f"subject must be a Column, a section, a Frame, a Cylinder, a Derivation or a name, not {subject!r:.60}."
    )


def _entry(name: str) -> Entry:
    try:
        return catalogue.find(name)
    except InputError:
        raise unknown_name("sketch", name, [*PICTURES, *catalogue.entries()]) from None
