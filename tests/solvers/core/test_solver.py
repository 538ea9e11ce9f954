import subprocess
import sys

import pytest

from solvers.core.refusal import Refusal
from solvers.transient import lumped_body
from tests.support import ROOT, fault_of

BALL = {name: entry for name, entry in lumped_body.example().items() if name in lumped_body.numbers}


def test_choices_that_the_inputs_settle_may_be_left_out():
    assert lumped_body.solve(shape="sphere", **BALL).inputs == lumped_body.submit(lumped_body.example()).inputs


def test_a_choice_that_the_inputs_leave_open_is_asked_for():
    assert fault_of(lumped_body.solve, **BALL).field == "shape"


def test_all_faults_are_reported_together():
    entries = lumped_body.example() | {"diameter": "4 kg", "conductivity": "", "colour": "red"}
    with pytest.raises(Refusal) as refusal:
        lumped_body.submit(entries)
    assert {fault.field for fault in refusal.value.faults} == {"diameter", "conductivity", "colour"}


def test_an_option_that_does_not_go_with_the_case_is_refused():
    assert fault_of(lumped_body.submit, lumped_body.example(shape="cube", convection="whitaker")).field == "convection"


def test_an_input_that_the_case_does_not_use_is_warned_of():
    [warning] = lumped_body.submit(lumped_body.example() | {"time": "1 min"}).warnings
    assert str(warning) == "This case does not use these inputs: Time."


def test_a_pin_takes_any_unit():
    right, slipped = (
        lumped_body.solve(shape="sphere", pins=pins, **BALL) for pins in ({}, {"characteristic_length": "2 cm"})
    )
    assert slipped["time"].to("min") == pytest.approx(3 * right["time"].value / 60)
    assert fault_of(lumped_body.solve, shape="sphere", pins={"colour": 1}, **BALL).field == "colour"


def test_the_solvers_load_without_django_or_matplotlib():
    code = "import sys, solvers.catalogue; print({'django', 'matplotlib'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).strip() == "set()"
