import os
import subprocess
import sys
import sysconfig
from pathlib import Path
from random import Random

import pytest
from brute import random_matrix


@pytest.fixture(scope="session")
def matrices():
    random = Random(1)
    return [random_matrix(random) for _ in range(300)]


@pytest.fixture
def run_python():
    """Runs a script in a new interpreter, and returns what it prints."""

    def run(script, **environment):
        command = [sys.executable, "-c", script]
        return subprocess.check_output(command, env=os.environ | environment, text=True)

    return run


@pytest.fixture
def command():
    """Runs the `lbcert` command that the wheel has installed."""

    def run(*arguments, stdin=None):
        line = [Path(sysconfig.get_path("scripts"), "lbcert"), *arguments]
        return subprocess.run(line, input=stdin, capture_output=True, encoding="utf-8")

    return run
