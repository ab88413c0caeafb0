"""Short, medium or long, by a named convention."""

from strutlab.columns.strength.constants import CONVENTIONS, Convention
from strutlab.columns.strength.keywords import chosen
from strutlab.columns.strength.struts import Strut
from strutlab.core.special import Largest
from strutlab.core.steps import Table, at_most, below, say


def classification(strut: Strut) -> None:
    work = strut.work
    name, convention = chosen(
        "convention", strut.keywords.options.get("convention", "40-120"), {n: (n, c) for n, c in CONVENTIONS.items()}
    )
    ratio = strut.length_ratio if convention.by_width else strut.slenderness
    if ratio.is_Symbol:
        work.result("length_ratio" if convention.by_width else "slenderness", ratio)
    rows = tuple((each, _measure(row), row.short, row.long) for each, row in CONVENTIONS.items())
    work.step(
        say(
            "Short, medium and long are conventions, and books differ. Compare {} with the limits in the row {}",
            ratio,
            name,
        ),
        table=Table(("Convention", "Measure", "Short below", "Long above"), rows),
    )
    short, long = convention.short, convention.long
    if short == long:
        orders = {"short": below(ratio, short), "long": at_most(long, ratio)}
    else:
        medium = at_most(Largest(2 - ratio / short, ratio / long), 1)
        orders = {"short": below(ratio, short), "medium": medium, "long": below(long, ratio)}
    for kind, order in orders.items():
        work.remark(f"By the {name} convention, the column is {kind}.", order)


def _measure(convention: Convention) -> str:
    return "length over least width" if convention.by_width else "slenderness"
