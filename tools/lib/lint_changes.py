"""Lists what two builds of lint say differently about the same projects."""
import json
import subprocess
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from project import run

SECONDS = 120


@dataclass(frozen=True)
class Outcome:
    counts: Counter[str]
    findings: Counter[str]


def lint(jar: Path, project: Path, report: Path) -> Outcome:
    """A run that gives no report has that as its one finding, so that it never looks like a clean project."""
    report.unlink(missing_ok=True)
    try:
        done = run("java", "-Xmx512m", "-XX:TieredStopAtLevel=1", "-jar", jar, "lint", f"--report={report}", project, check=False, timeout=SECONDS)
    except subprocess.TimeoutExpired:
        return Outcome(Counter(), Counter([f"no report within {SECONDS} s"]))
    if not report.exists():
        return Outcome(Counter(), Counter([f"no report, and the status {done.returncode}: {done.stderr.strip()[-200:]}"]))
    said = json.loads(report.read_text())
    findings = ("{file}:{line}:{column}: {severity}: {message} [{code}]".format(**found) for found in said["diagnostics"])
    return Outcome(Counter(said["uses"]) + Counter(said["uncheckedByReason"]), Counter(findings))


def changes(before: Outcome, after: Outcome) -> list[str]:
    counts = [f"{name}: {before.counts[name]} -> {after.counts[name]}"
              for name in sorted(before.counts | after.counts) if before.counts[name] != after.counts[name]]
    gone, new = before.findings - after.findings, after.findings - before.findings
    failures = [f"both: {line}" for line in before.findings & after.findings if line.startswith("no report")]
    findings = [f"{sign} {line}" for sign, lines in (("-", gone), ("+", new)) for line in lines.elements()]
    return failures + counts + sorted(findings, key=lambda line: line[2:])


def compare(earlier: Path, current: Path, projects: list[Path], work: Path) -> None:
    changed = 0
    for project in projects:
        with ThreadPoolExecutor() as pool:
            before, after = pool.map(lint, (earlier, current), (project, project), (work / "earlier.json", work / "current.json"))
        lines = changes(before, after)
        changed += bool(lines)
        print("".join(f"{project.name}: {line}\n" for line in lines), end="", flush=True)
    print(f"{len(projects) - changed} of {len(projects)} projects have the same report")
