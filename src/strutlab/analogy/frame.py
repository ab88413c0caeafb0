"""The model of a frame, and the questions that may be put to it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any

from strutlab.analogy import solver
from strutlab.analogy.chain import Chain, Pair, chain_of
from strutlab.analogy.member import Member, node_name
from strutlab.core.derivation import Derivation
from strutlab.core.dimensions import FORCE, SPAN, Dimension
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.values import Input, freeze, read

_MOST_MEMBERS = 1000
_SUPPORTS = {
    **dict.fromkeys(("fixed", "clamped", "built-in"), "fixed"),
    **dict.fromkeys(("pinned", "hinged"), "pinned"),
    "roller": "roller",
    "free": "free",
}


@dataclass(frozen=True, init=False, repr=False)
class Frame:
    """One chain or one closed loop of members, listed in the order in which they are walked.

    `nodes` maps names to `(x, y)` and `forces` maps them to `(Fx, Fy)`, with `y` up. Each end of a chain is "fixed"
    or "pinned" in `supports`. `hinges` lists the other nodes that carry no moment.

    >>> from strutlab import Frame, Member, UniformLoad, symbols
    >>> beam = Frame(
    ...     nodes={"A": (0, 0), "B": (symbols.L, 0)},
    ...     members=[Member("A", "B", loads=[UniformLoad()])],
    ...     supports={"A": "fixed", "B": "pinned"},
    ... )
    >>> beam.analogy()["M_A"]
    -L**2*w/8
    """

    _chain: Chain

    def __init__(
        self,
        nodes: Mapping[str, tuple[Input, Input]],
        members: Iterable[Member],
        supports: Mapping[str, str] | None = None,
        forces: Mapping[str, tuple[Input, Input]] | None = None,
        hinges: Iterable[str] = (),
    ) -> None:
        walked = _members(members)
        points = _pairs(nodes, "nodes", ("x", "y"), SPAN)
        held = {node: _support(kind) for node, kind in _by_node(supports, "supports", "'fixed'").items()}
        held = {node: kind for node, kind in held.items() if kind != "free"}
        pushed = _pairs(forces, "forces", ("Fx", "Fy"), FORCE)
        named = hinges if isinstance(hinges, Iterable) and not isinstance(hinges, str) else [hinges]
        freeze(self, _chain=chain_of(points, walked, held, pushed, [node_name(each) for each in named]))

    def analogy(self) -> Derivation:
        """Moments `M_B` at the nodes and `M_AB` along the members, reactions and movements, by the column analogy."""
        return solver.analogy(self._chain)

    def stiffness(self, convention: str = "sagging") -> Derivation:
        """`stiffness_A` and `carry_over_AB` at each end of a chain whose ends are fixed. Its loads play no part.

        With `convention="moment-distribution"`, end moments are positive clockwise.
        """
        return solver.stiffness(self._chain, convention)

    def __repr__(self) -> str:
        chain = self._chain
        supports = "".join(f", {node} {kind}" for node, kind in chain.supports)
        return f"<Frame {'-'.join(chain.walk)}{supports}>"


def _members(raw: Iterable[Member]) -> tuple[Member, ...]:
    members = tuple(islice(raw, _MOST_MEMBERS + 1)) if isinstance(raw, Iterable) else (raw,)
    if len(members) > _MOST_MEMBERS:
        raise InputError(f"members may hold at most {_MOST_MEMBERS:,} members.")
    if not members or not all(isinstance(each, Member) for each in members):
        raise InputError("members must be a list of at least one Member, as in [Member('A', 'B')].")
    return members


def _by_node(raw: Mapping[str, Any] | None, name: str, example: str) -> dict[str, Any]:
    if raw is not None and not isinstance(raw, Mapping):
        raise InputError(f"{name} must be a mapping from node names, as in {{'A': {example}}}.")
    return {node_name(node): each for node, each in (raw or {}).items()}


def _pairs(raw: Mapping[str, Any] | None, name: str, parts: tuple[str, str], kind: Dimension) -> dict[str, Pair]:
    shape, found = f"({', '.join(parts)})", {}
    for node, pair in _by_node(raw, name, shape).items():
        try:
            first, second = [] if isinstance(pair, str | Mapping | set) else pair
        except (TypeError, ValueError):
            raise InputError(f"{name}[{node!r}] must be a pair {shape}, not {pair!r:.40}.") from None
        found[node] = (
            read(first, kind, f"{parts[0]} at {node}", "any"),
            read(second, kind, f"{parts[1]} at {node}", "any"),
        )
    return found


def _support(kind: object) -> str:
    found = _SUPPORTS.get(str(kind).strip().casefold().replace(" ", "-").replace("_", "-"))
    if found is None:
        raise unknown_name("support", kind, ("fixed", "pinned", "roller"))
    return found
