"""The stresses and movement of a cylinder, from Lamé's equations to the closing steps."""

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import LENGTH, STRESS
from strutlab.core.steps import Amount, Table, at_most, eq, same_as, say
from strutlab.core.working import Working
from strutlab.cylinders import lame, loading
from strutlab.cylinders.cylinder import Pressurised
from strutlab.cylinders.flexibility import flexibilities
from strutlab.cylinders.profile import CylinderSubject
from strutlab.cylinders.results import SIDES, Results
from strutlab.cylinders.wall import FEW, MANY, ZERO, Wall, listed_numbers

THIN = sp.Rational(1, 20)
"""A wall no thicker than this share of the bore's diameter is thin."""


def stresses(problem: Pressurised, *, from_first_principles: bool = False) -> Derivation:
    """Work out a cylinder, after deriving Lamé's equations or after quoting them."""
    single = len(problem.cylinder.E) == 1
    work = Working("Thick cylinder" if single else "Compound cylinder", problem)
    if from_first_principles:
        lame.derive(work)
    else:
        lame.recall(work, "through the wall" if single else "in each tube, with its own constants")
    wall = Wall(work, problem)
    rows = flexibilities(wall, held=False)
    fit = loading.from_fit(wall, rows)
    working = loading.from_pressure(wall, rows)
    total = loading.combined(wall, fit, working)
    _ClosingSteps(Results(wall, fit, working, total)).write()
    return work.finish(CylinderSubject(problem, tuple(wall.radii), tuple(fit.fields), tuple(working.fields)))


class _ClosingSteps:
    def __init__(self, results: Results) -> None:
        self.results, self.wall, self.work = results, results.wall, results.work

    def write(self) -> None:
        if self.wall.count == 1:
            self._show_single()
        else:
            self._show_faces()
        self._show_extremes()
        if "hoop_ratio" in self.results.named and not self.results.working.acts:
            self._show_ratio()
        self._show_movement()
        self._remarks()

    def _show_single(self) -> None:
        faces = self.results.each("hoop_{}", SIDES)
        self.work.show("The hoop stresses at the bore and at the outside are", *faces)
        if self.work.scope.open_in(*faces) and self.wall.radii[0] is not ZERO:
            forms = (
                eq(symbol, self.results.hoop_from_pressures(1, face, self.results.total))
                for face, symbol in enumerate(faces)
            )
            self.work.step("With the constants put in, these are", *forms)

    def _show_faces(self) -> None:
        wall = self.wall
        parts = {"Fit": "fit_", "Working": "working_"} if self.results.fit.acts and self.results.working.acts else {}
        for name, usual in (("hoop", S.hoop), ("radial", S.radial)):
            rows = []
            for k in listed_numbers(wall.tubes):
                for side, radius in zip(SIDES, wall.radii[k - 1 : k + 1], strict=True):
                    symbols = [self.results.named[f"{part}{name}_{side}_{k}"] for part in (*parts.values(), "")]
                    cells = [Amount(self.work.definition(symbol), STRESS) for symbol in symbols]
                    total = say("{} = {}", symbols[-1], cells[-1])
                    rows.append((f"Tube {k}, {side}", Amount(radius, LENGTH), *cells[:-1], total))
            header = ("Face", lame.r, *parts, "Sum" if parts else "Stress")
            self.work.step(
                say("Put in each radius for the {} stress {}", name, usual), table=Table(header, tuple(rows))
            )

    def _show_extremes(self) -> None:
        wall, work = self.wall, self.work
        extremes = self.results.each("{}", ("hoop_max", "hoop_min"))
        place = "the bore" if wall.count == 1 else "the inner face of a tube"
        shear = f"The greatest shear is at {place}, and is half the range of the principal stresses"
        if not wall.closed:
            shear += ". With open ends, the axial one is zero"
        if wall.count == 1:
            work.show("The hoop stress changes steadily through the wall, so its extremes are at the faces", *extremes)
            work.show(shear, *self.results.each("{}", ("radial_inner", "shear_max")))
            return
        symbols = (*extremes, self.results.named["shear_max"])
        if wall.count <= FEW:
            work.show(shear, *self.results.each("shear_max_{}", wall.tubes))
        values = (say("{} = {}", each, Amount(each, STRESS)) for each in symbols)
        once_known = at_most(0, self.results.named["shear_max"])
        work.remark(say("The extremes for the whole cylinder are {}, {} and {}.", *values), when=once_known)

    def _show_ratio(self) -> None:
        inner, outer = (self.results.named[f"hoop_inner_{k}"] for k in (1, 2))
        words = "The peak hoop compression in the inner tube, over the peak tension in the outer, depends on the radii"
        self.work.show(words, self.results.named["hoop_ratio"], check=same_as(-inner / outer))

    def _show_movement(self) -> None:
        wall, symbols = self.wall, self.results.each("u_{}", SIDES)
        if not any(wall.cylinder.E) and self.work.scope.givens:
            return
        strain = lame.HOOP_STRAIN.subs(S.axial, S.axial if wall.closed else 0)
        words = say("A face moves out by its radius times the hoop strain, {}", strain)
        for side, k, radius, symbol in zip(
            SIDES, (1, wall.count), (wall.radii[0], wall.radii[-1]), symbols, strict=True
        ):
            stress = {lame.HOOP: self.results.named[f"hoop_{side}"], lame.RADIAL: self.results.named[f"radial_{side}"]}
            material = {S.E: wall.E[k], S.nu: wall.nu[k], S.axial: self.results.total.axial[k - 1]}
            if radius is not ZERO:
                self.work.show(words, symbol, check=same_as(radius * lame.HOOP_STRAIN.xreplace(stress | material)))
                words = say("Likewise at the outside")

    def _remarks(self) -> None:
        wall, r = self.wall, self.wall.radii
        if wall.count == 1:
            words = "The wall is no thicker than a twentieth of the bore, so the thin-wall formula would nearly do."
            self.work.remark(words, when=at_most(r[1] - r[0], THIN * 2 * r[0]))
        if wall.count > MANY:
            self.work.remark("The tables show the first three and the last three. Every tube has its own results.")
        if wall.count > 1 and wall.closed:
            self.work.remark("The tubes slide freely as they are fitted, and the ends then hold them to one length.")
