#!/usr/bin/env python3
"""Writes the C tables of src/text/tables from the data beside this file.

Usage: generate.py OUTPUT_FOLDER. src/text/nm_lookup.h describes the format of a map.
"""
import sys
import unicodedata
from pathlib import Path

DATA = Path(__file__).parent
NO_CHARACTER = "\ufffd"
NO_CELL = 1
JOINED = range(0xA000, 0xE000)
HALF_WIDTH_KATAKANA = range(0xFF61, 0xFFA0)
TYPOGRAPHIC_QUOTES = range(0x2018, 0x2020)
ACCENTED_LETTERS = [*range(0xC0, 0x180), *range(0x218, 0x21C)]
ALTERNATING_CASE = 0x80
LOOK_ALIKE = 0x80

Rows = list[int]


def data_lines(path: Path) -> list[str]:
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    return [line for line in lines if line.strip() and not line.startswith("#")]


def decompose(character: str) -> str:
    return unicodedata.normalize("NFD", character)


def with_joined_forms(codes: dict[int, int]) -> dict[int, int]:
    """Adds the key that the decoder gives for a letter followed by a combining mark."""
    result = dict(codes)
    for point, code in codes.items():
        parts = [ord(part) for part in decompose(chr(point))]
        if len(parts) == 2 and 0x300 <= parts[1] < 0x340 and chr(parts[0]).isalpha():
            key = JOINED.start + (parts[1] - 0x300) * 256 + parts[0] % 256
            if result.setdefault(key, code) != code:
                sys.exit(f"U+{point:04X} shares its joined form with another letter")
    return result


def encode_map(codes: dict[int, int]) -> list[int]:
    encoded: list[int] = []
    position = 0
    for point, code in sorted(codes.items()):
        if (point - position) % 256 == 0:  # a step of 0 would mean a skip
            encoded += [1, 0]
            position += 1
        pages, step = divmod(point - position, 256)
        encoded += ([0, pages] if pages else []) + [step, code]
        position = point
    return encoded + [0, 255]


def encode_ranges(codes: list[int]) -> list[int]:
    """Encodes a code for every character as the points where it changes."""
    encoded: list[int] = []
    position = 0
    point = 1
    while point < len(codes):
        code = codes[point]
        turns = [code, code]
        if chr(code).isupper() and codes[point + 1] == ord(chr(code).lower()):
            turns[1] = codes[point + 1]
        pages, step = divmod(point - position, 256)
        if step == 0:
            encoded += [1, codes[position]]
            pages, step = pages - 1, 255
        encoded += [0, pages] if pages else []
        encoded += [step, code | (ALTERNATING_CASE if turns[0] != turns[1] else 0)]
        position = point
        while point < len(codes) and codes[point] == turns[(point - position) % 2]:
            point += 1
    return encoded + [0, 255]


def hex_list(values: list[int]) -> str:
    return ", ".join(f"0x{value:02X}" for value in values)


def c_array(declaration: str, values: list[int]) -> str:
    lines = [f"    {hex_list(values[i:i + 16])},\n" for i in range(0, len(values), 16)]
    return f"{declaration}[] NM_FLASH = {{\n{''.join(lines)}}};\n"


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
        if (point > ord("z") or point == ord("\\"))
        and point not in HALF_WIDTH_KATAKANA
        and point not in TYPOGRAPHIC_QUOTES
    }
    return (
        c_array("static const uint8_t map", encode_map(with_joined_forms(listed)))
        + f"\nuint8_t nm_rom_{path.stem}(nm_char character) {{\n{katakana}"
        + "    return nm_map_find(map, character, false);\n}\n"
    )


def read_stand_ins() -> list[int]:
    codes = [ord("?")] * 0x10000
    for point in ACCENTED_LETTERS:
        letter = decompose(chr(point))[0]
        if letter.isascii():
            codes[point] = ord(letter)
    for point in JOINED:
        codes[point] = NO_CELL
    for line in data_lines(DATA / "stand_ins.txt"):
        name, *characters = line.split()
        code = {"space": ord(" "), "none": NO_CELL}.get(name) or ord(name)
        for item in characters:
            ends = [ord(item)] if len(item) == 1 else [int(end, 16) for end in item.split("-")]
            for point in range(ends[0], ends[-1] + 1):
                codes[point] = code
    return codes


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


def font_source(path: Path, stand_ins: list[int]) -> str:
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
    return (
        c_array("static const uint8_t map", encode_map(with_joined_forms(numbers)))
        + f"\nstatic const nm_glyph glyphs[] NM_FLASH = {{\n{glyphs}}};\n"
        + f"\nconst nm_glyph *nm_font_{path.stem}(nm_char character) {{\n"
        + "    return nm_font_find(map, glyphs, character);\n}\n"
    )


def main(folder: Path) -> None:
    stand_ins = read_stand_ins()
    sources = {"nm_stand_ins.c": c_array("const uint8_t nm_stand_ins", encode_ranges(stand_ins))}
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
