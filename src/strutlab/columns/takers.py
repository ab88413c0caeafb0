"""Two ways to take a column's values: as floats for the numeric solver, or as symbols on a `Working`."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from fractions import Fraction

import sympy as sp

from strutlab.columns.layout import Fibres, Number
from strutlab.columns.parts import Member
from strutlab.core import symbols as S
from strutlab.core.dimensions import SPAN
from strutlab.core.errors import InputError
from strutlab.core.steps import at_most, say
from strutlab.core.values import Value
from strutlab.core.working import Working
from strutlab.sections import Described, Section, describe

_SAME_POINT = 1e-13  # of the length: what rounding leaves between two ways of stating one position


class OpenSymbolError(InputError):
    """A number was needed where the column has a symbol."""


class Taker(ABC):
    """What `assemble` needs in order to treat floats and symbols alike."""

    @abstractmethod
    def take(self, usual: sp.Symbol, values: Sequence[Value | None]) -> list[Number]:
        """What stands for each of some values of one kind."""

    def share(self, value: Value) -> Number:
        """What stands for a segment's share of the thrust."""
        return self.take(S.share, [value])[0]

    @abstractmethod
    def lengths(self, member: Member) -> list[Number]:
        """The length of each segment."""

    @abstractmethod
    def positions(self, values: Sequence[Value], joints: Sequence[Number]) -> list[Number]:
        """What stands for some heights, on a column whose segments meet at `joints`."""

    @abstractmethod
    def compare(self, first: Number, second: Number) -> int:
        """-1, 0 or 1 as the first height is below, at or above the second."""

    @abstractmethod
    def inertia(self, section: Section, index: int | None, axis: str) -> Number: ...

    @abstractmethod
    def fibres(self, section: Section, index: int | None, axis: str) -> Fibres | None: ...


def _sign(difference: float, length: float) -> int:
    return 0 if abs(difference) <= _SAME_POINT * length else 1 if difference > 0 else -1


def _check_total(given: float, total: float, member: Member) -> None:
    if not math.isclose(given, total, rel_tol=1e-9):
        raise InputError(
            f"length is {member.length!r}, but the segments add up to {total / given:.6g} times that. Leave it out."
        )


def _off_the_column(value: Value) -> InputError:
    return InputError(f"{value.name} = {value!r} is off the column. Heights run from 0 at the base to its length.")


class Floats(Taker):
    """Raises `OpenSymbolError` at the first value that is not a number."""

    def __init__(self) -> None:
        self._length: float | None = None
        self._has_units = False
        self._sections: dict[Section, tuple[Working, Described]] = {}

    def take(self, usual: sp.Symbol, values: Sequence[Value | None]) -> list[Number]:
        return [self._number(usual, value) for value in values]

    def _number(self, usual: sp.Symbol, value: Value | None) -> float:
        if value is not None and value.number is not None:
            return value.number
        if value is not None and self._length and self._is_in_the_length(value):
            return float(value.expr.subs(S.L, self._length))
        raise OpenSymbolError(f"{usual} has no value" if value is None else f"{value.name} is {value!r}")

    def _is_in_the_length(self, value: Value) -> bool:
        """With units, only a length can follow from `L` alone."""
        fits = value.dimension.powers == SPAN.powers or not (self._has_units or value.expr == S.L)
        return fits and value.expr.free_symbols == {S.L}

    def lengths(self, member: Member) -> list[Number]:
        self._has_units = any(segment.length and segment.length.unit for segment in member.segments)
        self._length = member.length.number if member.length else None
        lengths = self.take(S.L, [segment.length for segment in member.segments])
        if member.stepped and self._length:
            _check_total(self._length, math.fsum(lengths), member)
        self._length = math.fsum(lengths)
        return lengths if member.K is None else [self._length * self._number(S.K, member.K)]

    def positions(self, values: Sequence[Value], joints: Sequence[Number]) -> list[Number]:
        heights = self.take(S.position, values)
        for value, height in zip(values, heights, strict=True):
            if height < 0 or self.compare(height, joints[-1]) > 0:
                raise _off_the_column(value)
        return heights

    def compare(self, first: Number, second: Number) -> int:
        return _sign(first - second, self._length or 0.0)

    def _described(self, section: Section) -> tuple[Working, Described]:
        if section not in self._sections:
            work = Working("", section)
            self._sections[section] = work, describe(section, work)
        return self._sections[section]

    def inertia(self, section: Section, index: int | None, axis: str) -> Number:
        work, described = self._described(section)
        number = work.number(described.inertia(axis))
        if number is None:
            raise OpenSymbolError("the section's second moment of area is not a number")
        return number

    def fibres(self, section: Section, index: int | None, axis: str) -> Fibres | None:
        work, described = self._described(section)
        numbers = [work.number(each) for each in (described.area, described.inertia(axis), *described.fibres(axis))]
        return None if None in numbers else Fibres(*numbers)


