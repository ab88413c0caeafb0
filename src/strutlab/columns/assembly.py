"""Cut a member and its loads into a `Layout`."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from functools import cmp_to_key
from itertools import accumulate, pairwise

from strutlab.columns.layout import Fibres, Layout, Node, Number, Piece
from strutlab.columns.numeric.counting import refuse_mechanism
from strutlab.columns.parts import Member
from strutlab.columns.takers import Taker
from strutlab.core import symbols as S
from strutlab.core.errors import InputError
from strutlab.core.values import Value
from strutlab.loads import Bow, Couple, Eccentricity, LinearLoad, Load, PointLoad, UniformLoad


def assemble(member: Member, taker: Taker, loads: Sequence[Load] = (), *, stressed: bool = False) -> Layout:
    """The layout, in whatever `taker` makes of the values. If `stressed`, it holds the sections' fibres too."""
    lengths = taker.lengths(member)
    rigidities = _rigidities(member, taker)
    cuts = _Cuts(taker, lengths, [*(brace.at for brace in member.braces), *member.hinges, *_heights(loads)], loads)
    shares = [taker.share(segment.thrust) for segment in member.segments]
    pieces = [Piece(length, rigidities[index], shares[index]) for index, length in cuts.pieces]
    nodes = _restrained(member, taker, cuts)
    _add_point_loads(nodes, pieces, loads, taker, cuts)
    _add_spread_loads(pieces, loads, taker, cuts)
    bow = sum(taker.take(S.C_0, [load.C_0 for load in loads if isinstance(load, Bow)]))
    fibres = _fibres(member, taker) if stressed else []
    layout = Layout(tuple(nodes), tuple(pieces), bow, tuple(fibres[index] for index, _ in cuts.pieces if fibres))
    refuse_mechanism(layout)
    return layout


def _section_indices(member: Member) -> list[int | None]:
    """Sections are numbered only where there are several."""
    first = {segment.section: 0 for segment in member.segments}
    numbers = {section: number for number, section in enumerate(first, 1)}
    return [numbers[segment.section] if len(numbers) > 1 else None for segment in member.segments]


def _rigidities(member: Member, taker: Taker) -> list[Number]:
    segments = member.segments
    rigidities = iter(taker.take(S.EI, [each.EI for each in segments if each.EI]))
    moduli = iter(taker.take(S.E, [each.E for each in segments if not each.EI]))
    inertias = iter(taker.take(S.I, [each.I for each in segments if not (each.EI or each.section)]))
    return [
        next(rigidities)
        if each.EI
        else next(moduli) * (taker.inertia(each.section, index, member.axis) if each.section else next(inertias))
        for each, index in zip(segments, _section_indices(member), strict=True)
    ]


def _fibres(member: Member, taker: Taker) -> list[Fibres]:
    sections = [segment.section for segment in member.segments if segment.section]
    if len(sections) < len(member.segments):
        return []
    found = [taker.fibres(each, i, member.axis) for each, i in zip(sections, _section_indices(member), strict=True)]
    return [each for each in found if each] if all(found) else []


def _heights(loads: Sequence[Load]) -> list[Value]:
    return [value for load in loads for name in ("at", "start", "end") if (value := getattr(load, name, None))]


class _Cuts:
    """The heights of the nodes in order: the joints between segments, and wherever else something acts."""

    def __init__(self, taker: Taker, lengths: list[Number], values: list[Value], loads: Sequence[Load]) -> None:
        joints = [0 * lengths[0], *accumulate(lengths)]
        self._key = cmp_to_key(taker.compare)
        self._placed: dict[Value | None, Number] = dict(zip(values, taker.positions(values, joints), strict=True))
        if any(isinstance(load, PointLoad) and load.at is None for load in loads):
            self._placed[None] = joints[-1] / 2
        self.heights = list(joints)
        self.pieces = list(enumerate(lengths))
        """Each piece's segment and length. A whole segment keeps its own length, which may be very short."""
        for height in self._placed.values():
            index = bisect_left(self.heights, self._key(height), key=self._key)
            if taker.compare(self.heights[index], height):
                segment, _ = self.pieces[index - 1]
                below, above = self.heights[index - 1 : index + 1]
                self.pieces[index - 1 : index] = [(segment, height - below), (segment, above - height)]
                self.heights.insert(index, height)

    def node(self, value: Value | None) -> int:
        """The node at a height. None stands for the middle."""
        return bisect_left(self.heights, self._key(self._placed[value]), key=self._key)


