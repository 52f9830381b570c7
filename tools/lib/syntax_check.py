"""Compares what we parse with what Qt's own parser does, on the corpus and on damaged copies."""
import random
import re
import subprocess
from pathlib import Path

from project import at_least, model_of, qt_tool, run

DAMAGE = {"brace": "[{}]", "quote": "[\"']", "colon": ":"}


def accepted_by_qt6(file: Path) -> bool:
    try:
        return run(*qt_tool("6.8", "qmlformat"), file, check=False, timeout=5).returncode == 0
    except subprocess.TimeoutExpired:  # it loops on some errors
        return False


def rejected_by_qt5(files: list[Path]) -> set[Path]:
    """Qt 5's qmllint is its bare parser."""
    printed = run(*qt_tool("5.15", "qmllint"), *files, check=False).stderr
    return {Path(file) for file in re.findall(r"^(/.*?\.qml):\d+ : ", printed, re.M)}


def check(files: list[Path], modelled: set[Path], work: Path) -> tuple[list[str], list[str]]:
    """Returns lines of figures, and failures."""
    beyond_qt5 = rejected_by_qt5(files)
    valid = [file for file in files if file not in beyond_qt5 or accepted_by_qt6(file)]
    failures = [f"not parsed: {file}" for file in valid if file not in modelled]

    generator = random.Random(1)
    damaged: dict[Path, Path] = {}
    work.mkdir()
    for file in valid:
        text = file.read_text(errors="replace")
        code = re.match(r"\s*(/\*.*?\*/\s*|//[^\n]*\s*)*", text, re.S)  # a licence is not worth damaging
        for kind, pattern in DAMAGE.items():
            places = [found.start() for found in re.compile(pattern).finditer(text, code.end() if code else 0)]
            if places:
                place = generator.choice(places)
                copy = work / f"{kind}{len(damaged)}.qml"
                copy.write_text(text[:place] + text[place + 1:])
                damaged[copy] = file
    refused = {file for file, _, code in model_of(work)[1] if code == "syntax"}
    qt5_refuses = rejected_by_qt5(list(damaged))
    # Where Qt 5 and we differ, or Qt 5 cannot read the original, Qt 6 decides.
    invalid = {copy for copy in qt5_refuses
               if (copy in refused and damaged[copy] not in beyond_qt5) or not accepted_by_qt6(copy)}
    failures += [f"damage accepted: {copy}, from {damaged[copy]}" for copy in sorted(invalid - refused)]
    failures += [f"harmless damage refused: {copy}" for copy in sorted(refused - invalid) if accepted_by_qt6(copy)]
    failures += at_least("valid files", len(valid), 1000) + at_least("invalid copies", len(invalid), 2500)
    return [f"files that Qt's parser accepts: {len(valid)} of {len(files)}; parsed: {len(set(valid) & modelled)}",
            f"damaged copies: {len(damaged)}; Qt rejects {len(invalid)}; we reject {len(invalid & refused)} of those"], failures
