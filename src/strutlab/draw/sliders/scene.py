"""What the sliders show for each set of numbers. There is no widget here, and nothing is derived."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import sympy as sp

from strutlab.core.errors import InputError, StrutlabError, UnstableError, unknown_name
from strutlab.core.printing.render import Renderer, as_text
from strutlab.core.units import DEGREE, Unit
from strutlab.core.values import Input
from strutlab.draw import style
from strutlab.draw.plots import strength, sweeps
from strutlab.draw.plots.example import Example
from strutlab.draw.plots.panels import Panel, numeral
from strutlab.draw.plots.request import Request
from strutlab.draw.plots.stand_ins import coordinates, with_modest_thrust
from strutlab.draw.plots.views import headline, panels_of, views_of
from strutlab.draw.sliders.ranges import Range, chosen_range, unit_text, usual_range
from strutlab.draw.sliders.screen import Screen, steady

_MOST_NUMBERS = 4


class Scene:
    """`ranges` has one entry for each open symbol that changes the picture or its numbers, the thrust first."""

    def __init__(self, example: Example, request: Request, limits: Mapping[str, tuple[Input, ...]]) -> None:
        symbols = {symbol.name: symbol for symbol in example.numbers}
        for name in limits.keys() - symbols.keys():
            raise unknown_name("open symbol", name, symbols)
        self._request, self._results = request, _results(example, request)
        chosen = [chosen_range(example, symbols[name], given) for name, given in limits.items()]
        self._chosen = {each.symbol: each for each in chosen}
        starts = {each.symbol: each.start * each.size for each in chosen}
        start = with_modest_thrust(example.moved(starts)).moved(starts)
        self._start = replace(start, start=start)
        if fault := self._fault(self._start):
            raise InputError(f"The sliders cannot start here. {fault}")
        first, seen, self.ranges = self.panels(self._start), [], list[Range]()
        numbers = self.numbers(self._start)
        for each in self._candidates(first):
            ends = [(self.panels(end), self.numbers(end)) for end in self._ends(each)]
            if each in chosen or any(n != numbers or not all(map(Panel.matches, p, first)) for p, n in ends):
                self.ranges.append(each)
                seen += [panels for panels, _ in ends]
        if not self.ranges:
            raise InputError(f"{example.derivation.title!r} has no open symbol to move. Leave out a value or two.")
        names = example.names(self._results)
        panels = [steady(panel, others) for panel, *others in zip(first, *seen, strict=True)]
        self.screen = Screen(panels, names, numbers)

    def _candidates(self, panels: list[Panel]) -> list[Range]:
        start, swept, pictured = self._start, [panel.swept for panel in panels], panels[0].x_limits is None
        leading = [*self._chosen, *(start.scope.thrust or ())[:1], *swept]
        symbols = dict.fromkeys(each for each in (*leading, *start.numbers) if each in start.numbers)
        return [self._chosen.get(symbol) or usual_range(start, symbol, pictured=pictured) for symbol in symbols]

    def _ends(self, slider: Range) -> list[Example]:
        """The example with one slider as far each way as it can go without buckling."""
        ends = []
        for end in (slider.low, slider.high):
            values = (slider.start + share * (end - slider.start) for share in (1, 0.7, 0.3, 0.1))
            moved = (self._start.moved({slider.symbol: value * slider.size}) for value in values)
            ends.append(next((each for each in moved if each.broken() is None), self._start))
        return ends

    def panels(self, example: Example) -> list[Panel]:
        request = self._request
        if self._chosen and not request.over:
            swept = self._start.remembered("swept", lambda start: self._panels(start, request)[-1].swept)
            if swept in self._chosen:
                slider = self._chosen[swept]
                request = replace(request, span=(slider.low * slider.size, slider.high * slider.size))
        return self._panels(example, request)

    def _panels(self, example: Example, request: Request) -> list[Panel]:
        """A mode's shape hardly changes, so it comes with a curve of the first headline result."""
        panels = panels_of(example, request)
        is_mode = not (request.what or request.against) and next(iter(views_of(example.derivation)), "") == "modes"
        return [*panels, *sweeps.sweep(example, self._results[:1], request)] if is_mode else panels

    def numbers(self, example: Example) -> list[str]:
        """The headline results. Past buckling, only those that do not depend on the load are left."""
        fault, load = example.broken(), (example.scope.thrust or (None,))[0]
        shown = []
        for result in self._results:
            lost = fault is not None and (fault.error is not UnstableError or load in example.scope.reached(result))
            number = np.nan if lost else example.number(strength.cut_off(example, result))
            unit = example.unit_of(result)
            number /= unit.size if unit else 1
            shown.append(numeral(number) + _after_a_number(unit) if np.isfinite(number) else "—")
        return shown

    def at(self, values: Mapping[str, float]) -> Example:
        """The example for some sliders' values, by name and in the sliders' units."""
        return self._start.moved({r.symbol: values.get(r.symbol.name, r.start) * r.size for r in self.ranges})

    def paint(self, values: Mapping[str, float]) -> bytes:
        example = self.at(values)
        try:
            message = self._fault(example)
            panels, numbers = [] if message else self.panels(example), self.numbers(example)
        except StrutlabError as error:
            panels, numbers, message = [], ["—"] * len(self._results), str(error)
        return self.screen.paint(panels, numbers, message)

    def stated(self, values: Mapping[str, float]) -> list[str]:
        example = self.at(values)
        return [example.stated(each.symbol, example.numbers[each.symbol]) for each in self.ranges]

    @staticmethod
    def _fault(example: Example) -> str:
        fault = example.broken()
        if fault is None:
            return ""
        if fault.error is UnstableError:
            return "buckled: the thrust is at or above the critical load"
        renderer = Renderer(example.worked._scope, example.notation)
        renderer.system = example.system  # the numbers that stand in for symbols have units too
        return as_text(renderer.line(fault.message))


def _after_a_number(unit: Unit | None) -> str:
    """Plain text is quicker to set, but the typeface has few raised figures."""
    if unit is None or unit == DEGREE:
        return unit_text(unit)
    return style.mathtext(unit.latex()) if "^" in unit.latex() else f" {unit_text(unit)}"


def _results(example: Example, request: Request) -> list[sp.Symbol]:
    """The results that were asked for, then the critical load of a bent column, and then the headline."""
    derivation = example.derivation
    asked = [derivation._symbol(name) for name in request.what if name in derivation]
    asked = [each for each in asked if not example.scope.reached(each) & coordinates(derivation)]
    critical = example.critical()
    limit = [derivation._symbol("P_cr")] if critical and critical[1] > 0 and "P_cr" in derivation else []
    return list(dict.fromkeys([*asked, *limit, *headline(derivation)]))[:_MOST_NUMBERS]
