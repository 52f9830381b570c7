"""Compares discovered roles with those of real ListModels.

In a copy of the corpus, each view whose model is a ListModel with ListElements gets a context name
as its model instead. The engine loads the ListModel alone, and says which roles it has.
"""
import re
import shutil
from pathlib import Path
from typing import Iterator

from project import CORPUS, at_least, model_of, probe

EXPLAINED = Path(__file__).with_name("explained-roles.tsv")


def block_at(text: str, start: int) -> str:
    """The object that starts here, to its closing brace."""
    depth = 0
    for token in re.compile(r'"(?:\\.|[^"\\])*"|//[^\n]*|[{}]').finditer(text, start):
        depth += {"{": 1, "}": -1}.get(token[0], 0)
        if token[0] == "}" and depth == 0:
            return text[start:token.end()]
    return ""


def list_models(file: Path, text: str) -> Iterator[tuple[re.Match[str], str]]:
    """Each binding of a model to a ListModel, with a QML object that is that model."""
    blocks = [block_at(text, found.start()) for found in re.finditer(r"\bListModel\s*\{", text)]
    for binding in re.finditer(r"\bmodel\s*:\s*(\w+)(\s*\{|[ \t]*(?=[;}\n]))", text):
        name, inline = binding[1], "{" in binding[2]
        typed = re.search(rf"\b([A-Z]\w*)\s*\{{\s*id\s*:\s*{name}\b", text)
        type_name = name if inline else typed[1] if typed else ""
        if type_name == "ListModel" or not type_name:
            by_id = [block for block in blocks if re.search(rf"\bid\s*:\s*{name}\b", block)]
            model = block_at(text, binding.start(1)) if inline else "".join(by_id[:1])
            if "ListElement" in model:
                yield binding, model
        elif any(re.search(r"^ListModel\s*\{.*ListElement", other.read_text(), re.M | re.S)
                 for other in file.parent.rglob(f"{type_name}.qml")):
            yield binding, f"{type_name} {{ }}"


def check(files: list[Path], meta_dump: Path, work: Path) -> tuple[list[str], list[str]]:
    """Returns lines of figures, and failures."""
    shutil.copytree(CORPUS, work, ignore=lambda directory, names: [
        name for name in names if not name.endswith((".qml", ".js", "qmldir")) and not Path(directory, name).is_dir()])
    views: dict[Path, tuple[Path, str]] = {}
    for original in files:
        file = work / original.relative_to(CORPUS)
        text = re.sub(r"^\s*//.*|(?s:^\s*/\*.*?\*/)", "", file.read_text(errors="replace"), flags=re.M)
        imports = "".join(re.findall(r"^import .*\n", text, re.M))
        for binding, model in reversed(list(list_models(original, text))):
            name = f"c_probe{len(views)}"
            alone = file.with_name(f"{name}.qml")
            alone.write_text(imports + model)
            views[alone] = (file, name)
            rest = f"; property var was{name}: {binding[1]}{binding[2]}" if "{" in binding[2] else ""
            text = f"{text[:binding.start()]}model: {name}{rest}{text[binding.end():]}"
            file.write_text(text)
    real = probe("5.15", meta_dump, list(views))
    documents = model_of(work)[0]
    explained = {tuple(line.split("\t")[:2]) for line in EXPLAINED.read_text().splitlines() if not line.startswith("#")}
    compared = found = 0
    others: list[tuple[str, str]] = []
    failures: list[str] = []
    for alone, (file, name) in views.items():
        roles = real.get(alone, {}).get("roles")
        models = [model for model in documents.get(file, {}).get("models", []) if model["name"] == name]
        if not models:
            failures.append(f"{file}: the model of a view was not found to be one")
        elif roles:
            compared += 1
            discovered = [role["name"] for role in models[0]["roles"]]
            found += len(discovered)
            others += [(file.name, role) for role in discovered if role not in roles]
    failures += [f"{file}: '{role}' is no role of the ListModel" for file, role in others if (file, role) not in explained]
    failures += at_least("views compared", compared, 25) + at_least("roles discovered", found, 65)
    return [f"views with a ListModel: {compared} of {len(views)} compared; roles discovered {found}; "
            f"among the real roles {found - len(others)}; explained {sum(other in explained for other in others)}"], failures
