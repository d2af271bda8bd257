"""The main jobs, for a fresh environment that has lbcert and no optional package."""

import subprocess
import sysconfig
import tempfile
from importlib import resources, util
from pathlib import Path

import lbcert

assert util.find_spec("numpy") is None
assert (resources.files(lbcert) / "py.typed").is_file()

path = [{"a", "c"}, {"c", "b"}]
assert lbcert.c1p(path).order in (["a", "c", "b"], ["b", "c", "a"])

triangle = [*path, {"a", "b"}]
result = lbcert.c1p(triangle)
assert result.tucker.family == "I"
assert lbcert.check(triangle, result)

assert lbcert.fit(triangle, prove=True).lower_bound == 1

square = [(0, 1), (1, 2), (2, 3), (3, 0)]
assert lbcert.interval(square).obstruction.family == "hole"
assert sorted(lbcert.interval(square[:3]).intervals) == [0, 1, 2, 3]

with tempfile.TemporaryDirectory() as folder:
    rows, saved = Path(folder, "rows.sets"), Path(folder, "saved.json")
    rows.write_text("p: a b\nq: b c\nr: c a\n")
    saved.write_text(lbcert.repair(lbcert.read(rows), exact=True).to_json())
    command = Path(sysconfig.get_path("scripts"), "lbcert")
    subprocess.run([command, "check", rows, saved], check=True)

print("lbcert", lbcert.__version__, "works in", lbcert.__path__[0])
