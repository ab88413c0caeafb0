"""Random columns against finite elements, and properties that any right answer must have."""

import math
from dataclasses import replace

import numpy as np
import pytest
from columns.finite_elements import Model
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

import strutlab as sl

sizes = st.integers(5, 30).map(lambda n: n / 10)
loads = st.integers(-20, 20).map(lambda n: n / 10)
springs = st.one_of(st.just(0), st.just(math.inf), sizes)


def examples(count):
    return settings(
        max_examples=count, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
    )


@st.composite
def models(draw, fewest=1, most=5):
    count = draw(st.integers(fewest, most))
    shares = [1, *(draw(st.sampled_from([1, 1, 0.5, 0])) for _ in range(count - 1))]
    segments = [(draw(sizes), draw(sizes), share) for share in shares]
    held = {n: (draw(springs), draw(springs)) for n in range(count + 1) if n in (0, count) or draw(st.booleans())}
    hinges = tuple(n for n in range(1, count) if not held.get(n, (0, 0))[1] and draw(st.integers(0, 3)) == 0)
    joint = st.integers(0, count)
    couples = {n: M for n, M in draw(st.dictionaries(joint, loads, max_size=1)).items() if n not in hinges}
    spread = draw(st.dictionaries(st.integers(0, count - 1), st.tuples(loads, loads), min_size=1, max_size=2))
    return Model(segments, held, hinges, draw(st.dictionaries(joint, loads, max_size=2)), couples, spread)


def stable(**limits):
    return models(**limits).filter(lambda model: not model.is_mechanism())


@examples(120)
@given(models())
def test_critical_loads_match_finite_elements_and_mechanisms_are_refused(model):
    if model.is_mechanism():
        with pytest.raises(sl.InputError, match="mechanism"):
            model.column().critical_loads(1)
    else:
        assert model.column().critical_loads(3) == pytest.approx(model.critical_loads(3), rel=5e-6)


@examples(40)
@given(stable(fewest=4), st.sampled_from([0, 0.3, 0.9, -1]))
def test_the_numeric_route_matches_finite_elements(model, fraction):
    P = fraction * model.critical_loads(1)[0]
    expected = model.deflections(P)
    found = model.column().bending(P, *model.loads()).function("y")(model.stations())
    assert found == pytest.approx(expected, abs=2e-5 * abs(expected).max() + 1e-12)


@examples(14)
@given(stable(most=3), st.sampled_from([0, 0.3, 0.9, -1]))
def test_the_symbolic_route_matches_finite_elements_and_the_numeric_route(model, fraction):
    P = round(fraction * model.critical_loads(1)[0], 4)
    # With the thrust left open, the solver keeps to closed forms for as long as it can.
    derivation = model.column().bending(sl.symbols.P if P > 0 else P, *model.loads())
    derivation, expected = derivation.given(P=P) if P > 0 else derivation, model.deflections(P)
    assert derivation.verify()
    found = derivation.function("y")(x=model.stations())
    assert found == pytest.approx(expected, abs=2e-5 * abs(expected).max() + 1e-12)
    peaks = model.column().peaks(P, *model.loads())
    assert abs(derivation.function("y")(x=peaks.x_y_max)) == pytest.approx(peaks.y_max, rel=1e-9, abs=1e-13)
    dense = abs(derivation.function("M")(x=np.linspace(0, model.joints[-1], 801)))
    assert 0.97 * peaks.M_max - 1e-12 <= dense.max() <= peaks.M_max * (1 + 1e-9) + 1e-12


RIGID = math.inf
BOWED = {
    "end springs": Model([(2, 1, 1)], {0: (RIGID, 1.5), 1: (0.8, 2.5)}, bow=0.1),
    "fixed top": Model([(2, 1, 1)], {0: (RIGID, 0), 1: (RIGID, RIGID)}, bow=0.1),
    "spring brace": Model([(1, 1, 1), (2, 1, 1)], {0: (RIGID, 0), 1: (2, 0), 2: (RIGID, 0)}, bow=0.1),
    "half the thrust above": Model([(1, 2, 1), (2, 1, 0.5)], {0: (RIGID, RIGID), 2: (0, 0)}, bow=0.1),
    "no thrust above": Model([(1, 2, 1), (2, 1, 0)], {0: (RIGID, 0), 2: (RIGID, 0)}, bow=0.1),
    "four pieces": Model([(1, 2, 1), (1, 1, 0.5)] * 2, {0: (RIGID, 1), 1: (2, 1), 4: (1, RIGID)}, (2,), bow=0.1),
}


@pytest.mark.parametrize("name", BOWED)
def test_a_bowed_column_matches_finite_elements(name):
    model = BOWED[name]
    P = 0.6 * model.critical_loads(1)[0]
    # An open thrust keeps the formulas, where a number for it would let long ones give way to the numeric route.
    found = model.column().bending(sl.symbols.P, *model.loads()).function("y")(P=P, x=model.stations())
    assert found == pytest.approx(model.deflections(P), abs=1e-6)


@examples(15)
@given(stable(most=3))
def test_the_characteristic_equation_holds_at_the_counted_root(model):
    derivation = model.column().buckling()
    assert derivation.verify()
    assert derivation.value("P_cr") == pytest.approx(model.critical_loads(1)[0], rel=1e-6)


@examples(60)
@given(stable(), st.data())
def test_a_stiffer_spring_never_lowers_a_critical_load(model, data):
    joint = data.draw(st.sampled_from(sorted(model.springs)))
    lateral, rotational = model.springs[joint]
    stiffer = replace(model, springs=model.springs | {joint: (lateral + data.draw(springs), 2 * rotational)})
    assert np.all(stiffer.column().critical_loads(3) >= model.column().critical_loads(3) * (1 - 1e-11))


@examples(60)
@given(stable())
def test_turning_the_column_over_changes_nothing(model):
    last = len(model.segments)
    turned = Model(
        model.segments[::-1],
        {last - n: spring for n, spring in model.springs.items()},
        tuple(last - n for n in model.hinges),
    )
    assert turned.column().critical_loads(4) == pytest.approx(model.column().critical_loads(4), rel=1e-10)


@examples(20)
@given(stable(fewest=4))
def test_side_loads_superpose(model):
    assume(len(model.loads()) > 1)
    column, x = model.column(), model.stations()
    P = column.critical_loads(1)[0] / 2
    parts = [column.bending(P, load).function("M")(x) for load in model.loads()]
    together = column.bending(P, *model.loads()).function("M")(x)
    assert together == pytest.approx(sum(parts), abs=1e-10 * (1 + np.abs(parts).max()))
