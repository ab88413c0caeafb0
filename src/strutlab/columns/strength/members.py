"""A strut that is described in full: its slenderness follows from its length, supports and section."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

import sympy as sp

from strutlab.columns.numeric.bridge import counted_parameter
from strutlab.columns.parts import ENDS, Member, Segment
from strutlab.columns.questions import lay_out
from strutlab.columns.strength import theory
from strutlab.columns.strength.keywords import Keywords
from strutlab.columns.strength.struts import Strut
from strutlab.columns.symbolic.critical import critical_load, load_parameter
from strutlab.columns.takers import Symbols
from strutlab.core import symbols as S
from strutlab.core.dimensions import SPAN
from strutlab.core.errors import InputError
from strutlab.core.special import Largest, Smallest
from strutlab.core.steps import Sentence, at_most, below, say
from strutlab.core.working import Working
from strutlab.sections import Described

_load_parameter = lru_cache(maxsize=256)(load_parameter)

_ANY_RIGIDITY = sp.Symbol("any_rigidity", positive=True)
_SECANT_ENDS = [{ENDS["pinned"]}, {ENDS["fixed"], ENDS["free"]}]


class MemberStrut(Strut):
    """`members` holds one description, or one for each axis if the column is held differently about the two."""

    def __init__(self, work: Working, keywords: Keywords, members: Sequence[Member]) -> None:
        super().__init__(work, keywords)
        self.members, self.names = members, Symbols(work)
        self.segment = members[0].segments[0]
        self.is_stepped = members[0].stepped
        self._needs_rigidity = self.is_stepped or any(map(_has_springs, members))
        work.describe(S.position, "h", "height of a brace or hinge", SPAN)

    # The section and the material

    @cached_property
    def section(self) -> Described | None:
        if self.is_stepped:
            raise InputError(
                "A column in segments has no single slenderness or stress, so only 'euler' applies to it, without "
                "sigma_y. For the stress along it, use bending(P, Bow(...))."
            )
        return self.names.described(self.segment.section) if self.segment.section else None

    @cached_property
    def E(self) -> sp.Expr:
        return self.names.take(S.E, [self.segment.E])[0]

    @cached_property
    def area(self) -> sp.Expr:
        return self.section.area if self.section else self.work.given(S.A, None)

    def _inertia(self, member: Member) -> sp.Expr:
        if self.section:
            return self.section.inertia(member.axis)
        if self.segment.EI:
            return self.names.take(S.EI, [self.segment.EI])[0] / self.E
        return self.names.take(S.I, [self.segment.I])[0]

    def _index(self, member: Member) -> str | None:
        return member.axis if len(self.members) > 1 else None

    def _about(self, member: Member) -> Sentence:
        return say(" about the {} axis", member.axis) if len(self.members) > 1 else say("")

    @cached_property
    def _radii(self) -> list[sp.Expr]:
        return [self._radius(member) for member in self.members]

    def _radius(self, member: Member) -> sp.Expr:
        area = self.area
        formula = sp.sqrt(self._inertia(member) / area)
        tabulated = sp.sqrt(self.work.definition(self._inertia(member)) / area)
        if tabulated.is_Symbol:
            return tabulated
        words = say("The radius of gyration{} is", self._about(member))
        return self.work.let(self.work.symbol(S.r, self._index(member)), formula, words)

    @property
    def _only(self) -> Member:
        if len(self.members) > 1:
            axes = " or ".join(repr(member.axis) for member in self.members)
            raise InputError(
                f"This column is held differently about its two axes, and bends about only one. Give it axis={axes}."
            )
        return self.members[0]

    @cached_property
    def r(self) -> sp.Expr:
        return self._radii[self.members.index(self._only)]

    @cached_property
    def fibres(self) -> tuple[sp.Expr, sp.Expr]:
        return self.section.fibres(self._only.axis) if self.section else super().fibres

    def _takes_offset(self) -> bool:
        return "eccentricity_ratio" not in self.keywords

    def offset_ratios(self, name: str) -> tuple[sp.Expr, sp.Expr]:
        member = self._only
        if name == "e" and (member.braces or member.hinges or {member.base, member.top} not in _SECANT_ENDS):
            self.work.remark(
                "This treats the column as pin-ended over its effective length, as hand calculations do. "
                "A support that resists turning would itself take some or all of the end moment."
            )
        return super().offset_ratios(name)

    # The supports

    @cached_property
    def factors(self) -> list[sp.Expr]:
        """`K` about each axis."""
        return [self._factor(member) for member in self.members]

    def _bare(self, member: Member) -> Member:
        """The member without `K`, and without its rigidity unless that affects where it buckles."""
        segments = member.segments if self._needs_rigidity else (Segment(member.length, EI=_ANY_RIGIDITY),)
        return replace(member, K=None, segments=segments)

    def _factor(self, member: Member) -> sp.Expr:
        work, index = self.work, self._index(member)
        self.names.lengths(self._bare(member))
        if member.K is not None:
            return work.given(S.K, member.K, index)
        layout = lay_out(self._bare(member), self.names)
        z = _load_parameter(layout)
        factor = sp.pi / (counted_parameter(layout) if z is None else z)
        if factor == 1:
            return factor
        words = say("{}, the buckling condition{} gives", _holding(member), self._about(member))
        return work.let(work.symbol(S.K, index), factor, words, result=None if index else "K")

    @cached_property
    def _lengths(self) -> list[sp.Expr]:
        lengths = []
        for member, K in zip(self.members, self.factors, strict=True):
            (L,) = self.names.lengths(self._bare(member))
            if K != 1:
                words = say("The effective length{} is", self._about(member))
                L = self.work.let(self.work.symbol(S.L_e, self._index(member)), K * L, words)
            lengths.append(L)
        return lengths

    # Both together

    @cached_property
    def slenderness(self) -> sp.Expr:
        work, radii = self.work, self._radii
        each = [
            work.define(work.symbol(S.slenderness, self._index(member)), length / r)
            for member, length, r in zip(self.members, self._lengths, radii, strict=True)
        ]
        work.show("The slenderness is" if len(each) == 1 else "The slenderness about each axis is", *each)
        if len(each) == 1:
            work.result("slenderness", each[0])
            return each[0]
        for member, symbol in zip(self.members, each, strict=True):
            work.result(f"slenderness_{member.axis}", symbol)
        if self.written("euler_load") is None:
            self._say_which_governs(*each[::-1])
        return work.let(S.slenderness, Largest(*each), "The greater governs", result="slenderness")

    @cached_property
    def euler_load(self) -> sp.Symbol:
        """The least critical load, which needs no area."""
        work, each = self.work, self._euler_loads()
        if len(each) == 1:
            return work.let(S.P_failure, each[0], "The column buckles at Euler's load", result="P_failure")
        each = [
            work.define(work.symbol(S.P_cr, member.axis), load, result=f"P_cr_{member.axis}")
            for member, load in zip(self.members, each, strict=True)
        ]
        work.show("Euler's load about each axis is", *each)
        self._say_which_governs(*each)
        return work.let(S.P_failure, Smallest(*each), "The lower governs", result="P_failure")

    def _euler_loads(self) -> list[sp.Expr]:
        if self.is_stepped:
            return [critical_load(lay_out(member, self.names)) for member in self.members]
        inertias = [self._inertia(member) for member in self.members]
        return [
            theory.euler_load().xreplace({S.E: self.E, S.I: inertia, S.L: length})
            for inertia, length in zip(inertias, self._lengths, strict=True)
        ]

    def _say_which_governs(self, first: sp.Expr, second: sp.Expr) -> None:
        """The axis with the smaller measure governs."""
        for member, order in zip(self.members, (below(first, second), below(second, first)), strict=True):
            self.work.remark(say("The {} axis governs.", member.axis), order)
        self.work.remark("The two axes are equally strong.", at_most(Largest(first, second), Smallest(first, second)))

    @cached_property
    def length_ratio(self) -> sp.Expr:
        width, length = self._least_width(), Largest(*self._lengths)
        words = "The effective length over the least width is"
        return self.work.let(S.length_ratio, length / width, words, result="length_ratio")

    def _least_width(self) -> sp.Expr:
        section = self.section
        if section is None or "least_width" in self.keywords:
            return self.constant("least_width")
        if section.is_round or section.is_partial:
            widths = [sp.Add(*section.fibres("minor"))]
        else:
            widths = [
                section.reach(one) + section.reach(other) for one, other in (("left", "right"), ("top", "bottom"))
            ]
        return self.work.let(S.least_width, Smallest(*widths), "The least overall width is")

    def mention_other_axis(self) -> None:
        (member, *others), section = self.members, self.segment.section
        if not others and member.axis != "minor" and section:
            self.work.remark(say("This is for the {} axis alone. Check the other axis too.", member.axis))


def _has_springs(member: Member) -> bool:
    springs = (each for holder in member.holders for each in (holder.lateral, holder.rotational))
    return any(spring.number not in (0, math.inf) for spring in springs)


def _holding(member: Member) -> str:
    base, top = member.ends
    ends = f"With both ends {base}" if base == top else f"With the base {base} and the top {top}"
    return ends + ", and the bracing" * bool(member.braces) + ", and the hinges" * bool(member.hinges)
