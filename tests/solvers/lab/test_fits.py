import numpy as np
import pytest
from scipy import optimize, stats

from solvers.core.refusal import Refusal
from solvers.lab.experiment import findings
from solvers.lab.fitting import own_columns
from solvers.lab.fitting.least_squares import CORRELATION, LINE, POWER, QUADRATIC, Series, fit
from solvers.lab.tables.grid import read_grid
from tests.solvers.lab.support import CLEAN, as_text, reduced
from tests.support import fault_of

seeds = pytest.mark.parametrize("seed", range(4))


def scattered(seed):
    generator = np.random.default_rng(seed)
    re, pr = generator.uniform(1e4, 1e5, 5 + 9 * seed), generator.uniform(0.7, 9, 5 + 9 * seed)
    return re, pr, 0.023 * re**0.8 * pr**0.4 * generator.lognormal(0, 0.05, len(re))


def fitted(law, *columns, last=None):
    found = fit(law, [Series("x", each) for each in columns[:-1]], Series("y", columns[-1]), last=last)
    return found, [each.value for each in found.coefficients], [each.error for each in found.coefficients]


def studied(rows, **settings):
    grid, (values, _) = read_grid(as_text(rows)), own_columns.SETTINGS.read(own_columns.SETTINGS.example(**settings))
    return own_columns.study(grid, own_columns.recognised(grid), values)


def warnings_about(rows, **settings):
    study, sizes = studied(rows, **settings)
    return "\n".join(map(str, [*sizes, *study.warnings]))


@seeds
def test_a_line_agrees_with_scipy(seed):
    x, _, y = scattered(seed)
    (found, values, errors), expected = fitted(LINE, x, y), stats.linregress(x, y)
    assert values == pytest.approx([expected.intercept, expected.slope])
    assert errors == pytest.approx([expected.intercept_stderr, expected.stderr])
    assert found.r_squared == pytest.approx(expected.rvalue**2)
    assert found.residuals == pytest.approx(y - expected.intercept - expected.slope * x)


@seeds
def test_a_quadratic_agrees_with_numpy(seed):
    x, _, y = scattered(seed)
    (found, values, errors), (expected, covariance) = fitted(QUADRATIC, x, y), np.polyfit(x, y, 2, cov=True)
    assert values == pytest.approx(expected[::-1], rel=1e-6, abs=0)
    assert errors == pytest.approx(np.sqrt(np.diag(covariance))[::-1], rel=1e-6, abs=0)
    assert found.at(x) == pytest.approx(np.polyval(expected, x))


@seeds
@pytest.mark.parametrize("last", [None, 1 / 3])
def test_a_correlation_agrees_with_scipy(seed, last):
    def logarithm(_, c, n, m=last):
        return np.log(c) + n * np.log(re) + m * np.log(pr)

    re, pr, nu = scattered(seed)
    found, values, errors = fitted(CORRELATION, re, pr, nu, last=last)
    start = [0.02, 0.8] if last else [0.02, 0.8, 0.4]
    expected, covariance = optimize.curve_fit(logarithm, re, np.log(nu), start, xtol=1e-14, ftol=1e-14)
    assert values == pytest.approx([*expected, last][:3], rel=1e-5)
    assert errors[: len(start)] == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-4)
    assert found.fitted == pytest.approx(np.exp(logarithm(re, *expected)))


@seeds
def test_a_power_law_is_the_line_through_the_logarithms(seed):
    x, _, y = scattered(seed)
    (found, values, errors), expected = fitted(POWER, x, y), stats.linregress(np.log(x), np.log(y))
    assert values == pytest.approx([np.exp(expected.intercept), expected.slope])
    assert (errors[1], found.r_squared) == pytest.approx((expected.stderr, expected.rvalue**2))


def test_a_narrow_range_keeps_its_figures():
    x = 1e6 + np.arange(7.0)
    found, values, _ = fitted(QUADRATIC, x, 3 * (x - 1e6) ** 2)
    assert values[2] == pytest.approx(3, rel=1e-6)
    assert np.abs(found.residuals).max() < 1e-6


