"""How the benchmark times its cases and prints them."""
import re
import statistics
import time
from pathlib import Path
from typing import Callable

from project import CLI, ROOT, run

MAVEN = ["mvn", "-o", "-q", "generate-sources"]
LAUNCHER = ["sh", str(Path(CLI[2]).with_name("qml2cpp"))]
ROUNDS = 7
Case = tuple[Callable[[], object], Callable[[], object]]


def medians(cases: dict[str, Case], rounds: int = ROUNDS) -> dict[str, float]:
    """Seconds for each case, given as (prepare, act). The cases take turns, so noise hits all alike."""
    times: dict[str, list[float]] = {name: [] for name in cases}
    for _ in range(rounds):
        for name, (prepare, act) in cases.items():
            prepare()
            start = time.perf_counter()
            act()
            times[name].append(time.perf_counter() - start)
    return {name: statistics.median(values) for name, values in times.items()}


def row(case: str, measured: str, ratios: list[float], target: float | None = None, at_least: bool = False) -> None:
    verdict = "|"
    if target:
        met = all(ratio >= target if at_least else ratio <= target for ratio in ratios)
        verdict = f"{'≥' if at_least else '≤'} {target:g} | {'yes' if met else '**no**'}"
    print(f"| {case} | {measured} | {', '.join(f'{ratio:.2f}' for ratio in ratios)} | {verdict} |", flush=True)


def empty_project(work: Path) -> Path:
    (work / ".mvn").mkdir()  # or Maven would take this checkout's JVM options
    (work / "empty").mkdir()
    (work / "empty/pom.xml").write_text(re.sub(r"<build>.*</build>", "", (ROOT / "docs/example/pom.xml").read_text(), flags=re.S))
    return work / "empty"


def untimed() -> None:
    """Prepares a case that needs nothing."""


def empty_run(project: Path) -> Case:
    return untimed, lambda: run(*MAVEN, cwd=project)
