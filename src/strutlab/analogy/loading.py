"""What each load on a member does to the sections beyond it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import sympy as sp

from strutlab.analogy.curves import ONE, Curve, T
from strutlab.analogy.ledger import Ledger
from strutlab.analogy.member import Member
from strutlab.analogy.shapes import Line, direction
from strutlab.analogy.sizes import sign_of
from strutlab.core.dimensions import SPAN
from strutlab.core.errors import InputError
from strutlab.core.steps import Amount, at_most, say
from strutlab.core.values import Value
from strutlab.loads import Couple, LinearLoad, PointLoad, SideLoad, UniformLoad

_ROUNDING = 1e-12


@dataclass(frozen=True)
class Action:
    """Beyond `start`, a load adds the forces `fx` and `fy`, and a clockwise moment about the origin."""

    start: sp.Expr
    about_origin: Curve
    fx: Curve
    fy: Curve

    def moment(self, line: Line) -> Curve:
        return self.about_origin + self.fy * line.x - self.fx * line.y


@dataclass(frozen=True)
class Placed:
    """A load with its place on the member, from `start` to `end` in `t`. `way` is the argument that held it."""

    load: SideLoad
    way: str
    start: sp.Expr
    end: sp.Expr
    actions: tuple[Action, ...]


@dataclass(frozen=True)
class _Ruler:
    """How distances are measured: `distance` from the start, its `rate`, and the `t` at a given distance."""

    length: sp.Expr
    distance: Curve
    rate: Curve
    find: Callable[[sp.Expr], sp.Expr]


def placed_loads(ledger: Ledger, member: Member, line: Line) -> Iterator[Placed]:
    for way in ("loads", "vertical", "weight"):
        if loads := getattr(member, way):
            ruler = _on_plan(ledger, line) if way == "vertical" else _along(line)
            for load in loads:
                if isinstance(load, PointLoad | Couple):
                    yield _concentrated(ledger, load, way, line, ruler)
                else:
                    yield _spread(ledger, load, way, line, ruler)


def _along(line: Line) -> _Ruler:
    return _Ruler(line.length, T * line.scale, ONE * line.scale, lambda distance: distance / line.scale)


def _on_plan(ledger: Ledger, line: Line) -> _Ruler:
    fault = f"vertical loads are placed by horizontal distance, so {line.name} must not be upright or overhang."
    fault += " Use weight=, or split the member."
    x = line.x - line.x.at(sp.S.Zero)
    reach = sp.expand(x.at(line.end))
    if line.shape == "circle":
        reach = ledger.closed(reach) if reach.free_symbols else reach
    way = direction(ledger, reach, fault)
    if line.shape != "circle":
        return _Ruler(way * reach, x * way, line.dx * way, lambda distance: distance / (way * reach))
    first, last = (ledger.closed(way * line.dx.at(t) / line.scale) for t in (sp.S.Zero, line.end))
    for small, large in ((1, 1 + first), (1, 1 + last), (line.end, sp.pi)):
        ledger.require(at_most(small, large), say("{}", fault))
    inward = way * line.dx.terms.get((0, 0, 1), sp.S.Zero)  # the horizontal distance to the centre

    def find(distance: sp.Expr) -> sp.Expr:
        return sp.asin(inward / line.scale) + sp.asin(sp.expand((distance - inward) / line.scale))

    return _Ruler(way * reach, x * way, line.dx * way, find)


def _place(ledger: Ledger, at: Value | None, usual: sp.Expr, line: Line, ruler: _Ruler) -> tuple[sp.Expr, sp.Expr]:
    """A distance that lies on the member, and its `t`."""
    distance = usual if at is None else at.expr
    share = distance / ruler.length
    if share.is_number and abs(float(share) - 1) < _ROUNDING:
        return ruler.length, line.end
    if distance == 0:
        return distance, distance
    if at is not None and not (share.is_number and 0 < float(share) < 1):
        length, given = Amount(ruler.length, SPAN), Amount(distance, SPAN)
        words = say("{} = {} is off member {}. It must lie between 0 and {}.", at.name, given, line.name, length)
        ledger.require(at_most(0, distance), words)
        ledger.require(at_most(distance, ruler.length), words)
    return distance, ruler.find(distance)


def _concentrated(ledger: Ledger, load: PointLoad | Couple, way: str, line: Line, ruler: _Ruler) -> Placed:
    _, t = _place(ledger, load.at, ruler.length / 2, line, ruler)
    if isinstance(load, Couple):
        return Placed(load, way, t, t, (Action(t, ONE * load.M.expr, Curve(), Curve()),))
    fx, fy = sp.S.Zero, -load.W.expr
    if way == "loads":
        fx, fy = (load.W.expr * each / line.speed(t) for each in (line.dy.at(t), -line.dx.at(t)))
    return Placed(load, way, t, t, (Action(t, ONE * (fx * line.y.at(t) - fy * line.x.at(t)), ONE * fx, ONE * fy),))


def _spread(ledger: Ledger, load: UniformLoad | LinearLoad, way: str, line: Line, ruler: _Ruler) -> Placed:
    """A load that starts and runs on for ever, and an opposite one from where it should stop."""
    if way == "weight" and line.shape == "parabola":
        raise InputError(f"Load cannot be spread along the arc of the parabola {line.name}. Use vertical=.")
    near, start = _place(ledger, load.start, sp.S.Zero, line, ruler)
    far, end = _place(ledger, load.end, ruler.length, line, ruler)
    words = say("A load on {} must have its start before its end.", line.name)
    if sign_of(far - near) in (0, -1):
        raise InputError(words.template.format(line.name))
    if load.start and load.end:
        ledger.require(at_most(near, far), words)
    first, last = (load.w, load.w) if isinstance(load, UniformLoad) else (load.w_start, load.w_end)
    intensity = (ruler.distance - near) * ((last.expr - first.expr) / (far - near)) + first.expr
    qx, qy = (intensity * line.dy, -intensity * line.dx) if way == "loads" else (Curve(), -intensity * ruler.rate)
    totals = [each.integral() for each in (qx * line.y - qy * line.x, qx, qy)]
    actions = [Action(start, *(total - total.at(start) for total in totals))]
    if end != line.end:
        actions.append(Action(end, *(-total + total.at(end) for total in totals)))
    return Placed(load, way, start, end, tuple(actions))
