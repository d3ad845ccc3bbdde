"""Writes lookups as C. src/text/nm_lookup.h describes the format of a map."""
import sys
from itertools import dropwhile

NO_CELL = 1
JOINED = range(0xA000, 0xE000)
PAIRS_MAX = 255
FEW_JOINED = 20  # more than this get a map of their own, to keep each index short
BLOCK_CODE_SIZE = 24  # about the bytes of code that a block needs

Codes = dict[int, int]
Entries = dict[int, str]


def c_lines(items: list[str]) -> str:
    lines = [""]
    for item in items:
        if len(lines[-1]) + len(item) > 95:
            lines.append("")
        lines[-1] += f" {item},"
    return "".join(f"   {line}\n" for line in lines)


def c_character(code: int) -> str:
    return f"'\\{chr(code)}'" if chr(code) in "'\\" else f"'{chr(code)}'"


def c_map(declaration: str, entries: Entries) -> str:
    if max(entries, default=0) < 0xFF00:
        entries = entries | {0xFFFF: "0"}
    pages = sorted({point >> 8 for point in entries})
    place = len(pages) + 1
    index: list[str] = []
    body = ""
    for page in pages:
        points = sorted(point for point in entries if point >> 8 == page)
        index.append(f"{{0x{page:02X}, {place}}}")
        body += f"    /* {page:02X}xx */\n"
        body += c_lines([f"{{0x{point % 256:02X}, {entries[point]}}}" for point in points])
        place += len(points)
    if place > PAIRS_MAX:
        sys.exit(f"{declaration} needs {place} pairs, and a map holds {PAIRS_MAX}")
    index.append(f"{{0, {place}}}")
    return f"{declaration}[] NM_FLASH = {{\n{c_lines(index)}{body}}};\n\n"


def best_block(codes: Codes) -> range:
    """The stretch that saves most as an array, at a byte a character against two an entry."""
    points = sorted(codes)
    best, best_saving = range(0), BLOCK_CODE_SIZE
    for i, first in enumerate(points):
        for entries, last in enumerate(points[i:], 1):
            saving = 2 * entries - (last + 1 - first)
            if saving > best_saving:
                best, best_saving = range(first, last + 1), saving
    return best


def c_lookup(name: str, codes: Codes) -> tuple[str, str]:
    """Gives the tables, and the statements that return the code of `character` or 0."""
    tables = body = ""
    while block := best_block(codes):
        array = f"{name}_{block[0]:04x}"
        values = c_lines([f"0x{codes.get(point, 0):02X}" for point in block])
        tables += f"static const uint8_t {array}[] NM_FLASH = {{\n{values}}};\n\n"
        body += c_return_within(block, f"NM_FLASH_BYTE(&{array}[character - 0x{block[0]:04X}U])")
        codes = {point: code for point, code in codes.items() if point not in block}
    if not codes:
        return tables, body + "    return 0;\n"
    entries = {point: f"0x{code:02X}" for point, code in codes.items()}
    joined = [point for point in entries if point in JOINED]
    choice = name
    if len(joined) > FEW_JOINED:
        moved = {point: entries.pop(point) for point in joined}
        tables += c_map(f"static const nm_pair {name}_joined", moved)
        choice = f"nm_char_is_joined(character) ? {name}_joined : {name}"
    tables += c_map(f"static const nm_pair {name}", entries)
    return tables, body + f"    return nm_map_find({choice}, character);\n"


def c_return_within(points: range, value: str) -> str:
    return (
        f"    if (character >= 0x{points[0]:04X}U && character <= 0x{points[-1]:04X}U) {{\n"
        f"        return {value};\n    }}\n"
    )


def c_function(declaration: str, name: str, codes: Codes, opening: str = "") -> str:
    tables, body = c_lookup(name, codes)
    return f"{tables}{declaration}(nm_char character) {{\n{opening}{body}}}\n"


def runs_of(codes: Codes, first: int) -> Entries:
    """Covers the page that starts at `first` with runs, each as long as it can be."""
    known = (point for point in range(first, first + 256) if point in codes)
    points = list(dropwhile(lambda point: codes[point] == ord("?"), known))
    runs: Entries = {}
    while points:
        start, code = points[0], codes[points[0]]
        name = "NM_NO_CELL" if code == NO_CELL else c_character(code)
        kinds = {name: [code] * 256, f"NM_RUN_RISING({name})": list(range(code, code + 256))}
        if chr(code).isupper():
            kinds[f"NM_RUN_BY_TURNS({name})"] = [code, ord(chr(code).lower())] * 128
        rests = {
            kind: list(dropwhile(lambda point: codes[point] == run[point - start], points))
            for kind, run in kinds.items()
        }
        runs[start], points = min(rests.items(), key=lambda item: len(item[1]))
    return runs


def c_runs(declaration: str, codes: Codes) -> str:
    """A character that is not in `codes` may get any code."""
    runs: Entries = {}
    for first in range(0, 0x10000, 256):
        runs |= runs_of(codes, first)
    return c_map(declaration, runs).rstrip() + "\n"
