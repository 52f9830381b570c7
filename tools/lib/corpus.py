"""Makes Maven projects of the corpus."""
import re
import shutil
from pathlib import Path

from project import CORPUS, ROOT, corpus_files


def project_of(directory: Path, copies: int, pattern: str = "*") -> Path:
    """A project with the files of the corpus. By default those are its QML, and the thousands of assets and others beside that."""
    corpus_files()
    for copy in range(copies):
        for file in CORPUS.rglob(pattern):
            if file.is_file():
                target = directory / f"src/main/qml/copy{copy}" / file.relative_to(CORPUS)
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(file, target)
    (directory / "pom.xml").write_text(re.sub(r"<module>.*</module>", "", (ROOT / "docs/example/pom.xml").read_text()))
    return directory


def with_context_names(project: Path) -> Path:
    """Gives every root that can have them a backend and a value, and views of a named model one of C++'s."""
    for file in project.rglob("*.qml"):
        text = re.sub(r"(?m)^((?:\w+\.)?(?!Component|ListModel)[A-Z]\w* *\{)", r"\1 function timed() { c_app.start(c_title); return c_app.busy }",
                      file.read_text(encoding="latin-1"), count=1)
        if "plasma" not in str(file):  # whose scripts call methods of their models, which would need annotations
            text = re.sub(r"(?m)^( +model:) [a-z]\w*$", r"\1 c_rows", text)
        file.write_text(text, encoding="latin-1")
    return project
