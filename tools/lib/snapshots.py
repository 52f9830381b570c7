"""Checks out one commit of someone's project, and gives what lint and qmllint find in it."""
import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

from project import qt_tool, run

# Of an image, a font or a translation only the name matters.
NOT_READ = re.compile(r"(?i)\.(png|jpe?g|gif|svg|webp|ico|icns|ttf|otf|woff2?|ts|po|qm|wav|mp[34]|ogg|pdf|zip|gz|a|so|dll|lib|exe|bin|json|html|md)$")


class Finding(NamedTuple):
    file: str
    message: str
    code: str
    line: str
    column: int


def check_out(clone: Path, commit: str, work: Path) -> Path:
    """A commit is written once. A file that a partial clone lacks is empty."""
    tree = work / run("git", "-C", clone, "rev-parse", commit).stdout.strip()
    if tree.exists():
        return tree
    work.mkdir(parents=True, exist_ok=True)
    draft = Path(tempfile.mkdtemp(dir=work))
    with subprocess.Popen(["git", "-C", clone, "cat-file", "--batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as git:
        assert git.stdin and git.stdout
        for entry in filter(None, run("git", "-C", clone, "ls-tree", "-rz", commit).stdout.split("\0")):
            mode, kind, blob, name = entry.replace("\t", " ", 1).split(" ", 3)
            if kind != "blob" or ".." in Path(name).parts:
                continue
            content = b""
            if not NOT_READ.search(name) or mode == "120000":
                git.stdin.write(f"{blob}\n".encode())
                git.stdin.flush()
                header = git.stdout.readline().split()
                content = b"" if header[-1] == b"missing" else git.stdout.read(int(header[-1]) + 1)[:-1]
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            if mode == "120000" and content:
                (draft / name).symlink_to(content.decode())
            else:
                (draft / name).write_bytes(content)
    try:
        draft.rename(tree)
    except OSError:  # one fix may be the parent of another
        shutil.rmtree(draft)
    return tree


def finding(tree: Path, file: str, line: int, column: int, message: str, code: str) -> Finding:
    lines = (tree / file).read_text(errors="replace").split("\n") if (tree / file).is_file() else []
    return Finding(file, message, code, lines[line - 1] if 0 < line <= len(lines) else "", column)


def lint(jar: Path, tree: Path) -> list[Finding]:
    """Its errors and warnings."""
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "report.json"
        run("java", "-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jar, "lint", f"--report={report}", tree,
            check=False, timeout=120)
        return [finding(tree, each["file"], each["line"], each["column"], each["message"], each["code"])
                for each in json.loads(report.read_text())["diagnostics"] if each["severity"] != "note"]


def reports_of_qmllint(tree: Path, options: list[str], files: list[Path]) -> list[dict[str, Any]]:
    """One for each file. A crash of qmllint loses all of them, so the files are then taken in halves."""
    done = run(*qt_tool("6.12", "qmllint"), "--json", "-", *options, *files, cwd=tree, check=False)
    if done.stdout:
        return list(json.loads(done.stdout)["files"])
    if len(files) < 2 and options:  # it crashes on some files only when it has the .qrc files
        return reports_of_qmllint(tree, [], files)
    if len(files) < 2:
        print("qmllint crashes on", *files, file=sys.stderr)
        return []
    middle = len(files) // 2
    return reports_of_qmllint(tree, options, files[:middle]) + reports_of_qmllint(tree, options, files[middle:])


def options_for_qmllint(tree: Path) -> list[str]:
    """The .qrc files, and an import path for each qmldir that names a module."""
    roots = set()
    for qmldir in tree.rglob("qmldir"):
        uri = re.search(r"(?m)^module\s+(\S+)", qmldir.read_text(errors="replace")) if qmldir.is_file() else None
        roots |= {qmldir.parents[min(uri[1].count(".") + 1, len(qmldir.relative_to(tree).parts) - 1)]} if uri else set()
    options = [word for root in sorted(roots) for word in ("-I", str(root))]
    return options + [word for qrc in sorted(tree.rglob("*.qrc")) for word in ("--resource", str(qrc))]


def qmllint(tree: Path) -> list[Finding]:
    """Its warnings, without a build."""
    options = options_for_qmllint(tree)
    files = [file.relative_to(tree) for file in sorted(tree.rglob("*.qml")) if file.is_file()]
    return [finding(tree, str((tree / file["filename"]).relative_to(tree)), each.get("line", 0), each.get("column", 1),
                    each["message"], each.get("id", ""))
            for file in reports_of_qmllint(tree, options, files) for each in file["warnings"] if each["type"] in ("warning", "critical")]
