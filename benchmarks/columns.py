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


def timed(*works, repeats=21):
    """The median time of each `work(number)`, taken in turn. The number is new each time, so no cache can answer."""

    def once(work):
        number, start = DICE.uniform(0.95, 1.0), time.perf_counter()
        work(number)
        return time.perf_counter() - start

    runs = [[once(work) for work in works] for _ in range(repeats + 1)]
    return [statistics.median(times[1:]) for times in zip(*runs, strict=True)]


def fresh(*programs, repeats=7):
    """The median time of each (set-up, work), in new processes taken in turn."""

    def once(setup, work):
        text = f"import time\n{setup}\nstart = time.perf_counter()\n{work}\nprint(time.perf_counter() - start)"
        here = Path(__file__).parent
        return float(subprocess.run([sys.executable, "-c", text], cwd=here, capture_output=True, check=True).stdout)

    runs = [[once(*program) for program in programs] for _ in range(repeats)]
    return [statistics.median(times) for times in zip(*runs, strict=True)]


def beside(what, ours, peer, theirs, allowed):
    return f"{what}: {1e3 * ours:.4g} ms over {1e3 * theirs:.4g} ms for {peer}", ours / theirs, allowed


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


def peak_moment(thrust):
    return sl.Column(length=1, EI=1).peaks(thrust, sl.UniformLoad(1)).M_max


def numbers():
    mesh = peers.fewest_elements(lambda n: peers.anastruct_load(5, n), sprung(5))
    ours, theirs = timed(lambda z: sprung(5 * z), lambda z: peers.anastruct_load(5 * z, mesh))
    yield beside("a new sprung column's load", ours, f"anaStruct, {mesh} elements", theirs, 1 / 50)

    half = math.pi**2 / 2
    mesh = peers.fewest_elements(lambda n: peers.pynite_moment(half, n), peak_moment(half))
    ours, theirs = timed(lambda z: peak_moment(half * z), lambda z: peers.pynite_moment(half * z, mesh))
    yield beside("a new beam-column's peak moment", ours, f"PyNite, {mesh} elements", theirs, 1 / 10)

    many, few = timed(lambda z: tapered(400, z), lambda z: tapered(40, z))
    yield beside("400 segments", many, "40", few, 13)

    derived, by_hand = sl.derive("uniform-load").function("y_max"), peers.uniform_load_deflection
    given = {"P": np.linspace(1e-6, 0.999 * math.pi**2, 10**6), "E": 1.0, "I": 1.0, "w": 1.0}
    ours, theirs = timed(lambda z: derived(**given, L=z), lambda z: by_hand(**given, L=z))
    yield beside("a function on a million loads", ours, "NumPy by hand", theirs, 2)


def worked_examples():
    """Each is the first of its kind in a process that has loaded the libraries. SymPy loads more on its first sum."""
    setup = "import strutlab as sl, numpy; sl.quantity('1 m'); sl.symbols.x + 1; import strutlab.columns.strength"
    column = "sl.Column(length='4 m', E='200 GPa', section=sl.Tube('100 mm', '80 mm'))"
    for name, question in {
        "buckling": "buckling()",
        "bending": "bending('150 kN', sl.UniformLoad('5 kN/m'))",
        "Rankine": "strength('rankine', sigma_c='320 MPa', a=1 / 7500)",
        "secant": "strength('secant', sigma_y='250 MPa', e='10 mm')",
    }.items():
        (seconds,) = fresh((setup, f"{column}.{question}.markdown()"), repeats=5)
        yield f"a worked example, {name} (s)", seconds, 0.5


def rows():
    return [*derivations(), *numbers(), *worked_examples()]
