"""What a plain Django site spends on its chart alone."""

import io
from collections.abc import Callable
from statistics import median
from time import perf_counter

import numpy as np
from matplotlib.figure import Figure


def timed(action: Callable[[], object]) -> float:
    start = perf_counter()
    action()
    return perf_counter() - start


def plain_chart() -> None:
    figure = Figure(figsize=(6.4, 4))
    axes = figure.subplots()
    time = np.linspace(0, 300, 200)
    axes.plot(time, 55 + 595 * np.exp(-time / 85), label="Body")
    axes.set(xlabel="Time (s)", ylabel="Temperature (°C)")
    axes.grid()
    axes.legend()
    figure.tight_layout()
    figure.savefig(io.BytesIO(), format="png")


def seconds() -> float:
    return median(timed(plain_chart) for _ in range(15))


def against(measured: float, limit: float, unit: str = "×") -> str:
    return f"{measured:.3g} {unit} ({'within' if measured <= limit else 'MISSES'} {limit:g})"
