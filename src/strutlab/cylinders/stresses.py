"""The stresses and movement of a cylinder, from its constants to the results that an engineer asks for."""

from collections.abc import Sequence

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import LENGTH, STRESS
from strutlab.core.special import Largest, Smallest, magnitude
from strutlab.core.steps import Amount, Table, at_most, eq, same_as, say
from strutlab.core.working import Working
from strutlab.cylinders import lame, loading
from strutlab.cylinders.cylinder import Pressurised
from strutlab.cylinders.junctions import flexibilities, listed_numbers
from strutlab.cylinders.loading import Loading
from strutlab.cylinders.profile import Subject
from strutlab.cylinders.wall import FEW, MANY, ZERO, Wall

THIN = sp.Rational(1, 20)
"""A wall no thicker than this share of the bore's diameter is thin."""

_SIDES = ("inner", "outer")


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
    _Results(wall, fit, working, total).write()
    return work.finish(Subject(problem, tuple(wall.radii), tuple(fit.fields), tuple(working.fields)))


class _Results:
    """Names every result, and writes the closing steps."""

    def __init__(self, wall: Wall, fit: Loading, working: Loading, total: Loading) -> None:
        self.wall, self.work, self.total = wall, wall.work, total
        self.fit, self.working = fit, working
        self.named: dict[str, sp.Symbol] = {}

    def write(self) -> None:
        wall = self.wall
        self._through_the_wall()
        for k in wall.tubes:
            self._tube(k)
        self._whole_cylinder()
        if wall.count == 1:
            self._show_single()
        else:
            self._show_faces()
        self._show_extremes()
        if wall.count == 2 and self.total.acts:
            self._show_ratio()
        self._show_movement()
        self._remarks()

    def _add(self, name: str, usual: sp.Symbol, index: int | str, formula: sp.Expr) -> sp.Symbol:
        self.named[name] = self.wall.define(usual, index, formula, name)
        return self.named[name]

    def _alias(self, name: str, other: str) -> None:
        self.named[name] = self.named[other]
        self.work.result(name, self.named[other])

    # Results

    def _movement(self, k: int, under: Loading, radius: sp.Expr) -> sp.Expr:
        wall, field = self.wall, under.fields[k - 1]
        if radius is ZERO:
            return ZERO
        tube = {S.E: wall.E[k], S.nu: wall.nu[k], S.axial: under.axial[k - 1]}
        return wall.put(lame.movement(), {lame.a: field.a, lame.b: field.b, lame.r: radius, **tube})

    def _through_the_wall(self) -> None:
        """Functions of the radius. At a junction they give the value in the inner tube."""
        wall, found = self.wall, lame.solution()
        pieces = {
            "hoop": (S.hoop, [wall.stress(found.hoop, field, lame.r) for field in self.total.fields]),
            "radial": (S.radial, [wall.stress(found.radial, field, lame.r) for field in self.total.fields]),
            "u": (S.movement, [self._movement(k, self.total, lame.r) for k in wall.tubes]),
        }
        tests = [*(sp.Le(lame.r, radius, evaluate=False) for radius in wall.radii[1:-1]), sp.true]
        for name, (usual, formulas) in pieces.items():
            whole = sp.Piecewise(*zip(formulas, tests, strict=True), evaluate=False) if wall.junctions else formulas[0]
            self._add(name, usual, "", whole)
            for k, formula in enumerate(formulas, 1):
                symbol = self._add(f"{name}_{k}", usual, k, formula)
                inside = (at_most(wall.radii[k - 1], lame.r), at_most(lame.r, wall.radii[k]))
                self.work.fall_back(symbol, inside, sp.nan)

    def _tube(self, k: int) -> None:
        wall = self.wall
        own = f"_{k}" if wall.count > 1 else ""
        parts = {"": ("", self.total)}
        if wall.count > 1:
            parts |= {"fit_": ("f_", self.fit), "working_": ("w_", self.working)}
        for part, (tag, under) in parts.items():
            field = under.fields[k - 1]
            self._publish(f"{part}a_{k}", lame.a, f"{tag}of_{k}", field.a)
            self._publish(f"{part}b_{k}", lame.b, f"{tag}of_{k}", field.b)
            for side, face in zip(_SIDES, (k - 1, k), strict=True):
                index, radius = f"{tag}{side[0]}{own}", wall.radii[face]
                radial = field.a if radius is ZERO else wall.put(-lame.P_IN, {lame.P_IN: under.pressures[face]})
                self._add(f"{part}hoop_{side}_{k}", S.hoop, index, self._hoop(k, face, under))
                self._add(f"{part}radial_{side}_{k}", S.radial, index, radial)
                if not part:
                    self._add(f"u_{side}_{k}", S.movement, index, self._movement(k, under, radius))
        self._publish(f"axial_{k}", S.axial, f"of_{k}", self.total.axial[k - 1])
        self._add(f"shear_max_{k}", S.shear_max, own[1:], self._shear(k))
        if k < wall.count:
            self._add(f"pressure_{k}", S.p_junction, k, self.total.pressures[k])

    def _hoop(self, k: int, face: int, under: Loading) -> sp.Expr:
        """The stress from a fit reads best in terms of its pressures, and any other in terms of the constants."""
        wall, field = self.wall, under.fields[k - 1]
        if under is self.fit and field.b is not ZERO and wall.count <= FEW:
            return self._hoop_from_pressures(k, face, under)
        return wall.stress(lame.solution().hoop, field, wall.radii[face])

    def _hoop_from_pressures(self, k: int, face: int, under: Loading) -> sp.Expr:
        radii = {lame.R_IN: self.wall.radii[k - 1], lame.R_OUT: self.wall.radii[k]}
        at = lame.R_OUT if face == k else lame.R_IN
        loads = zip((lame.P_IN, lame.P_OUT), under.pressures[k - 1 : k + 1], strict=True)
        return sp.Add(*(pressure * lame.hoop_per_pressure(at, load).xreplace(radii) for load, pressure in loads))

    def _publish(self, name: str, usual: sp.Symbol, index: str, known: sp.Expr) -> None:
        """Make a result of a symbol that is on the board already, or of a zero."""
        self.named[name] = known if known.is_Symbol else self.wall.define(usual, index, known)
        self.work.result(name, self.named[name])

    def _shear(self, k: int) -> sp.Expr:
        """Half the greatest difference of two principal stresses. In any tube it is greatest at the inner face."""
        hoop, radial, axial = self.named[f"hoop_inner_{k}"], self.named[f"radial_inner_{k}"], self.total.axial[k - 1]
        if self.wall.count == 1 and self.wall.closed:  # the axial stress is the mean of the other two
            return magnitude(hoop - radial) / 2
        if self.wall.count > MANY:
            extremes = (each(hoop, radial, axial, evaluate=False) for each in (Largest, Smallest))
            return self.wall.put((lame.a - lame.b) / 2, dict(zip((lame.a, lame.b), extremes, strict=True)))
        return sp.Mul(sp.S.Half, Largest(hoop, radial, axial) - Smallest(hoop, radial, axial), evaluate=False)

    def _whole_cylinder(self) -> None:
        wall, r, last = self.wall, self.wall.radii, self.wall.count
        for name in ("hoop", "radial", "u"):
            self._alias(f"{name}_inner", f"{name}_inner_1")
            self._alias(f"{name}_outer", f"{name}_outer_{last}")
        hoops = [self.named[f"hoop_{side}_{k}"] for k in wall.tubes for side in _SIDES]
        self._add("hoop_max", S.hoop_max, "", Largest(*hoops))
        self._add("hoop_min", S.hoop_min, "", Smallest(*hoops))
        self._add("thickness", S.wall, "all", r[-1] - r[0])
        if len(set(self.total.axial)) == 1:
            self._alias("axial", "axial_1")
        if last == 1:
            for name in ("a", "b", "shear_max"):
                self._alias(name, f"{name}_1")
            return
        self._add("shear_max", S.shear_max, "", Largest(*self._each("shear_max_{}", wall.tubes)))
        self._add("working_u_inner", S.movement, "w_i", self._movement(1, self.working, r[0]))
        self._add("working_u_outer", S.movement, "w_o", self._movement(last, self.working, r[-1]))

    def _each(self, pattern: str, keys: Sequence[object]) -> list[sp.Symbol]:
        return [self.named[pattern.format(key)] for key in keys]

    # Steps

    def _show_single(self) -> None:
        faces = self._each("hoop_{}", _SIDES)
        self.work.show("The hoop stresses at the bore and at the outside are", *faces)
        if self.work.scope.open_in(*faces) and self.wall.radii[0] is not ZERO:
            forms = (eq(symbol, self._hoop_from_pressures(1, face, self.total)) for face, symbol in enumerate(faces))
            self.work.step("With the constants put in, these are", *forms)

    def _show_faces(self) -> None:
        wall = self.wall
        parts = {"Fit": "fit_", "Working": "working_"} if self.fit.acts and self.working.acts else {}
        for name, usual in (("hoop", S.hoop), ("radial", S.radial)):
            rows = []
            for k in listed_numbers(wall.tubes):
                for side, radius in zip(_SIDES, wall.radii[k - 1 : k + 1], strict=True):
                    symbols = [self.named[f"{part}{name}_{side}_{k}"] for part in (*parts.values(), "")]
                    cells = [Amount(self.work.definition(symbol), STRESS) for symbol in symbols]
                    total = say("{} = {}", symbols[-1], cells[-1])
                    rows.append((f"Tube {k}, {side}", Amount(radius, LENGTH), *cells[:-1], total))
            header = ("Face", lame.r, *parts, "Sum" if parts else "Stress")
            self.work.step(
                say("Put in each radius for the {} stress {}", name, usual), table=Table(header, tuple(rows))
            )

    def _show_extremes(self) -> None:
        wall, work = self.wall, self.work
        extremes = self._each("{}", ("hoop_max", "hoop_min"))
        place = "the bore" if wall.count == 1 else "the inner face of a tube"
        shear = f"The greatest shear is at {place}, and is half the range of the principal stresses"
        if not wall.closed:
            shear += ". With open ends, the axial one is zero"
        if wall.count == 1:
            work.show("The hoop stress changes steadily through the wall, so its extremes are at the faces", *extremes)
            work.show(shear, *self._each("{}", ("radial_inner", "shear_max")))
            return
        symbols = (*extremes, self.named["shear_max"])
        if wall.count <= FEW:
            work.show(shear, *self._each("shear_max_{}", wall.tubes))
        values = (say("{} = {}", each, Amount(each, STRESS)) for each in symbols)
        once_known = at_most(0, self.named["shear_max"])
        work.remark(say("The extremes for the whole cylinder are {}, {} and {}.", *values), when=once_known)

    def _show_ratio(self) -> None:
        """Compare the peaks of two tubes. Under the fit alone they are at the inner faces, and its pressure cancels."""
        inner, outer = (self._each(f"hoop_{{}}_{k}", _SIDES) for k in (1, 2))
        ratio = Largest(*map(magnitude, inner)) / Largest(*map(magnitude, outer))
        if self.working.acts:
            self._add("hoop_ratio", S.hoop_ratio, "", ratio)
            return
        r, solid = self.wall.radii, self.wall.radii[0] is ZERO
        squeezed = lame.hoop_per_pressure(lame.R_OUT if solid else lame.R_IN, lame.P_OUT)
        squeezed = squeezed.xreplace({lame.R_IN: r[0], lame.R_OUT: r[1]})
        stretched = lame.hoop_per_pressure(lame.R_IN, lame.P_IN).xreplace({lame.R_IN: r[1], lame.R_OUT: r[2]})
        symbol = self._add("hoop_ratio", S.hoop_ratio, "", -squeezed / stretched)
        words = "The peak hoop compression in the inner tube, over the peak tension in the outer, depends on the radii"
        self.work.show(words, symbol, check=same_as(-inner[0] / outer[0]))

    def _show_movement(self) -> None:
        wall, symbols = self.wall, self._each("u_{}", _SIDES)
        if not any(wall.cylinder.E) and self.work.scope.givens:
            return
        strain = lame.HOOP_STRAIN.subs(S.axial, S.axial if wall.closed else 0)
        words = say("A face moves out by its radius times the hoop strain, {}", strain)
        for side, k, radius, symbol in zip(
            _SIDES, (1, wall.count), (wall.radii[0], wall.radii[-1]), symbols, strict=True
        ):
            stress = {lame.HOOP: self.named[f"hoop_{side}"], lame.RADIAL: self.named[f"radial_{side}"]}
            material = {S.E: wall.E[k], S.nu: wall.nu[k], S.axial: self.total.axial[k - 1]}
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
