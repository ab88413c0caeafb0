"""How long the column analogy takes. SymPy's cache is cleared before each run, and the best of five counts."""

import time
from collections.abc import Callable

import sympy as sp
from sympy.core.cache import clear_cache

import strutlab as sl


def numeric_gable() -> object:
    members = [
        sl.Member("A", "B", EI=2),
        sl.Member("B", "C", EI=1, vertical=[sl.UniformLoad(3)]),
        sl.Member("C", "D", EI=1, vertical=[sl.UniformLoad(3)]),
        sl.Member("D", "E", EI=2),
    ]
    nodes = {"A": (0, 0), "B": (0, 8), "C": (10, 12), "D": (20, 8), "E": (20, 0)}
    return sl.Frame(nodes, members, {"A": "fixed", "E": "fixed"}, {"B": (10, 0)}).analogy().value("M_B")


def symbolic_portal() -> object:
    L, h, H, w, legs, beam = sp.symbols("L h H w EI_1 EI_2")
    members = [sl.Member("A", "B", legs), sl.Member("B", "C", beam, [sl.UniformLoad(w)]), sl.Member("C", "D", legs)]
    nodes = {"A": (0, 0), "B": (0, h), "C": (L, h), "D": (L, 0)}
    return sl.Frame(nodes, members, {"A": "fixed", "D": "fixed"}, {"B": (H, 0)}).analogy()["M_B"]


def _seconds(run: Callable[[], object]) -> float:
    clear_cache()
    start = time.perf_counter()
    run()
    return time.perf_counter() - start


def rows() -> list[tuple[str, float, float]]:
    """What was timed, the seconds that it took, and the target."""
    cases = [("Numeric gable frame", numeric_gable, 0.2), ("Symbolic portal frame", symbolic_portal, 2.0)]
    return [(what, min(_seconds(run) for _ in range(5)), target) for what, run, target in cases]


if __name__ == "__main__":
    for what, seconds, target in rows():
        print(f"{what}: {seconds:.3f} s (target {target:g} s)")
