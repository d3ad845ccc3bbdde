#!/usr/bin/env python3
"""Writes the C tables of src/text/tables from the data beside this file.

Usage: generate.py OUTPUT_FOLDER. src/text/nm_lookup.h describes the format of a map.
"""
import sys
import unicodedata
from itertools import dropwhile
from pathlib import Path

DATA = Path(__file__).parent
NO_CHARACTER = "\ufffd"
NO_CELL = 1
JOINED = range(0xA000, 0xE000)
HALF_WIDTH_KATAKANA = range(0xFF61, 0xFFA0)
TYPOGRAPHIC_QUOTES = range(0x2018, 0x2020)
ACCENTED_LETTERS = [*range(0xC0, 0x180), *range(0x218, 0x21C)]
PAIRS_MAX = 255
FEW_JOINED = 20  # more than this get a map of their own, to keep each index short
LOOK_ALIKE = 0x80

Rows = list[int]
Entries = dict[int, str]


def data_lines(path: Path) -> list[str]:
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    return [line for line in lines if line.strip() and not line.startswith("#")]


def decompose(character: str) -> str:
    return unicodedata.normalize("NFD", character)


def letter_key(point: int) -> int:
    """The byte by which the decoder remembers a letter."""
    low = point % 256
    return low % 64 if low < 0x80 <= point else low


def with_joined_forms(codes: dict[int, int]) -> dict[int, int]:
    """Adds the key that the decoder gives for a letter followed by a combining mark."""
    result = dict(codes)
    for point, code in codes.items():
        parts = [ord(part) for part in decompose(chr(point))]
        if len(parts) == 2 and 0x300 <= parts[1] < 0x340 and chr(parts[0]).isalpha():
            key = JOINED.start + (parts[1] - 0x300) * 256 + letter_key(parts[0])
            if result.setdefault(key, code) != code:
                sys.exit(f"U+{point:04X} shares its joined form with another letter")
    return result


def c_map(declaration: str, entries: Entries) -> str:
    pages = sorted({point >> 8 for point in entries} | {0xFF})
    place = len(pages) + 1
    index: list[str] = []
    body = ""
    for page in pages:
        index.append(f"{{0x{page:02X}, {place}}},")
        points = sorted(point for point in entries if point >> 8 == page)
        if points:
            body += f"    /* {page:02X}xx */\n"
            body += c_lines([f"{{0x{point % 256:02X}, {entries[point]}}}," for point in points])
        place += len(points)
    if place > PAIRS_MAX:
        sys.exit(f"{declaration} needs {place} pairs, and a map holds {PAIRS_MAX}")
    index.append(f"{{0, {place}}},")
    return f"{declaration}[] NM_FLASH = {{\n{c_lines(index)}{body}}};\n"


def c_lines(items: list[str]) -> str:
    lines = [""]
    for item in items:
        if len(lines[-1]) + len(item) > 96:
            lines.append("")
        lines[-1] += f" {item}"
    return "".join(f"   {line}\n" for line in lines)


def c_maps(codes: dict[int, int]) -> tuple[str, str]:
    """Gives the maps of a ROM or font, and the expression that picks one for `character`."""
    entries = {point: f"0x{code:02X}" for point, code in with_joined_forms(codes).items()}
    joined = {point: code for point, code in entries.items() if point in JOINED}
    if len(joined) <= FEW_JOINED:
        return c_map("static const nm_pair map", entries), "map"
    single = {point: code for point, code in entries.items() if point not in JOINED}
    maps = [c_map("static const nm_pair map", single), c_map("static const nm_pair joined", joined)]
    return "\n".join(maps), "nm_char_is_joined(character) ? joined : map"


def runs_of(codes: dict[int, int], first: int) -> Entries:
    """Covers the page that starts at `first` with runs, each as long as it can be."""
    points = [point for point in range(first, first + 256) if point in codes]
    while points and codes[points[0]] == ord("?"):
        points.pop(0)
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


def c_character(code: int) -> str:
    return f"'\\{chr(code)}'" if chr(code) in "'\\" else f"'{chr(code)}'"


def hex_list(values: list[int]) -> str:
    return ", ".join(f"0x{value:02X}" for value in values)


def is_looked_up(point: int) -> bool:
    return point > ord("z") or point == ord("\\")


