"""Columns, each beside its peer. A row is (what, measured, target), and holds if measured <= target."""

import math
import random
import statistics
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import peers

import strutlab as sl

DICE = random.Random(0)


def timed(work, repeats):
    """The median time of `work(number)`. The number is new each time, so that no cache can answer."""
    work(1.0)
    times = []
    for _ in range(repeats):
        number, start = DICE.uniform(0.95, 1.0), time.perf_counter()
        work(number)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def fresh(*programs, repeats=7):
    """The median time of each (set-up, work), in new processes taken in turn."""

    def once(setup, work):
        text = f"import time\n{setup}\nstart = time.perf_counter()\n{work}\nprint(time.perf_counter() - start)"
        here = Path(__file__).parent
        return float(subprocess.run([sys.executable, "-c", text], cwd=here, capture_output=True, check=True).stdout)

    runs = [[once(*program) for program in programs] for _ in range(repeats)]
    return [statistics.median(times) for times in zip(*runs, strict=True)]


def beside(what, ours, peer, theirs, allowed):
    return f"{what}: {1e3 * ours:.3g} ms over {1e3 * theirs:.4g} ms for {peer}", ours / theirs, allowed


def sprung(spring):
    return sl.Column(length=1, EI=1, base=sl.Support(lateral=math.inf, rotational=spring)).critical_loads(1)[0]


def tapered(count, slope):
    segments = [sl.Segment(1 / count, EI=1 + slope * n / count) for n in range(count)]
    return sl.Column(segments=segments).critical_loads(1)


def derivations():
    for what, names, peer in (
        ("four Euler derivations", "pinned-pinned fixed-free fixed-pinned fixed-fixed", "euler_determinants"),
        ("uniform-load and central-load derivations", "uniform-load central-load", "beam_columns"),
    ):
        ours = ("import strutlab", f"[strutlab.derive(name).latex() for name in {names.split()}]")
        mine, theirs = fresh(ours, ("import peers", f"peers.{peer}()"))
        yield beside(what, mine, "dsolve and simplify", theirs, 1 / 3)
    mine, theirs = fresh(("", "import strutlab"), ("", "import sympy"), repeats=11)
    yield beside("import strutlab", mine, "import sympy", theirs, 1.4)


def numbers():
    mesh = peers.fewest_elements(lambda n: peers.anastruct_load(5, n), sprung(5))
    theirs = timed(lambda z: peers.anastruct_load(5 * z, mesh), 15)
    yield beside(
        "a new sprung column's load", timed(lambda z: sprung(5 * z), 200), f"anaStruct, {mesh} elements", theirs, 1 / 50
    )

    def moment(thrust):
        return sl.Column(length=1, EI=1).peaks(thrust, sl.UniformLoad(1)).M_max

    half = math.pi**2 / 2
    mesh = peers.fewest_elements(lambda n: peers.pynite_moment(half, n), moment(half))
    theirs = timed(lambda z: peers.pynite_moment(half * z, mesh), 15)
    yield beside(
        "a new beam-column's peak moment",
        timed(lambda z: moment(half * z), 200),
        f"PyNite, {mesh} elements",
        theirs,
        1 / 10,
    )
    many, few = (timed(lambda z, count=count: tapered(count, z), 15) for count in (400, 40))
    yield beside("400 segments", many, "40", few, 13)

    deflection, loads = sl.derive("uniform-load").function("y_max"), np.linspace(1e-6, 0.999 * math.pi**2, 10**6)
    ours, theirs = (
        timed(lambda z, f=f: f(P=loads, E=1.0, I=1.0, L=z, w=1.0), 21)
        for f in (deflection, peers.uniform_load_deflection)
    )
    yield beside("a function on a million loads", ours, "NumPy by hand", theirs, 2)


def worked_examples():
    """Each is the first of its kind in a process that has loaded the libraries."""
    setup = "import strutlab as sl, numpy; sl.quantity('1 m'); sl.Column"
    column = "sl.Column(length='4 m', E='200 GPa', section=sl.Tube('100 mm', '80 mm'))"
    for question in (
        "buckling()",
        "bending('150 kN', sl.UniformLoad('5 kN/m'))",
        "strength('rankine', sigma_c='320 MPa', a=1 / 7500)",
        "strength('secant', sigma_y='250 MPa', e='10 mm')",
    ):
        (seconds,) = fresh((setup, f"{column}.{question}.markdown()"), repeats=3)
        yield f"worked example, {question.partition(',')[0].strip('()')} (s)", seconds, 0.5


def rows():
    return [*derivations(), *numbers(), *worked_examples()]