def _restrained(member: Member, taker: Taker, cuts: _Cuts) -> list[Node]:
    nodes = [Node(height) for height in cuts.heights]
    places = (0, *(cuts.node(brace.at) for brace in member.braces), len(nodes) - 1)
    laterals = taker.take(S.kappa, [holder.lateral for holder in member.holders])
    rotationals = taker.take(S.mu, [holder.rotational for holder in member.holders])
    for index, lateral, rotational in zip(places, laterals, rotationals, strict=True):
        node = nodes[index]
        nodes[index] = node._replace(
            lateral=_both(node.lateral, lateral), rotational=_both(node.rotational, rotational)
        )
    for hinge in member.hinges:
        index = cuts.node(hinge)
        if index in (0, len(nodes) - 1):
            raise InputError(f"The hinge at {hinge!r} is at an end. Make that end 'pinned' instead.")
        if nodes[index].rotational != 0:
            raise InputError(f"A brace resists turning at the hinge at {hinge!r}. Move it to one side of the hinge.")
        nodes[index] = nodes[index]._replace(hinge=True)
    return nodes


def _both(first: Number, second: Number) -> Number:
    """Two springs side by side."""
    return next((each for each in (first, second) if each == math.inf), first + second)


def _add_point_loads(nodes: list[Node], pieces: list[Piece], loads: Sequence[Load], taker: Taker, cuts: _Cuts) -> None:
    def add(index: int, name: str, amount: Number) -> None:
        nodes[index] = nodes[index]._replace(**{name: getattr(nodes[index], name) + amount})

    forces = [load for load in loads if isinstance(load, PointLoad)]
    for force, amount in zip(forces, taker.take(S.W, [load.W for load in forces]), strict=True):
        add(cuts.node(force.at), "force", amount)
    couples = [load for load in loads if isinstance(load, Couple)]
    for couple, amount in zip(couples, taker.take(S.M_couple, [load.M for load in couples]), strict=True):
        if nodes[cuts.node(couple.at)].hinge:
            raise InputError(f"The couple at {couple.at!r} acts on a hinge. Move it to the side that it turns.")
        add(cuts.node(couple.at), "couple", amount)
    offsets = taker.take(S.e, [e for load in loads if isinstance(load, Eccentricity) for e in (load.base, load.top)])
    add(0, "offset", pieces[0].share * sum(offsets[::2]))
    add(-1, "offset", -pieces[-1].share * sum(offsets[1::2]))


def _add_spread_loads(pieces: list[Piece], loads: Sequence[Load], taker: Taker, cuts: _Cuts) -> None:
    spread = [load for load in loads if isinstance(load, UniformLoad | LinearLoad)]
    ends = [(each.w, each.w) if isinstance(each, UniformLoad) else (each.w_start, each.w_end) for each in spread]
    amounts = taker.take(S.w, [value for pair in ends for value in pair])
    for load, at_start, at_end in zip(spread, amounts[::2], amounts[1::2], strict=True):
        first = cuts.node(load.start) if load.start else 0
        last = cuts.node(load.end) if load.end else len(pieces)
        if first >= last:
            raise InputError(f"A spread load must end above its start, not run from {load.start} to {load.end}.")
        start, end = cuts.heights[first], cuts.heights[last]
        inner = (at_start + (at_end - at_start) * (h - start) / (end - start) for h in cuts.heights[first + 1 : last])
        for index, (low, high) in enumerate(pairwise([at_start, *inner, at_end]), first):
            piece = pieces[index]
            pieces[index] = piece._replace(load_start=piece.load_start + low, load_end=piece.load_end + high)
