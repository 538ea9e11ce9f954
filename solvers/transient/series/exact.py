"""The numbers behind the series: θ to about eleven figures at any Biot and Fourier number.

`dimensions` is 1 for a slab, 2 for a cylinder and 3 for a sphere. A fixed surface temperature is Bi = ∞.
`position` runs from 0 at the centre to 1 at the surface; None asks for the mean.
"""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy import special

from solvers.core.charts import Array

SHORT_TIME = 1e-4
"""Below this Fourier number the series needs over 200 terms, and the Laplace transform takes over."""

_NEGLIGIBLE_EXPONENT = 40
_FIRST_ZEROS = {1: math.pi / 2, 2: 2.404825557695773, 3: math.pi}
_TALBOT_NODES = 20

Complex = NDArray[np.complex128]


def ratio(dimensions: int, biot: float, fourier: float, position: float | None) -> float:
    """(T − T∞)/(Ti − T∞)."""
    if position == 1 and math.isinf(biot):
        return 0.0
    if fourier == 0:
        return 1.0
    if fourier < SHORT_TIME:
        return 1 - change_by_laplace(dimensions, biot, fourier, position)
    return float(terms(dimensions, biot, fourier, position, terms_needed(fourier)).sum())


def terms_needed(fourier: float) -> int:
    """The nth eigenvalue exceeds (n − 1)π, so every later term is below exp(−40)."""
    return math.ceil(math.sqrt(_NEGLIGIBLE_EXPONENT / fourier) / math.pi) + 1


def terms(dimensions: int, biot: float, fourier: float, position: float | None, count: int) -> Array:
    # Whole blocks, so that a root search over Fo keeps finding its eigenvalues in the cache.
    roots, weights = (each[:count] for each in modes(dimensions, biot, 16 * math.ceil(count / 16)))
    shape = dimensions * _slope(dimensions, roots) / roots if position is None else _mode(dimensions, roots * position)
    return weights * np.exp(-(roots**2) * fourier) * shape


@lru_cache(maxsize=256)
def modes(dimensions: int, biot: float, count: int = 16) -> tuple[Array, Array]:
    """The first eigenvalues ζ, which solve ζ·slope(ζ) = Bi·mode(ζ), and the weights C of their terms."""
    asymptotes = np.pi * (np.arange(count) + (dimensions - 1) / 4)
    roots = asymptotes + np.arctan2(biot, asymptotes + 1)
    limit = _FIRST_ZEROS[dimensions]
    roots[0] = limit / math.sqrt(1 + limit**2 / (dimensions * biot))
    for _ in range(50):
        # Newton's method on the phase angle, which is nearly linear in ζ and has no poles.
        mode, slope, angle = _mode(dimensions, roots), _slope(dimensions, roots), np.arctan2(biot, roots)
        cosine, sine = np.cos(angle), np.sin(angle)
        miss = np.arctan((slope * cosine - mode * sine) / (mode * cosine + slope * sine))
        correction = miss / (1 + (sine * cosine - (dimensions - 1) * mode * slope / (mode**2 + slope**2)) / roots)
        roots = roots - correction
        if np.all(np.abs(correction) <= 1e-12 * roots):
            break
    mode, slope = _mode(dimensions, roots), _slope(dimensions, roots)
    return roots, 2 * slope / (roots * (mode**2 + slope**2) - (dimensions - 2) * mode * slope)


def _mode(dimensions: int, z: Array) -> Array:
    if dimensions == 1:
        return np.cos(z)
    return special.j0(z) if dimensions == 2 else np.sinc(z / np.pi)


def _slope(dimensions: int, z: Array) -> Array:
    """Minus the derivative of the mode."""
    if dimensions == 1:
        return np.sin(z)
    # The sphere's (sin z − z cos z)/z², in a form that keeps its figures at small z.
    return special.j1(z) if dimensions == 2 else np.sqrt(np.pi / (2 * z)) * special.jv(1.5, z)


def change_by_laplace(dimensions: int, biot: float, fourier: float, position: float | None) -> float:
    """1 − θ at short times, by inverting its Laplace transform along Talbot's contour (Abate and Valkó, 2004)."""
    if position is not None and 1 - position > 14 * math.sqrt(fourier):
        return 0.0  # The change is about erfc(7), or 4e-23.
    radius = 0.4 * _TALBOT_NODES / fourier
    angles = np.arange(1, _TALBOT_NODES) * np.pi / _TALBOT_NODES
    cotangents = 1 / np.tan(angles)
    s = radius * np.append(1, angles * (cotangents + 1j))
    weights = np.append(0.5, 1 + 1j * (angles + (angles * cotangents - 1) * cotangents))

    q, order = np.sqrt(s), dimensions / 2 - 1
    if position is None:
        inside = dimensions * _scaled_bessel(order + 1, q) / q
    else:
        inside = _scaled_bessel(order, q * position) * np.exp(-q * (1 - position)) / position ** (order + 0.5)
    transform = inside / (s * (_scaled_bessel(order, q) + (1 / biot) * q * _scaled_bessel(order + 1, q)))
    return float(radius / _TALBOT_NODES * np.sum(weights * np.exp(s * fourier) * transform).real)


def _scaled_bessel(order: float, z: Complex) -> Complex:
    """I(z)·√(2πz)·exp(−z) by Hankel's expansion. At short times |z| is in the hundreds, so eight terms are exact."""
    term = total = np.ones_like(z)
    for k in range(1, 8):
        term = term * ((2 * k - 1) ** 2 - 4 * order**2) / (8 * k * z)
        total = total + term
    return total
