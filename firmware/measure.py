"""Prints the flash and the stack that some functions need on Thumb, and fails beyond the limits.

The stack bound holds for every input: it is the heaviest path of the call graph in the machine
code, where an indirect call may reach any function whose address is taken. Recursion or a frame of
varying size would void it, and so are errors.
"""

import argparse
import functools
import re
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

CONDITION = "(?:eq|ne|cs|cc|mi|pl|vs|vc|hi|ls|ge|lt|gt|le)?"
# A node of the call graph that stands for the target of any indirect call.
INDIRECT = "(a pointer)"


@dataclass
class Function:
    frame: int = 0
    callees: set[str] = field(default_factory=set)
    # An instruction that the analysis cannot follow.
    obstacle: str = ""


def captured(pattern: str, text: str) -> str:
    found = re.search(pattern, text, re.MULTILINE)
    if not found:
        sys.exit(f"expected {pattern} in: {text}")
    return found[1]


def register_bytes(operands: str) -> int:
    """The size of a register list such as {r4, r5, lr} or {d8-d9}."""
    total = 0
    for item in captured(r"\{(.*)\}", operands).split(", "):
        span = re.fullmatch(r"\w(\d+)-\w(\d+)", item)
        count = int(span[2]) - int(span[1]) + 1 if span else 1
        total += count * (8 if item.startswith("d") else 4)
    return total


def read_instruction(name: str, function: Function, operation: str, operands: str) -> None:
    """Adds up every instruction that lowers the stack pointer, as if all of them ran."""
    if re.match("v?push", operation) or (re.match("v?stmdb", operation) and "sp!" in operands):
        function.frame += register_bytes(operands)
    elif lowered := re.search(r"\[sp, #-(\d+)\]!", operands):
        function.frame += int(lowered[1])
    elif re.match("b|cb", operation) and (target := re.search(r"<([^+]*)(\+0x\w+)?>$", operands)):
        is_call = re.fullmatch(f"blx?{CONDITION}", operation) and not target[2]
        if target[1] != name or is_call:
            function.callees.add(target[1])
    elif (re.match("blx|bx", operation) and operands != "lr") or re.match(
        r"pc, (?!\[sp)", operands
    ):
        function.callees.add(INDIRECT)
    elif operands.startswith("sp, ") and not re.match("v?(ldm|stm)|cmp|str", operation):
        step = re.fullmatch(r"sp, (?:sp, )?#(\d+)", operands)
        if not step:
            function.obstacle = f"{operation} {operands}"
        elif operation.startswith("sub"):
            function.frame += int(step[1])


def read_functions(disassembly: str, symbols: str, relocations: str) -> dict[str, Function]:
    """By name. Functions with the same code share an address, and only one has a label."""
    functions: dict[str, Function] = {}
    by_address: dict[str, Function] = {}
    for line in disassembly.splitlines():
        if label := re.fullmatch(r"(\w+) <(.*)>:", line):
            address, name = label.groups()
            by_address[address] = functions.setdefault(name, Function())
        elif instruction := re.match(r" *\w+:\t([\w.]+)\t([^\t]*)", line):
            read_instruction(name, functions[name], *instruction.groups())
    for address, name in re.findall(r"^(\w+) T (.*)", symbols, re.MULTILINE):
        if address in by_address:
            functions.setdefault(name, by_address[address])
    mentioned = re.findall(r"R_ARM_(?!THM_CALL|THM_JUMP)\w+ +\w+ +(\S+)", relocations)
    functions[INDIRECT] = Function(callees=set(mentioned) & set(functions))
    return functions


def stack_bounds(functions: dict[str, Function], roots: list[str]) -> dict[str, int]:
    path: list[str] = []

    @functools.cache
    def bound(name: str) -> int:
        if name in path:
            sys.exit(f"recursion: {' > '.join(path)} > {name}")
        if functions[name].obstacle:
            sys.exit(f"no stack bound: {name} has `{functions[name].obstacle}`")
        path.append(name)
        deepest = max(map(bound, functions[name].callees), default=0)
        path.pop()
        return functions[name].frame + deepest

    return {root: bound(root) for root in roots}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tools", required=True, help="the prefix of binutils")
    parser.add_argument("--flash", type=int, required=True, help="the limit in bytes")
    parser.add_argument("--stack", type=int, required=True, help="the limit in bytes")
    parser.add_argument("--run", type=Path, action="append", default=[], help="a board's output")
    parser.add_argument("image", help="linked from the functions alone, with --emit-relocs")
    parser.add_argument("functions", nargs="+")
    given = parser.parse_args()

    def tool(name: str, *flags: str) -> str:
        return subprocess.check_output([given.tools + name, *flags, given.image], text=True)

    text, data = map(int, tool("size").splitlines()[1].split()[:2])
    figures = [("flash", text + data, given.flash)]
    disassembly = tool("objdump", "-d", "--no-show-raw-insn")
    functions = read_functions(disassembly, tool("nm"), tool("readelf", "-rW"))
    for name, bound in stack_bounds(functions, given.functions).items():
        figures.append((f"stack, at most, of {name}", bound, given.stack))
    for run in given.run:
        used = int(captured(r"^stack: +(\d+)$", run.read_text()))
        figures.append((f"stack, as used, of all of {run.stem}.elf", used, given.stack))

    for label, size, limit in figures:
        print(f"{size:6} of {limit:5} bytes: {label}")
    if any(size > limit for _, size, limit in figures):
        sys.exit("a limit is exceeded")


if __name__ == "__main__":
    main()
