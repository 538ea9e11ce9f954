"""The sample, as the lab's tests need it."""

import io

import openpyxl

from solvers.lab.experiment.readings import read_readings, recognised
from solvers.lab.experiment.reduction import RIG, Experiment
from solvers.lab.tables.grid import read_grid

HEADER = ["flow", "T_in", "T_out"]
ROWS = [[0.3, 25, 51.33], [0.5, 25, 47.09], [0.8, 25, 42.98], [1.2, 25, 39.48], [1.8, 25, 36.23], [2.5, 25, 33.91]]


def as_text(rows, separator=",", end="\n"):
    return "".join(separator.join(map(str, row)) + end for row in rows)


CLEAN = as_text([HEADER, *ROWS])


def as_workbook(**sheets):
    book, output = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(output)
    return output.getvalue()


def reduced(text, **settings):
    grid, (rig, faults) = read_grid(text), RIG.read(RIG.example(**settings))
    assert not faults
    return Experiment(read_readings(grid, recognised(grid), rig["specimen"]), rig)
