"""Random changes to a project in a Git repository, as a team makes them between two builds."""
import os
import random
import re
from pathlib import Path
from typing import Callable

from project import ROOT, run

TYPES = ("int", "bool", "double")


class Edits:
    def __init__(self, project: Path, output: Path, chance: random.Random) -> None:
        self.project = project
        self.output = output
        self.qml = project / "qml"
        self.chance = chance
        self.count = 10
        self.damaged: Path | None = None  # the generated file that the last change has overwritten
        (project / "templates").mkdir()
        (project / ".gitignore").write_text("build/\ntarget/\n")
        self.git("init", "--initial-branch=main")
        self.add_page()
        self.add_asset()

    def plan(self, rounds: int) -> list[Callable[[], None]]:
        """Each kind of change once, and then some more rounds of them, in a random order."""
        kinds: list[Callable[[], None]] = [
            self.restyle, self.retype, self.add_page, self.add_asset, self.rename, self.delete, self.restore_old_copy,
            self.change_library, self.change_template, self.switch_branch, self.merge, self.revert_generated_file, self.edit_generated_file]
        return [self.commit, *self.chance.sample(kinds * (rounds + 1), len(kinds) * (rounds + 1))]

    def git(self, *arguments: str, check: bool = True) -> int:
        return run("git", "-c", "user.name=test", "-c", "user.email=test@invalid", "-c", "commit.gpgsign=false", *arguments,
                   cwd=self.project, check=check).returncode

    def number(self) -> int:
        self.count += 1
        return self.count

    def pick(self, pattern: str) -> Path:
        return self.chance.choice(sorted(file for file in self.qml.rglob(pattern) if "build" not in file.relative_to(self.qml).parts))

    def replace(self, file: Path, pattern: str, text: str) -> None:
        file.write_text(re.sub(pattern, text, file.read_text(), count=1))

    def commit(self) -> None:
        self.git("add", "--all")
        self.git("commit", "--allow-empty", "--message=step")

    def restyle(self) -> None:
        self.replace(self.pick("*.qml"), r"width: \d+", f"width: {self.number()}")

    def retype(self, file: Path | None = None) -> None:
        file = file or self.pick("*.qml")
        old = re.findall(r"property (int|bool|double)", file.read_text())[0]
        self.replace(file, f"property {old}", f"property {self.chance.choice([other for other in TYPES if other != old])}")

    def add_page(self) -> None:
        number, folder = self.number(), self.chance.choice(("", "pages", "deep/er"))
        way = os.path.relpath(self.qml, self.qml / folder)
        (self.qml / folder).mkdir(parents=True, exist_ok=True)
        (self.qml / folder / f"Extra{number}.qml").write_text(
            f'import QtQuick 2.15\nimport Kit 1.0\nimport "{way}"\n\n{self.chance.choice(("Item", "Base", "Dial"))} {{\n'
            f"    property int p{number}\n    property alias p{number}0: base.p1\n    width: 1\n    Base {{ id: base }}\n}}\n")

    def add_asset(self) -> None:
        (self.qml / f"Extra{self.number()}.{self.chance.choice(('ogg', 'ico', 'qm', 'PNG', 'svg'))}").write_bytes(self.chance.randbytes(4))

    def rename(self) -> None:
        self.add_asset()
        file = self.pick("Extra*")
        file.rename(file.with_stem(f"Extra{self.number()}"))

    def delete(self) -> None:
        file = self.pick("Extra*")
        if len(list(self.qml.glob("Extra*"))) == 1:
            self.add_asset()
        file.unlink()

    def restore_old_copy(self) -> None:
        """An edit that makes the file no newer."""
        file = self.pick("*.qml")
        before = file.stat()
        self.retype(file)
        os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))

    def change_library(self) -> None:
        self.retype(self.project / "imports/Kit/Dial.qml")

    def change_template(self) -> None:
        bundled = ROOT / "qml2cpp-core/src/main/resources/org/qml2cpp/cpp/templates/wrapper.cpp.ftl"
        (self.project / "templates").mkdir(exist_ok=True)
        (self.project / "templates/wrapper.cpp.ftl").write_text(f"{bundled.read_text()}// {self.number()}\n")

    def generated_files(self) -> dict[Path, bytes]:
        return {file: file.read_bytes() for file in sorted(self.output.rglob("*"))
                if file.is_file() and "/." not in str(file.relative_to(self.project))}

    def revert_generated_file(self) -> None:
        """As partial staging does, or a merge that is resolved with "ours": one file is old, and the rest is fresh."""
        before = self.generated_files()
        self.retype()
        self.add_asset()
        self.build()
        after = self.generated_files()
        file = self.chance.choice([file for file in before if after.get(file, before[file]) != before[file]])
        self.overwrite(file, before[file])

    def edit_generated_file(self) -> None:
        files = self.generated_files()
        file = self.chance.choice([file for file in files if file.suffix != ".manifest"])
        lines = files[file].splitlines(keepends=True)
        del lines[self.chance.choice([number for number, line in enumerate(lines) if number > 0 and line.strip()])]
        self.overwrite(file, b"".join(lines))

    def overwrite(self, file: Path, content: bytes) -> None:
        """Keeps the file's time, so that only its content shows the change."""
        before = file.stat()
        file.write_bytes(content)
        os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
        self.damaged = file

    def build(self) -> None:
        for _ in range(2):  # Make may ask for a second run
            run("cmake", "--build", self.qml / "build", "--target", "resources", check=False)

    def switch_branch(self) -> None:
        """To a branch from an earlier commit, whose output may have been stale even then."""
        self.commit()
        self.git("switch", "--create", f"branch{self.number()}", "HEAD~1")
        (self.project / "templates").mkdir(exist_ok=True)

    def merge(self) -> None:
        """One side retypes a property, and the other adds an alias to it."""
        self.commit()
        side = f"side{self.number()}"
        self.git("switch", "--create", side)
        self.retype(self.qml / "Base.qml")
        self.build()
        self.commit()
        self.git("switch", "-")
        self.add_page()
        self.build()
        self.commit()
        if self.git("merge", "--no-edit", side, check=False) != 0:
            self.commit()  # with the conflict markers in the generated files
