import numpy as np
from hypothesis import assume, given, settings, strategies as st
from pytest import approx

import wire_microstrip as wm
from support.pieces import GAP, changed, fitted, swept

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=15)
spikes = st.dictionaries(st.integers(0, 49).map(lambda i: 4 * i), st.floats(0, 5), max_size=3)


@seeded
@given(spikes, st.booleans(), st.floats(0, 6))
def test_wild_samples_are_left_out_and_do_not_move_the_fit(spikes, is_s21, cable_db):
    f, s11, s21 = swept(201)
    cable, places = 10 ** (-cable_db / 20 * np.sqrt(f / f[-1])), sorted(spikes)
    clean, sizes = np.abs(s21 if is_s21 else s11), [spikes[each] for each in places]
    assume((np.abs(clean[places] - sizes) > 0.5).all())
    trace = changed(clean, places, sizes) * cable
    fit = fitted(wm.Measurement(f, 0 * f, trace) if is_s21 else wm.Measurement(f, trace))
    assert fit.wild == tuple(f[places]) and fit.warnings == ()
    # 2 µm of gap is under half of the fit's own uncertainty.
    assert fit.line.gap == approx(GAP, abs=2e-6)


@seeded
@given(st.integers(14, 60), st.booleans())
def test_a_clean_sweep_loses_no_sample_however_coarse(points, is_s21):
    f, s11, s21 = swept(points)
    fit = fitted(wm.Measurement(f, s11, s21 if is_s21 else None))
    assert fit.wild == ()
