"""Times a JVM that does only the unavoidable work of a run: no analysis and no rendering. Floor.java is that program."""
import shutil
from pathlib import Path

from project import CLI, ROOT, run
from timing import Case

# Those of the launcher.
OPTIONS = ["-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC", "-XX:MaxTenuringThreshold=0", "-XX:-UsePerfData", "-Xlog:disable"]


def floor(work: Path, steps: list[str]) -> Case:
    """It gets an archive of its classes, as the launcher and the step in a CMake build have one."""
    work.mkdir()
    run("jar", "cf", work / "floor.jar", "-C", ROOT / "qml2cpp-core/target/test-classes", "org/qml2cpp/Floor.class")

    def start(option: str) -> None:
        run("java", *OPTIONS, option, "-cp", f"floor.jar:{CLI[2]}", "org.qml2cpp.Floor", input="\n".join(steps), cwd=work)

    def clean() -> None:
        shutil.rmtree(work / "written", ignore_errors=True)
        run("sync")

    start("-XX:ArchiveClassesAtExit=floor.jsa")
    return clean, lambda: start("-XX:SharedArchiveFile=floor.jsa")


def files_under(*directories: Path) -> list[Path]:
    return [file for directory in directories for file in sorted(directory.rglob("*")) if file.is_file() and ".qml2cpp-cache" not in file.parts]


def folders_under(directory: Path) -> list[Path]:
    return [directory, *(path for path in sorted(directory.rglob("*")) if path.is_dir())]


def writing(files: list[Path], project: Path) -> list[str]:
    return [f"write\t./written/{file.relative_to(project)}\t{file.stat().st_size}" for file in files]


def from_cold(project: Path) -> list[str]:
    """Lists the folders of a project that has been generated, parses its QML, and writes files as large as the output's."""
    sources = project / "src/main/qml"
    return ([f"list\t{folder}" for folder in folders_under(sources)] + [f"parse\t{file}" for file in sorted(sources.rglob("*.qml"))]
            + writing(files_under(project / "target", project / "src/main/cpp"), project))


def without_change(sources: Path, endings: tuple[str, ...], outputs: list[Path]) -> list[str]:
    """Looks at the times of the folders, of the inputs with some endings, and of the outputs."""
    inputs = [file for file in files_under(sources) if file.name.endswith(endings)]
    return [f"stat\t{path}" for path in folders_under(sources) + inputs + outputs]


def after_edit(project: Path, edited: Path, rewritten: list[str]) -> list[str]:
    """Finds the edited file, parses it, and writes the outputs that have some names."""
    outputs = files_under(project / "target/generated-sources")
    return ([f"parse\t{edited}"] + without_change(project / "src/main/qml", (".qml", ".js", "qmldir"), outputs)
            + writing([file for file in outputs if file.name in rewritten], project))
