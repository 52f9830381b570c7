"""Checks that the engines refuse each declaration that we refuse for hiding a FINAL property."""
import re
from pathlib import Path

from project import QT_VERSIONS, ROOT, at_least, build_probe, model_of, probe


def write_candidates(work: Path) -> dict[Path, Path]:
    """For each property that an index marks FINAL, a file that declares it again; with the file that lacks the declaration."""
    files = {}
    for major in (5, 6):
        bundled = ROOT / f"qml2cpp-core/src/main/resources/org/qml2cpp/types/qt{major}.index"
        lines = [line.split("\t") for line in bundled.read_text().splitlines()]
        marked = {head.split()[1]: [field.split()[1] for field in fields if re.match(r"[rw]!", field)]
                  for head, *fields in lines if head.startswith("class")}
        exports = [(head.split()[1], *field.split(":", 2))
                   for head, *fields in lines if head.startswith("module") for field in fields if ":" in field]
        for number, (uri, name, version, cpp) in enumerate(exports):
            start = f"import {uri} {version.split('@')[0]}\n{name} {{"
            for index, member in enumerate(marked.get(cpp, [])):
                plain, hiding = work / f"plain{major}x{number}.qml", work / f"hiding{major}x{number}x{index}.qml"
                plain.write_text(start + " }\n")
                hiding.write_text(f"{start} property var {member} }}\n")
                files[hiding] = plain
    return files


def check(work: Path) -> tuple[list[str], list[str]]:
    """Returns lines of figures, and failures."""
    work.mkdir()
    files = write_candidates(work)
    refused = sorted({file for file, message, _ in model_of(work)[1] if "FINAL" in message})
    figures, failures = [], []
    for version in QT_VERSIONS:
        dumps = probe(version, build_probe(version, "metaDump"), [*sorted(set(files.values())), *refused])
        judged = [file for file in refused if dumps.get(files[file])]
        loaded = [file for file in judged if dumps.get(file)]
        failures += [f"Qt {version} loads {file}" for file in loaded] + at_least(f"FINAL properties on Qt {version}", len(judged), 40)
        figures.append(f"Qt {version} FINAL properties: it refuses {len(judged) - len(loaded)} of the {len(judged)} that we refuse and it can judge")
    return figures, failures
