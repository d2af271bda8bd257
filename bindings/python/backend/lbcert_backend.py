"""maturin's build backend, with two steps before it.

cffi's declarations come from the headers in `include/`. Left alone, maturin runs cbindgen with
`cbindgen.toml`, whose macros and C++ guards cffi cannot parse. It prefers a `header.h` in Cargo's
target folder, so each build first writes one.

The wheel also carries the `lbcert` command, which maturin does not build beside a library. It
gets the profile that MATURIN_PEP517_ARGS names for the library, as in `--profile=dev`.
"""

import json
import os
import re
import shutil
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

HEADERS = "lbcert.h", "lbcert_hosted.h"
# maturin puts what is here among the wheel's commands. Every one of its steps needs the folder.
SCRIPTS = Path("build/wheel-data/scripts")
SCRIPTS.mkdir(parents=True, exist_ok=True)


def declarations(header: str) -> str:
    """The header without preprocessor lines, but for those that name an integer."""
    header = re.sub(r"^#ifdef __cplusplus$.*?^#endif", "", header, flags=re.DOTALL | re.MULTILINE)
    lines = header.replace("\\\n", "").splitlines()
    return "\n".join(line for line in lines if re.fullmatch(r"[^#].*|#define \w+ \d+", line))


def cargo(*arguments: str) -> bytes:
    return subprocess.check_output([os.environ.get("CARGO", "cargo"), *arguments])


def write_declarations() -> None:
    metadata = json.loads(cargo("metadata", "--no-deps", "--format-version=1"))
    target = Path(metadata["target_directory"])
    target.mkdir(parents=True, exist_ok=True)
    headers = (Path("include", name).read_text(encoding="utf-8") for name in HEADERS)
    (target / "header.h").write_text(declarations("".join(headers)), encoding="utf-8")


def build_command() -> None:
    named = re.search(r"--profile[= ]([\w-]+)", os.environ.get("MATURIN_PEP517_ARGS", ""))
    profile = f"--profile={named[1] if named else 'release'}"
    flags = "--locked", profile, "--bin=lbcert", "--message-format=json-render-diagnostics"
    messages = map(json.loads, cargo("build", *flags).splitlines())
    shutil.copy(next(it["executable"] for it in messages if it.get("executable")), SCRIPTS)


def build_wheel(*arguments: Any, **options: Any) -> str:
    write_declarations()
    build_command()
    return str(maturin.build_wheel(*arguments, **options))


def build_editable(*arguments: Any, **options: Any) -> str:
    write_declarations()
    build_command()
    return str(maturin.build_editable(*arguments, **options))