def test_the_sample_gives_nusselts_law_and_gold_gets_no_film_law():
    group, reynolds, both, *_ = findings.studies(*reduced(CLEAN).runs)
    assert [each.value for each in group.fit.coefficients] == pytest.approx([1.465, 0.3334], rel=2e-3)
    assert reynolds.fit.coefficients[1].value == pytest.approx(-0.48, abs=0.005)
    assert group.warnings == reynolds.warnings == []
    assert "move together" in str(both.warnings[0])
    assert [each.law for each in findings.studies(*reduced(CLEAN, specimen="gold").runs)] == [LINE, QUADRATIC]


def test_a_table_like_that_of_the_thesis_is_warned_of():
    drifts = [0, 4e-7, 9e-7, 1.3e-6, 2e-6]
    rows = [[1.89286 * (1 + d), 0.00195 * (1 - 13 * d), 2, 0.258, 0.7165, 4200 + 5e8 * d] for d in drifts]
    text = warnings_about([["Re", "Nu", "Pr", "μ (Pa s)", "k", "cp"], *rows])
    for warning in (
        "Re hardly varies",
        "Nu hardly varies",
        "The exponent n is −13",
        "hands that formula back",
        "Row 2, column 2 (Nu): The Nusselt number is 0.00195",
        "Row 2, column 4 (μ (Pa s)): Read as “Viscosity of the liquid”, 0.258 Pa·s is impossible",
        "Row 2, column 5 (k)",
        "Row 4, column 6 (cp)",
    ):
        assert warning in text
    assert "(Pr)" not in text


def test_sound_data_raise_no_warning_and_another_fluid_is_not_held_to_water():
    def table(*properties):
        header = ["Re", "Pr", "Nu", "mu (mPa s)", "cp [kJ/kg K]"]
        return [header, *([*row, *properties] for row in np.transpose(scattered(3)))]

    assert warnings_about(table(0.5, 4.18), law="correlation") == ""
    assert warnings_about(table(80, 1.9), law="correlation", fluid="other") == ""
    assert warnings_about(table(80, 1.9), law="correlation").count("impossible for liquid water") == 2


@pytest.mark.parametrize(
    ("rows", "law", "cause"),
    [
        ([[1, 2], [2, 3]], "line", "at least 3 rows"),
        ([[1, 2], [1, 3], [1, 4]], "line", "x does not vary"),
        ([[1, 2], [2, 2], [3, 2]], "line", "y does not vary"),
        ([[1, 2], [1, 3], [2, 4], [2, 5]], "quadratic", "cannot tell the coefficients apart"),
        ([[1, 2], [2, 0], [3, 4]], "power", "Row 2, column 2: It holds “0”. A power law"),
        ([[1, 2], [1e300, 3], [3, 4]], "quadratic", "Row 2, column 1"),
        ([[9, 2], [9.000001, 3], [9.000002, 4]], "power", "hardly varies"),
    ],
)
def test_a_fit_that_cannot_be_made_says_why(rows, law, cause):
    assert cause in str(fault_of(studied, rows, law=law).message)


@pytest.mark.parametrize("law", own_columns.LAWS)
def test_any_numbers_give_a_finite_fit_or_a_refusal(law):
    generator, made = np.random.default_rng(1), 0
    for _ in range(60):
        sizes, spreads = 10.0 ** generator.uniform(-29, 29, 3), 10.0 ** generator.uniform(-15, 0.5, 3)
        try:
            study, _ = studied([["Re", "Nu", "Pr"], *sizes * generator.lognormal(0, spreads, (5, 3))], law=law)
        except Refusal:
            continue
        made += 1
        assert np.isfinite([(each.value, each.error) for each in study.fit.coefficients]).all()
        assert all(np.isfinite(curve.y).all() for chart in study.charts for curve in chart.curves())
        assert all("{" not in each.render("ar") for each in study.warnings)
    assert made > 5