def rom_source(path: Path) -> str:
    codes: dict[int, int] = {}
    for line in data_lines(path):
        if line.startswith("also "):
            codes |= {ord(pair[0]): codes[ord(pair[1])] for pair in line.split()[1:]}
            continue
        for column, character in enumerate(line[4:-1]):
            if character != NO_CHARACTER:
                codes.setdefault(ord(character), int(line[:2], 16) + column)
    katakana = ""
    if HALF_WIDTH_KATAKANA.start in codes:
        first, last = HALF_WIDTH_KATAKANA[0], HALF_WIDTH_KATAKANA[-1]
        katakana = (
            f"    if (character >= 0x{first:X}U && character <= 0x{last:X}U) {{\n"
            f"        return (uint8_t)(character - 0x{first - codes[first]:X}U);\n    }}\n"
        )
    # Plain ASCII is never looked up, and typographic quotes always show as plain ones.
    listed = {
        point: code
        for point, code in codes.items()
        if is_looked_up(point)
        and point not in HALF_WIDTH_KATAKANA
        and point not in TYPOGRAPHIC_QUOTES
    }
    maps, choice = c_maps(listed)
    return (
        f"{maps}\nuint8_t nm_rom_{path.stem}(nm_char character) {{\n{katakana}"
        f"    return nm_map_find({choice}, character);\n}}\n"
    )


def read_stand_ins() -> dict[int, int]:
    """Gives a stand-in for each character that the decoder can ask about."""
    codes = {
        point: ord("?")
        for point in range(0x10000)
        if is_looked_up(point) and point != 0x7F and point not in JOINED
    }
    for point in ACCENTED_LETTERS:
        letter = decompose(chr(point))[0]
        if letter.isascii():
            codes[point] = ord(letter)
    for line in data_lines(DATA / "stand_ins.txt"):
        name, *characters = line.split()
        code = {"space": ord(" "), "none": NO_CELL}.get(name) or ord(name)
        for item in characters:
            ends = [ord(item)] if len(item) == 1 else [int(end, 16) for end in item.split("-")]
            for point in range(ends[0], ends[-1] + 1):
                codes[point] = code
    return codes


def stand_ins_source(codes: dict[int, int]) -> str:
    runs: Entries = {}
    for first in range(0, 0x10000, 256):
        runs |= runs_of(codes, first)
    return c_map("const nm_pair nm_stand_ins", runs)


def parse_rows(pictures: list[str]) -> Rows:
    return [int(row.replace(".", "0").replace("#", "1"), 2) for row in pictures]


def accented_letters(parts: dict[str, Rows]) -> dict[str, Rows]:
    """Builds each accented letter whose body and accent are both drawn."""
    letters = {}
    for character in map(chr, ACCENTED_LETTERS):
        letter, mark = decompose(character)[0], decompose(character)[1:]
        accent = parts.get(f"mark-{ord(mark):04X}") if mark else None
        if accent and len(accent) == 2 and f"short-{letter}" in parts:
            letters[character] = accent + parts[f"short-{letter}"]
        elif accent and len(accent) == 1 and parts.keys() & {f"tall-{letter}", f"short-{letter}"}:
            body = parts.get(f"tall-{letter}") or [0, 0] + parts[f"short-{letter}"]
            letters[character] = body + accent
    return letters


def font_source(path: Path, stand_ins: dict[int, int]) -> str:
    parts: dict[str, Rows] = {}
    drawn: dict[str, tuple[str, Rows]] = {}
    for line in data_lines(path):
        name, *fields = line.split()
        if name == "alike":
            drawn |= {pair[0]: (pair[1], [LOOK_ALIKE]) for pair in fields}
        elif name.startswith(("short-", "tall-", "mark-")):
            parts[name] = parse_rows(fields)
        else:
            drawn[name] = (fields[0], parse_rows(fields[1:]))
    for character, rows in accented_letters(parts).items():
        drawn.setdefault(character, (chr(stand_ins[ord(character)]), rows))
    numbers: dict[int, int] = {}
    glyphs = ""
    for number, (characters, (stand_in, rows)) in enumerate(sorted(drawn.items()), 1):
        numbers |= {ord(character): number for character in characters}
        padded = hex_list(rows + [0] * (8 - len(rows)))
        glyphs += f"    {{{{{padded}}}, 0x{ord(stand_in):02X}}}, /* {characters[0]} */\n"
    maps, choice = c_maps(numbers)
    return (
        f"{maps}\nstatic const nm_glyph glyphs[] NM_FLASH = {{\n{glyphs}}};\n"
        f"\nconst nm_glyph *nm_font_{path.stem}(nm_char character) {{\n"
        f"    return nm_font_find({choice}, glyphs, character);\n}}\n"
    )


def main(folder: Path) -> None:
    stand_ins = read_stand_ins()
    sources = {"nm_stand_ins.c": stand_ins_source(stand_ins)}
    for path in (DATA / "roms").glob("*.txt"):
        sources[f"nm_rom_{path.stem}.c"] = rom_source(path)
    for path in (DATA / "fonts").glob("*.txt"):
        sources[f"nm_font_{path.stem}.c"] = font_source(path, stand_ins)
    folder.mkdir(parents=True, exist_ok=True)
    header = "/* Generated by `make tables` from extras/tables. */\n/* clang-format off */\n"
    for name, source in sources.items():
        text = f'{header}#include "../nm_lookup.h"\n\n{source}'
        (folder / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
