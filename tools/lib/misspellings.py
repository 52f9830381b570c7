"""Misspells uses that lint counts as checked. Each must then be reported."""
import random
import re
from pathlib import Path
from typing import Callable, NamedTuple

Ask = Callable[[str, Path], list[str]]
AT_ONCE = 16


class Misspelling(NamedTuple):
    file: Path
    line: int
    start: int
    right: str
    wrong: str


def text_of(file: Path) -> str:
    return file.read_bytes().decode("utf-8", "surrogateescape")


def slip(name: str, chance: random.Random) -> str:
    """Drops, doubles or swaps a letter. The start stays, since its case says what kind of name it is."""
    at = chance.randrange(min(3 if name.startswith("on") else 1, len(name) - 1), len(name))
    dropped, doubled, swapped = name[:at] + name[at + 1:], name[:at + 1] + name[at:], name[:at] + name[at:at + 2][::-1] + name[at + 2:]
    return chance.choice([other for other in (dropped, doubled, swapped) if other != name and len(other) > 2] or [name + "xx"])


def choose(project: Path, count: int, ask: Ask) -> list[Misspelling]:
    chance = random.Random(1)
    places = [place.split("\t") for place in ask("checked", project)]
    chosen = []
    for path, line, column in chance.sample(places, min(count, len(places))):
        text = text_of(Path(path))
        starts = [int(text.startswith("\ufeff"))] + [end.end() for end in re.finditer(r"\r\n|\r|\n", text)]
        name = re.compile(r"[\w$]+").search(text, starts[int(line) - 1] + int(column) - 1)
        assert name
        # In C++ the place is that of QStringLiteral or its like.
        name = (re.compile(r'(?<=")\w+').search(text, name.start()) or name) if re.match(r"Q\w+\(", text[name.start():]) else name
        chosen.append(Misspelling(Path(path), int(line), name.start(), name[0], slip(name[0], chance)))
    return chosen


def unreported(project: Path, some: list[Misspelling], ask: Ask) -> list[Misspelling]:
    """Makes some misspellings in different files at once. An error on its line must name each."""
    originals = {each.file: text_of(each.file) for each in some}
    for each in some:
        text = originals[each.file]
        each.file.write_bytes((text[:each.start] + each.wrong + text[each.start + len(each.right):]).encode("utf-8", "surrogateescape"))
    errors = ask("lint", project)[1:]
    for file, text in originals.items():
        file.write_bytes(text.encode("utf-8", "surrogateescape"))
    return [each for each in some if not any(
        error.startswith(f"{each.file.relative_to(project)}:{each.line}: ") and re.sub("^on(?=[A-Z])", "", each.wrong).lower() in error.lower()
        for error in errors)]


def misspell(project: Path, count: int, ask: Ask) -> tuple[int, list[Misspelling]]:
    """How many were made, and those that went unreported. One may hide another, so a miss is tried again alone."""
    chosen = choose(project, count, ask)
    waiting, missed = list(chosen), []
    while waiting:
        batch = list({each.file: each for each in waiting}.values())[:AT_ONCE]
        waiting = [each for each in waiting if each not in batch]
        missed += [each for each in unreported(project, batch, ask) if len(batch) == 1 or unreported(project, [each], ask)]
    return len(chosen), missed
