"""Times lint on real applications: uncached, after an edit, and beside qmllint."""
import os
import re
import shutil
import subprocess
import time
from pathlib import Path

from floors import floor, without_change
from project import qt_tool, run
from snapshots import options_for_qmllint
from timing import LAUNCHER, empty_project, empty_run, medians, untimed

INPUTS = (".qml", ".js", ".h", ".hpp", ".cpp", ".cc", ".qrc", ".pro", ".pri", ".cmake", "CMakeLists.txt", "qmldir")
ROOT_OBJECT = rb"(?m)^[A-Z][\w.]* *\{"
QMLLINT_SECONDS = 60


def qmllint_time(project: Path, files: list[Path]) -> str:
    options = options_for_qmllint(project)
    start = time.perf_counter()
    try:
        done = run(*qt_tool("6.12", "qmllint"), "--json", "-", *options, *files, cwd=project, check=False, timeout=QMLLINT_SECONDS)
    except subprocess.TimeoutExpired:
        return f"over {QMLLINT_SECONDS} s"
    return f"{time.perf_counter() - start:.1f} s" if done.stdout else "crashes"


def time_application(original: Path, work: Path, empty: Path) -> None:
    """The edits go to the largest QML file."""
    project = shutil.copytree(original, work / original.name, symlinks=True, ignore=shutil.ignore_patterns(".git"))
    documents = [file for file in sorted(project.rglob("*.qml")) if file.is_file() and re.search(ROOT_OBJECT, file.read_bytes())]
    edited = max(documents, key=lambda file: file.stat().st_size)
    environment = {**os.environ, "JAVA_TOOL_OPTIONS": "-Xmx512m", "XDG_CACHE_HOME": str(work / "cache")}

    def lint(*flags: str) -> None:
        done = run(*LAUNCHER, "lint", *flags, project, check=False, env=environment)  # it may find real bugs
        assert re.search(r"uses: [1-9]", done.stdout), done.stdout + done.stderr

    def add(text: str) -> None:
        edited.write_bytes(re.sub(ROOT_OBJECT, lambda root: root[0] + f"\n{text}{time.time_ns()}\n".encode(), edited.read_bytes(), count=1))

    lint()
    t = medians({"empty": empty_run(empty), "uncached": (untimed, lambda: lint("--force")), "visual": (lambda: add("// "), lint),
                 "other": (lambda: add("property int added"), lint),
                 "floor": floor(work / f"floor-{project.name}", [f"parse\t{edited}", *without_change(project, INPUTS, [])])}, 3)
    cells = [f"{t[name]:.1f} s, {t[name] / t['empty']:.2f}" for name in ("uncached", "visual", "other", "floor")]
    cells += [qmllint_time(project, documents), qmllint_time(project, [edited])]
    print(f"| {project.name} | {len(documents)} | {' | '.join(cells)} |", flush=True)
    shutil.rmtree(project)


def time_applications(folder: Path, work: Path) -> None:
    print("| application | QML files | uncached | after a visual-only edit | after a new property | floor | `qmllint`, all files "
          "| `qmllint`, the edited file |\n|---|---|---|---|---|---|---|---|")
    empty = empty_project(work)
    for project in sorted(folder.iterdir(), key=lambda path: path.name.lower()):
        time_application(project, work, empty)
