"""One JVM for many runs of lint."""
import os
import subprocess
from functools import cache
from pathlib import Path

from project import CLI, ROOT


@cache
def driver(cache_directory: Path) -> subprocess.Popen[str]:
    class_path = f"{CLI[2]}:{ROOT}/qml2cpp-core/target/test-classes"
    return subprocess.Popen(["java", "-Xmx512m", "-XX:TieredStopAtLevel=1", "-cp", class_path, "org.qml2cpp.headers.LintDriver"],
                            stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env={**os.environ, "XDG_CACHE_HOME": str(cache_directory)})


def ask(command: str, directory: Path, cache_directory: Path = ROOT / "target/user-cache") -> list[str]:
    """Each cache directory has a JVM of its own."""
    questions, answers = driver(cache_directory).stdin, driver(cache_directory).stdout
    assert questions and answers
    print(command, directory, file=questions, flush=True)
    lines = []
    while (line := answers.readline()) != "\n":
        if not line:
            raise SystemExit(f"lint died on {directory}")
        lines.append(line.rstrip("\n"))
    return lines
