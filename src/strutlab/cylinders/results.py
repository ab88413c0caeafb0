"""A name for every stress and movement that an engineer may ask of a cylinder."""

from collections.abc import Sequence

import sympy as sp

from strutlab.core import symbols as S
from strutlab.core.special import Largest, Smallest, magnitude
from strutlab.core.steps import at_most
from strutlab.cylinders import lame
from strutlab.cylinders.loading import Loading
from strutlab.cylinders.wall import FEW, MANY, ZERO, Wall

SIDES = ("inner", "outer")


class Results:
    """Publishes the results as it is made, and writes no step. `named` holds their symbols."""

    def __init__(self, wall: Wall, fit: Loading, working: Loading, total: Loading) -> None:
        self.wall, self.work = wall, wall.work
        self.fit, self.working, self.total = fit, working, total
        self.named: dict[str, sp.Symbol] = {}
        self._through_the_wall()
        for k in wall.tubes:
            self._tube(k)
        self._whole_cylinder()
        if wall.count == 2 and total.acts:
            self._add("hoop_ratio", S.hoop_ratio, "", self._hoop_ratio())

    def _add(self, name: str, usual: sp.Symbol, index: int | str, formula: sp.Expr) -> sp.Symbol:
        self.named[name] = self.wall.define(usual, index, formula, name)
        return self.named[name]

    def _alias(self, name: str, other: str) -> None:
        self.named[name] = self.named[other]
        self.work.result(name, self.named[other])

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
            for side, face in zip(SIDES, (k - 1, k), strict=True):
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
            return self.hoop_from_pressures(k, face, under)
        return wall.stress(lame.solution().hoop, field, wall.radii[face])

    def hoop_from_pressures(self, k: int, face: int, under: Loading) -> sp.Expr:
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
        hoops = [self.named[f"hoop_{side}_{k}"] for k in wall.tubes for side in SIDES]
        self._add("hoop_max", S.hoop_max, "", Largest(*hoops))
        self._add("hoop_min", S.hoop_min, "", Smallest(*hoops))
        self._add("thickness", S.wall, "all", r[-1] - r[0])
        if len(set(self.total.axial)) == 1:
            self._alias("axial", "axial_1")
        if last == 1:
            for name in ("a", "b", "shear_max"):
                self._alias(name, f"{name}_1")
            return
        self._add("shear_max", S.shear_max, "", Largest(*self.each("shear_max_{}", wall.tubes)))
        self._add("working_u_inner", S.movement, "w_i", self._movement(1, self.working, r[0]))
        self._add("working_u_outer", S.movement, "w_o", self._movement(last, self.working, r[-1]))

    def each(self, pattern: str, keys: Sequence[object]) -> list[sp.Symbol]:
        return [self.named[pattern.format(key)] for key in keys]

    def _hoop_ratio(self) -> sp.Expr:
        """Compare the peaks of two tubes. Under the fit alone they are at the inner faces, and its pressure cancels."""
        if self.working.acts:
            inner, outer = (Largest(*map(magnitude, self.each(f"hoop_{{}}_{k}", SIDES))) for k in (1, 2))
            return inner / outer
        r, solid = self.wall.radii, self.wall.radii[0] is ZERO
        squeezed = lame.hoop_per_pressure(lame.R_OUT if solid else lame.R_IN, lame.P_OUT)
        stretched = lame.hoop_per_pressure(lame.R_IN, lame.P_IN).xreplace({lame.R_IN: r[1], lame.R_OUT: r[2]})
        return -squeezed.xreplace({lame.R_IN: r[0], lame.R_OUT: r[1]}) / stretched