class Symbols(Taker):
    """Names each number once, so that equal springs share a symbol and both axes share their givens."""

    def __init__(self, work: Working) -> None:
        self.work = work
        self._names: dict[tuple[sp.Symbol, object], sp.Expr] = {}
        self._sections: dict[Section, Described] = {}
        self._distances: list[sp.Expr] = []

    def take(self, usual: sp.Symbol, values: Sequence[Value | None]) -> list[Number]:
        unnamed = (0, math.inf)
        distinct = list(dict.fromkeys(v for v in values if v is None or v.number not in unnamed))
        for index, value in enumerate(distinct, 1):
            if (usual, value) not in self._names:
                suffix = index if len(distinct) > 1 and value is not None else None
                is_own = len(distinct) == 1 and usual in (S.E, S.I, S.EI)  # as in a spring of 2EI/L
                self._names[usual, value] = self.work.given(usual, value, suffix, shared=is_own)
        return [self._names[usual, v] if v is None or v.number not in unnamed else v.expr for v in values]

    def share(self, value: Value) -> Number:
        return super().share(value) if value.number is None else value.expr

    def lengths(self, member: Member) -> list[Number]:
        if (S.L, member.segments) not in self._names:
            self._names[S.L, member.segments] = sp.Tuple(*self._name_lengths(member))
        lengths = list(self._names[S.L, member.segments])
        self._distances = list(lengths)
        if member.K is None:
            return lengths
        (K,) = self.take(S.K, [member.K])
        return [self.work.let(S.L_e, K * lengths[0], "Work with the equivalent pin-ended column")]

    def _name_lengths(self, member: Member) -> list[sp.Expr]:
        work, values = self.work, [segment.length for segment in member.segments]
        if all(value and value.number for value in values):
            self._reserve_the_length()
        if not member.stepped:
            return [work.given(S.L, member.length, shared=True)]
        lengths = [work.given(S.L, value, index) for index, value in enumerate(values, 1)]
        if member.length is not None:
            whole = work.given(S.L, member.length, shared=True)
            given, total = work.number(whole), work.number(sum(lengths))
            if given and total:
                _check_total(given, total, member)
            elif sp.expand(whole - sum(lengths)) != 0:
                raise InputError(f"length is {member.length!r}, but the segments add up to {sum(lengths)}.")
        elif not sp.Add(*lengths).has(S.L):
            work.settle(S.L, sp.Add(*lengths))
        return lengths

    def _reserve_the_length(self) -> None:
        """In a caller's formula `L` is the column's length, even where it has been put in as if it were not."""
        scope = self.work.scope
        if scope.dimension(S.L).powers != SPAN.powers:
            if scope.units or any(
                value.expr == S.L and value.dimension.powers != SPAN.powers for value in scope.inputs
            ):
                raise InputError(
                    "L is the length of this column, but a formula uses it as another kind of quantity. "
                    "Use another symbol, or give that argument as a number."
                )
            self.work.describe(S.L, "L", "length", SPAN, signed=False)

    def positions(self, values: Sequence[Value], joints: Sequence[Number]) -> list[Number]:
        placed = {value: self._landmark(value, joints) for value in values}
        rest = [value for value, height in placed.items() if height is None]
        for value, height in zip(rest, self.take(S.position, rest), strict=True):
            top = self._known_sign(joints[-1] - height)
            if top == -1 or self._known_sign(height) == -1:
                raise _off_the_column(value)
            if top is None:
                message = say("{} = {} is off the column, whose length is {}.", value.name, height, joints[-1])
                self.work.require(at_most(height, joints[-1]), message)
                self.work.remark(say("This takes {} to lie between 0 and {}.", height, joints[-1]))
            self._distances += [height, joints[-1] - height]
            placed[value] = height
        return [placed[value] for value in values]

    def _landmark(self, value: Value, joints: Sequence[sp.Expr]) -> sp.Expr | None:
        """A height needs no symbol of its own if it is at a joint, or a simple fraction of a uniform column."""
        length = self.work.number(joints[-1])
        if value.number is None or not length:
            return sp.S.Zero if value.number == 0 else None
        fraction = Fraction(value.number / length).limit_denominator(4)
        candidates = [*joints, joints[-1] * sp.Rational(fraction)] if len(joints) == 2 and fraction < 1 else joints
        heights = ((each, self.work.number(each) or 0.0) for each in candidates)
        return next((each for each, height in heights if not _sign(value.number - height, length)), None)

    def compare(self, first: Number, second: Number) -> int:
        sign = self._known_sign(first - second)
        if sign is None:
            raise InputError(
                f"It is not known whether {first} is above or below {second}. "
                "Give numbers, or write the higher as the lower plus a length, such as a + b."
            )
        return sign

    def _known_sign(self, difference: sp.Expr) -> int | None:
        difference = sp.expand(difference)
        number = self.work.number(difference)
        if number is not None:
            return _sign(number, sum(abs(self.work.number(term) or 0) for term in sp.Add.make_args(difference)))
        positive = {symbol: sp.Dummy(positive=True) for symbol in difference.free_symbols}
        for distance in (sp.S.One, *filter(None, self._distances)):
            ratio = sp.cancel(difference / distance) if distance.is_Add else difference
            ratio = ratio.xreplace(positive)
            if ratio.is_positive or ratio.is_negative:
                return 1 if ratio.is_positive else -1
        return None

    def described(self, section: Section, index: int | None = None) -> Described:
        if section not in self._sections:
            self._sections[section] = describe(section, self.work, index)
        return self._sections[section]

    def inertia(self, section: Section, index: int | None, axis: str) -> Number:
        return self.described(section, index).inertia(axis)

    def fibres(self, section: Section, index: int | None, axis: str) -> Fibres | None:
        described = self.described(section, index)
        return Fibres(described.area, described.inertia(axis), *described.fibres(axis))
