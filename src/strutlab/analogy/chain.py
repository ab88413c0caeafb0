"""The checked description of a frame: one chain or one loop, held in a way that the analogy can treat."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from strutlab.analogy.member import Member
from strutlab.core.errors import InputError, unknown_name
from strutlab.core.values import Value, common_units, values_in

Pair = tuple[Value, Value]

_ONE_CHAIN = "The column analogy has three equations, enough for one chain or one closed loop only."


@dataclass(frozen=True)
class Chain:
    """`hinges` includes the pinned ends of an open chain."""

    nodes: tuple[tuple[str, Pair], ...]
    members: tuple[Member, ...]
    supports: tuple[tuple[str, str], ...]
    forces: tuple[tuple[str, Pair], ...]
    hinges: tuple[str, ...]

    @property
    def walk(self) -> tuple[str, ...]:
        """The nodes in order. A loop ends where it began."""
        return (self.members[0].start, *(member.end for member in self.members))

    @property
    def closed(self) -> bool:
        return self.members[0].start == self.members[-1].end

    @property
    def is_curved(self) -> bool:
        return any(member.shape != "straight" for member in self.members)

    @property
    def rigidities(self) -> list[Value]:
        return [each for member in self.members for part in member.EI for each in (part.first, part.last)]

    @property
    def others(self) -> list[Value]:
        """Every value but the rigidities."""
        members = [(m.loads, m.vertical, m.weight, m.rise, m.radius, [s.start for s in m.EI]) for m in self.members]
        return list(values_in(self.nodes, members, self.forces))

    @property
    def relative(self) -> bool:
        """Whether the rigidities are bare ratios among values that have units."""
        return all(each.is_plain for each in self.rigidities) and any(each.unit for each in self.others)

    @property
    def values(self) -> list[Value]:
        """The values that must agree on having units."""
        return self.others if self.relative else self.others + self.rigidities


def chain_of(
    nodes: Mapping[str, Pair],
    members: tuple[Member, ...],
    supports: Mapping[str, str],
    forces: Mapping[str, Pair],
    hinges: Sequence[str],
) -> Chain:
    """Refuse, with the reason, anything to which the method does not apply."""
    ends = [node for member in members for node in (member.start, member.end)]
    for node in (*ends, *supports, *forces, *hinges):
        if node not in nodes:
            raise unknown_name("node", node, nodes)
    _check_joints(members, Counter(ends))
    if unused := sorted(nodes.keys() - set(ends)):
        raise InputError(f"No member reaches node {unused[0]}, so the chain is broken. Join the node or remove it.")
    chain = Chain(tuple(nodes.items()), members, tuple(supports.items()), tuple(forces.items()), ())
    common_units(chain.values)
    if chain.closed:
        _check_loop(supports, hinges)
    else:
        _check_ends((ends[0], ends[-1]), supports, hinges)
    pins = {*hinges, *(node for node, kind in supports.items() if kind == "pinned" and not chain.closed)}
    if len(pins) > 3:
        raise InputError(f"With {len(pins)} hinges and pins the frame is a mechanism. It can have three at most.")
    return replace(chain, hinges=tuple(node for node in dict.fromkeys(chain.walk) if node in pins))


def _check_joints(members: tuple[Member, ...], meeting: Counter[str]) -> None:
    node, most = meeting.most_common(1)[0]
    if most > 2:
        fault = "has a second cell" if len(members) > len(meeting) else "is branched"
        raise InputError(f"{most} members meet at {node}, so the frame {fault}. {_ONE_CHAIN}")
    for before, after in pairwise(members):
        if before.end != after.start:
            raise InputError(
                f"The chain is broken: one member ends at {before.end}, but the next starts at {after.start}. "
                "The analogy walks one chain, so list the members in order, each starting where the last ended."
            )


def _check_ends(ends: tuple[str, str], supports: Mapping[str, str], hinges: Sequence[str]) -> None:
    for node in supports:
        if node not in ends:
            raise InputError(f"The support at {node} is not at an end, so it makes a second cell. {_ONE_CHAIN}")
    for node in ends:
        if supports.get(node) == "roller":
            raise InputError(
                f"The end {node} must be 'fixed' or 'pinned': a 'roller' serves only a closed loop. For a straight "
                "beam on a roller, such as a propped cantilever, 'pinned' gives the same moments."
            )
        if supports.get(node) not in ("fixed", "pinned"):
            raise InputError(
                f"The end {node} must be 'fixed' or 'pinned' in supports. The analogy closes the gap between two "
                "ends held in place; with an end that can move, the frame may be determinate or a mechanism."
            )
        if supports[node] == "fixed" and node in hinges:
            raise InputError(f"{node} is both fixed and in hinges. Make its support 'pinned', or remove the hinge.")


def _check_loop(supports: Mapping[str, str], hinges: Sequence[str]) -> None:
    if sorted(supports.values()) not in ([], ["fixed"], ["pinned"], ["pinned", "roller"]):
        raise InputError(
            "Statics alone must give the reactions of a closed loop, or the ground makes a second cell. Give it "
            "one 'fixed' support, a 'pinned' one with or without a 'roller', or none if its loads balance."
        )
    for node in hinges:
        if supports.get(node) == "fixed":
            raise InputError(f"{node} is both fixed and in hinges. Move the support or the hinge.")
