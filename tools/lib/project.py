"""Where things are, and how the tools run the generator, CMake and Qt."""
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

Json = dict[str, Any]

ROOT = Path(__file__).resolve().parents[2]
CORPUS = ROOT / ".corpus"
CLI = ["java", "-jar", str(ROOT / "qml2cpp-core/target/qml2cpp-cli.jar")]
# A sample leaves out Qt 6.4, which the test command does not install.
QT_VERSIONS = ("5.15", "6.8", "6.12") if "--sample" in sys.argv else ("5.15", "6.4", "6.8", "6.12")
OFFSCREEN = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "QT_QUICK_BACKEND": "software",
             "QML_DISABLE_DISK_CACHE": "1", "LC_ALL": "C.UTF-8"}


def run(*command: str | Path, check: bool = True, **options: Any) -> subprocess.CompletedProcess[str]:
    """Runs a command, and shows what it printed only if it fails. One that hangs raises an exception."""
    options.setdefault("timeout", 1800)
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, errors="replace", **options)
    if check and done.returncode != 0:
        raise SystemExit(f"{' '.join(map(str, command))} failed:\n{done.stdout[-6000:]}{done.stderr[-6000:]}")
    return done


def fresh_directory(name: str) -> Path:
    directory = ROOT / "target" / name
    shutil.rmtree(directory, ignore_errors=True)
    directory.mkdir(parents=True)
    return directory


def corpus_files() -> list[Path]:
    run(ROOT / "tools/fetch-corpus")
    return sorted(CORPUS.rglob("*.qml"))


def with_qt(version: str) -> list[str]:
    """The start of a command that runs with one version of Qt."""
    return [str(ROOT / "tools/with-qt"), version]


def qt_directory(version: str, name: str) -> Path:
    """One of the directories that qmake knows, such as QT_INSTALL_QML."""
    return Path(run(*qt_tool(version, "qmake"), "-query", name).stdout.strip())


def at_least(what: str, count: int, minimum: int) -> list[str]:
    """A failure if a check has looked at too little to mean anything."""
    return [f"only {count} {what}, where at least {minimum} are expected"] if count < minimum else []


def qt_tool(version: str, name: str) -> list[str]:
    return [*with_qt(version), name]


def configure(source: Path, build: Path, version: str, *definitions: str) -> None:
    """Configures a CMake project under the strict flags."""
    run(*with_qt(version), "cmake", "-GNinja", "-C", ROOT / "src/it/shared/strict.cmake",
        *(f"-D{definition}" for definition in definitions), "-S", source, "-B", build)


def build_probe(version: str, name: str) -> Path:
    """Builds one of the programs in tools/probes. The tools share the build directory."""
    build = ROOT / f"target/probes/qt{version}"
    configure(ROOT / "tools/probes", build, version)
    run(*with_qt(version), "cmake", "--build", build, "--target", name)
    return build / name


def compile_command(build: Path, file: str) -> list[str]:
    """The command with which a build that exports its commands compiles a file."""
    return shlex.split(next(entry["command"] for entry in json.loads((build / "compile_commands.json").read_text()) if entry["file"].endswith(file)))


def model_of(sources: Path, *flags: str) -> tuple[dict[Path, Json], list[tuple[Path, str, str]]]:
    """The generator's model of each file, and its diagnostics as (file, message, code)."""
    done = run(*CLI, "model", "--source-directory", sources, *flags, check=False)
    found = re.findall(r"^(/.*?):\d+:\d+: (?:error|warning): (.*) \[([a-z-]+)\]$", done.stderr, re.M)
    documents = {sources / document["source"]: document for document in json.loads(done.stdout)["documents"]}
    return documents, [(Path(file), message, code) for file, message, code in found]


def probe(version: str, program: Path, files: list[Path], environment: dict[str, str] = OFFSCREEN) -> dict[Path, Json]:
    """Runs a probe over third-party QML, without a network. A file that kills it alone has no result."""
    results: dict[Path, Json] = {}
    isolation = ["unshare", "-n"] if os.geteuid() == 0 else ["unshare", "-rn"]
    run(*isolation, "true")
    home = program.parent / "home"  # some of that QML stores settings
    while files:
        done = run(*isolation, *with_qt(version), "timeout", "120", program, check=False, env={**environment, "HOME": str(home)},
                   input="".join(f"{file}\n" for file in files))
        lines = [json.loads(line) for line in done.stdout.splitlines() if line.startswith("{")]
        results.update(zip(files, lines))
        files = files[max(1, len(lines)):]  # what killed it may be an earlier file's doing, so try that one afresh
    return results
