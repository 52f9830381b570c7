"""Compares the members in our model with the real engine's meta-objects."""
import re
from collections import Counter
from pathlib import Path

from project import Json, at_least

KINDS = ("properties", "signals", "functions")
SPELLINGS = {"float": "double", "qreal": "double", "QJSValue": "QVariant", "QList<QString>": "QStringList",
             "QList<QVariant>": "QVariantList"}
PUBLIC_CLASSES = ("QQuickItem", "QQuickWindow", "QQmlComponent")


class Engine:
    """What one version of Qt made of some files."""

    def __init__(self, dumps: dict[Path, Json], own_files: list[Path]) -> None:
        self.dumps = dumps
        self.own_text: dict[str, list[str]] = {}
        for file in own_files:
            self.own_text.setdefault(file.stem, []).append(file.read_text(errors="replace"))
        # Qt 5 has no meta-object for the type of a QML file, but it has one for an instance.
        self.ancestry: dict[str, list[str]] = {}
        for dump in dumps.values():
            classes = dump.get("ancestry", [])
            self.ancestry.update((name, classes[i:]) for i, name in enumerate(classes))

    def cpp_type(self, described: Json) -> str | None:
        """What the engine's type should be in C++; None if the dump cannot tell."""
        name: str = described["name"]
        if element := re.fullmatch(r"QQmlListProperty<(.*)>", name):
            inner = self.cpp_type({"name": element[1] + "*", "ancestry": []})
            return f"QList<{inner}>" if inner else None
        if not name.endswith("*"):
            return "int" if described["enum"] else SPELLINGS.get(name, name)
        classes = described["ancestry"] or self.ancestry.get(name[:-1]) or self.ancestry.get(re.sub(r"_QML_\d+\*$", "", name))
        return next((public for public in PUBLIC_CLASSES if public in classes), "QObject") + "*" if classes else None

    def could_be_qts(self, layer: Json) -> bool:
        """Whether Qt has a QML file of this layer's name with all its members, such as a control's."""
        names = [name for kind in KINDS for name in layer[kind]]
        return any(all(name in text for name in names) for text in self.own_text.get(layer["className"].split("_QML")[0], []))


def check(engine: Engine, documents: dict[Path, Json], warnings: list[tuple[Path, str, str]],
          fewest_files: int, fewest_members: int) -> tuple[str, list[str]]:
    """Returns a line of figures, and failures."""
    count: Counter[str] = Counter()
    failures: list[str] = []
    warned = {name for _, message, _ in warnings for name in re.findall(r"'([^']+)'", message)}
    for file, document in documents.items():
        layers = engine.dumps.get(file, {}).get("layers")
        if layers is None:
            continue
        count["files"] += 1
        for kind in KINDS:
            real = {name: member for layer in reversed(layers) for name, member in layer[kind].items()}
            needed = {name for i, layer in enumerate(layers) if i == 0 or not engine.could_be_qts(layer) for name in layer[kind]}
            ours = {member["name"]: member for member in document[kind]}
            count["names"] += len(needed | set(ours))
            strays = (needed - set(ours)) | (set(ours) - set(real))
            count["names matched"] += len(needed | set(ours)) - len(strays)
            failures += [f"{file}: the {kind} differ in {name}" for name in sorted(strays)]
            for name in sorted(set(ours) & set(real)):
                verdict = compare(engine, ours[name], real[name], name in warned)
                count[verdict] += 1
                if verdict == "wrong":
                    failures.append(f"{file}: {name} is {ours[name]}, but the engine says {real[name]}")
    judged = count["exact"] + count["fallback"] + count["wrong"]
    failures += at_least("files created", count["files"], fewest_files) + at_least("members judged", judged, fewest_members)
    if count["exact"] < 0.995 * judged:
        failures.append(f"only {count['exact']} of {judged} types are exact")
    return (f"{count['files']} files; names {count['names matched']} of {count['names']}; types and writability exact "
            f"{count['exact']} of {judged}, fallback with a warning {count['fallback']}, wrong {count['wrong']}, "
            f"not told by the engine {count['untold']}"), failures


def compare(engine: Engine, ours: Json, real: Json, warned: bool) -> str:
    mine = [ours.get("cppType", "void")] + [parameter["cppType"] for parameter in ours.get("parameters", [])]
    theirs = [engine.cpp_type(described) for described in [real["type"], *real.get("parameters", [])]]
    if len(mine) != len(theirs):
        return "wrong"
    differing = [a for a, b in zip(mine, theirs) if b is not None and a != b]
    same_access = ours.get("writable") == real.get("writable")
    if not differing and same_access:
        return "untold" if None in theirs else "exact"
    return "fallback" if warned and differing and all(re.fullmatch(r"QVariant|(QList<)?QObject\*>?", a) for a in differing) else "wrong"
