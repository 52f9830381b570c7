"""One JVM for many runs of lint."""
import subprocess
from functools import cache
from pathlib import Path

from project import CLI, ROOT


@cache
def driver() -> subprocess.Popen[str]:
    class_path = f"{CLI[2]}:{ROOT}/qml2cpp-core/target/test-classes"
    return subprocess.Popen(["java", "-Xmx512m", "-cp", class_path, "org.qml2cpp.headers.LintDriver"],
                            stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def ask(command: str, directory: Path) -> list[str]:
    questions, answers = driver().stdin, driver().stdout
    assert questions and answers
    print(command, directory, file=questions, flush=True)
    lines = []
    while (line := answers.readline()) != "\n":
        if not line:
            raise SystemExit(f"lint died on {directory}")
        lines.append(line.rstrip("\n"))
    return lines
