"""maturin's build backend, with cffi's declarations taken from `include/lbcert.h`.

Left alone, maturin runs cbindgen with `cbindgen.toml`, whose macros and C++ guards cffi cannot
parse. It prefers a `header.h` in Cargo's target folder, so each build first writes one.
"""

import json
import os
import re
import subprocess
from pathlib import Path
from typing import Any

import maturin
from maturin import (
    build_sdist,
    get_requires_for_build_editable,
    get_requires_for_build_sdist,
    get_requires_for_build_wheel,
    prepare_metadata_for_build_editable,
    prepare_metadata_for_build_wheel,
)

__all__ = [
    "build_editable",
    "build_sdist",
    "build_wheel",
    "get_requires_for_build_editable",
    "get_requires_for_build_sdist",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_editable",
    "prepare_metadata_for_build_wheel",
]

os.environ["MATURIN_NO_MISSING_BUILD_BACKEND_WARNING"] = "1"
# Without Rust, fail and say so, rather than download a toolchain.
os.environ["MATURIN_NO_INSTALL_RUST"] = "1"


def declarations(header: str) -> str:
    """The header without preprocessor lines, but for those that name an integer."""
    header = re.sub(r"^#ifdef __cplusplus$.*?^#endif", "", header, flags=re.DOTALL | re.MULTILINE)
    lines = header.replace("\\\n", "").splitlines()
    return "\n".join(line for line in lines if re.fullmatch(r"[^#].*|#define \w+ \d+", line))


def write_declarations() -> None:
    command = [os.environ.get("CARGO", "cargo"), "metadata", "--no-deps", "--format-version=1"]
    target = Path(json.loads(subprocess.check_output(command))["target_directory"])
    target.mkdir(parents=True, exist_ok=True)
    header = Path("include/lbcert.h").read_text(encoding="utf-8")
    (target / "header.h").write_text(declarations(header), encoding="utf-8")


def build_wheel(*arguments: Any, **options: Any) -> str:
    write_declarations()
    return str(maturin.build_wheel(*arguments, **options))


def build_editable(*arguments: Any, **options: Any) -> str:
    write_declarations()
    return str(maturin.build_editable(*arguments, **options))
