"""Makes seeded edits to a project, and compares a cached lint with an uncached one after each."""
import os
import random
import re
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from lint_driver import ask

QML, HEADERS, SOURCES, BUILD_FILES = (".qml",), (".h", ".hpp"), (".cpp", ".cc"), ("CMakeLists.txt", ".qrc", ".pro", ".pri", "qmldir")


@dataclass(frozen=True)
class Rewrite:
    """Replaces one match of a pattern in a file that has it."""
    name: str
    endings: tuple[str, ...]
    pattern: bytes
    replacement: Callable[[bytes], bytes]


def misspelt(word: bytes) -> bytes:
    return word[:-1] + (b"q" if word.endswith(b"z") else b"z")


VISUAL = [
    Rewrite("comment", QML, rb"\n", lambda old: b"\n// a remark\n\n"),
    Rewrite("number", QML, rb"(?<=: )[1-8]\d\b", lambda old: b"%d" % (int(old) + 7)),
    Rewrite("new object", QML, rb"(?m)^ *(?:Item|Rectangle|Column|Row)(?:Layout)? \{\n",
            lambda old: old + b'Rectangle { anchors.fill: parent; color: "red"; Text { text: qsTr("New"); x: parent.width / 2 } }\n'),
    Rewrite("new binding", QML, rb"(?m)^ *(?:Item|Rectangle|Text|Label|Image) \{\n", lambda old: old + b"y: parent.height - 2\nscale: 1.5\n"),
    Rewrite("removed binding", QML, rb"(?m)^ +(?:anchors\.\w+: parent[.\w]*|\w+: \d+|Layout\.fill\w+: true)\n", lambda old: b""),
    Rewrite("caption", QML, rb'(?<=qsTr\(")[A-Za-z ]+', lambda old: old + b" now"),
]
OTHER = [
    Rewrite("member in QML", QML, rb"(?<=[a-z]\.)[a-z]\w{3,}", misspelt),
    Rewrite("declaration in QML", QML, rb"(?<=property var )\w+|(?<=function )\w+|(?<=id: )\w+", misspelt),
    Rewrite("line of QML", QML, rb"(?m)^ +\w.*\n", lambda old: b""),
    Rewrite("script", (".js",), rb"(?<=function )\w+", misspelt),
    Rewrite("property in C++", HEADERS, rb"\w+(?=\s+READ\b)", misspelt),
    Rewrite("moved C++", HEADERS, rb"Q_OBJECT", lambda old: b"\n\n" + old),
    Rewrite("string in C++", SOURCES, rb'(?<=setContextProperty\(")\w+|(?<=, ")[A-Za-z]\w+(?="[,)])', misspelt),
    Rewrite("build file", BUILD_FILES, rb"\w+(?=\.qml)", misspelt),
]


def rewrite(kind: Rewrite, files: list[Path], dice: random.Random) -> bool:
    """Half of the edited files get their old modification time back."""
    candidates = [file for file in files if file.name.endswith(kind.endings)]
    for file in dice.sample(candidates, len(candidates)):
        text, status = file.read_bytes(), file.stat()
        if places := list(re.finditer(kind.pattern, text)):
            place = dice.choice(places)
            file.write_bytes(text[:place.start()] + kind.replacement(place[0]) + text[place.end():])
            if dice.random() < 0.5:
                os.utime(file, ns=(status.st_atime_ns, status.st_mtime_ns))
            return True
    return False


def edit(files: list[Path], dice: random.Random) -> str:
    """Makes one edit, and names its kind."""
    while True:
        draw = dice.random()
        if draw < 0.1:
            file = dice.choice([file for file in files if file.name.endswith(QML + HEADERS + (".svg", ".png"))])
            files.remove(file)
            files.append(file.rename(file.with_name("Moved" + file.name)))
            return "renamed file"
        kind = dice.choice(VISUAL if draw < 0.6 else OTHER)
        if rewrite(kind, files, dice):
            return kind.name


def compare_caches(project: Path, count: int, caches: Path) -> Counter[str]:
    """The edits add up, and so would a fault in the cache. Each side has its own JVM and cache directory."""
    dice = random.Random(project.name)
    files = sorted(file for file in project.rglob("*") if file.is_file() and not file.is_symlink())
    totals: Counter[str] = Counter()
    last = ask("cached", project, caches / "cached")[1:]
    for number in range(count):
        kind = edit(files, dice)
        with ThreadPoolExecutor() as pool:
            (steps, *cached), (_, *uncached) = pool.map(lambda side: ask(side, project, caches / side), ("cached", "uncached"))
        totals.update(edits=1, same=cached == uncached, unanalysed=steps == "0", changed=uncached != last)
        last = uncached
        if cached != uncached:
            print(f"{project.name}: edit {number + 1} ({kind}) differs:", *sorted(set(cached) ^ set(uncached))[:4], sep="\n  ", flush=True)
    return totals
