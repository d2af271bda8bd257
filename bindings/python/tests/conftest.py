import os
import subprocess
import sys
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
