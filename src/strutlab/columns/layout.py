"""A column cut into uniform pieces at every point where something happens. Entries are floats or SymPy."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import sympy as sp

Number = Any


class Node(NamedTuple):
    """A point with its springs (infinite if rigid) and loads. The thrust times `offset` is a further couple."""

    at: Number
    lateral: Number = 0
    rotational: Number = 0
    hinge: bool = False
    force: Number = 0
    couple: Number = 0
    offset: Number = 0

    @property
    def is_held(self) -> bool:
        return bool(self.lateral != 0 or self.rotational != 0)

    def unloaded(self) -> "Node":
        return Node(self.at, self.lateral, self.rotational, self.hinge)


class Piece(NamedTuple):
    """The stretch between two nodes. Its side load runs in a straight line from one end to the other."""

    length: Number
    rigidity: Number
    share: Number
    load_start: Number = 0
    load_end: Number = 0

    @property
    def loads(self) -> tuple[Number, Number]:
        return self.load_start, self.load_end

    @property
    def total_load(self) -> Number:
        return self.length * (self.load_start + self.load_end) / 2

    @property
    def kind(self) -> tuple[Number, Number]:
        """Pieces of one kind bend alike under the thrust."""
        return self.rigidity, self.share

    def unloaded(self) -> "Piece":
        return Piece(self.length, self.rigidity, self.share)


class Fibres(NamedTuple):
    """What turns a piece's thrust and moment into stress. A positive moment compresses the `plus` side."""

    area: Number
    inertia: Number
    plus: Number
    minus: Number


def is_rigid(stiffness: Number) -> bool:
    return stiffness is sp.oo or (isinstance(stiffness, float) and stiffness == math.inf)


@dataclass(frozen=True)
class Layout:
    """`nodes` run from the base to the top, with one piece between each pair. `fibres` is per piece, or empty."""

    nodes: tuple[Node, ...]
    pieces: tuple[Piece, ...]
    bow: Number = 0
    fibres: tuple[Fibres, ...] = ()

    @property
    def length(self) -> Number:
        return self.nodes[-1].at

    @property
    def carries_thrust(self) -> bool:
        return any(piece.share != 0 for piece in self.pieces)

    def map(self, change: Callable[[Number], Number]) -> "Layout":
        """The same layout with every entry changed."""

        def changed(part: Any) -> Any:
            return type(part)(*(entry if isinstance(entry, bool) else change(entry) for entry in part))

        nodes, pieces, fibres = (tuple(map(changed, parts)) for parts in (self.nodes, self.pieces, self.fibres))
        return Layout(nodes, pieces, change(self.bow), fibres)

    def entries(self) -> Iterator[Number]:
        for part in (*self.pieces, *self.nodes, *self.fibres, (self.bow,)):
            yield from (entry for entry in part if not isinstance(entry, bool))

    def unloaded(self) -> "Layout":
        """The bare column, without the cuts that only its loads needed."""
        nodes, pieces = [self.nodes[0].unloaded()], list[Piece]()
        for piece, node in zip(self.pieces, self.nodes[1:], strict=True):
            bare, is_plain_cut = piece.unloaded(), not (nodes[-1].is_held or nodes[-1].hinge)
            if pieces and is_plain_cut and pieces[-1].kind == piece.kind:
                nodes.pop()
                bare = bare._replace(length=pieces.pop().length + bare.length)
            pieces.append(bare)
            nodes.append(node.unloaded())
        return Layout(tuple(nodes), tuple(pieces))

    def in_own_units(self) -> "Layout":
        """The layout with its length, and the rigidity of its lowest piece, as the units."""
        L, EI = self.length, self.pieces[0].rigidity
        force = EI / L**2

        def spring(stiffness: Number, unit: Number) -> Number:
            return stiffness if is_rigid(stiffness) else stiffness / unit

        nodes = tuple(
            Node(
                *(n.at / L, spring(n.lateral, force / L), spring(n.rotational, force * L), n.hinge),
                *(n.force / force, n.couple / (force * L), n.offset / L),
            )
            for n in self.nodes
        )
        pieces = tuple(
            Piece(p.length / L, p.rigidity / EI, p.share, p.load_start * L / force, p.load_end * L / force)
            for p in self.pieces
        )
        return Layout(nodes, pieces, self.bow / L)

    def shape(self) -> "Layout | None":
        """The bare column in its own units, if no symbol is left in it then."""
        bare = self.unloaded().in_own_units().map(cancelled)
        return None if any(entry.free_symbols for entry in bare.entries()) else bare

    def without_fibres(self) -> "Layout":
        return replace(self, fibres=())


def cancelled(entry: Number) -> sp.Expr:
    entry = sp.S(entry)
    return sp.cancel(entry) if entry.has(sp.Add) else entry
