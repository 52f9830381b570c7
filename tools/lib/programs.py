"""Writes small QML programs that send something from C++ along a random chain of routes."""
import random
import re
from pathlib import Path

from routes import IN_QML, IN_SCRIPTS, ON_BACKENDS, ON_BACKENDS_IN_QML, ON_MODELS, ON_ROWS, Route

IMPORTS = 'import QtQuick 2.15\nimport QtQuick.Controls 2.15\nimport QtQml 2.15\nimport QtQml.Models 2.15\nimport Proxies 1.0\nimport "."\n'
NEXT = re.compile(r"NEXT\(")
MAIN = "Item { id: root\n%s\nMEMBERS }"
STARTS = {
    "backend": "function start() { c_backend.open(); NEXT(c_backend) }",
    "row": "function start() { view.itemAt(0).go() }\nRepeater { id: view; model: c_rows; Item { function go() { NEXT(model) } } }",
    "model": "function start() { NEXT(c_rows) }\nRepeater { model: c_rows; Item { } }",
}
LONGEST = 5


class File:
    def __init__(self, name: str) -> None:
        self.name = name
        self.imports: list[str] = []
        self.members: list[str] = []


class Program:
    starts = STARTS
    kinds = ["backend", "backend", "row", "model"]

    def __init__(self, seed: int, directory: Path) -> None:
        self.directory = directory
        self.random = random.Random(seed)
        self.start = self.random.choice(self.kinds)
        self.length = self.random.randint(1, LONGEST)
        self.may_get_lost = self.random.random() < 0.25
        self.routes: list[Route] = []
        directory.mkdir(parents=True)
        self.write(File("Main.qml"), MAIN % self.starts[self.start], "")

    def __str__(self) -> str:
        return f"{self.directory.name} ({self.start}: {', '.join(route.name for route in self.routes)})"

    def is_followed(self) -> bool:
        return all(route.followed for route in self.routes)

    def write(self, file: File, template: str, value: str) -> None:
        text = self.expand(template, value, file).replace("MEMBERS", "\n".join(file.members))
        if file.name.endswith(".qml"):
            pragma, body = ("pragma Singleton\n", text.split("\n", 1)[1]) if text.startswith("pragma") else ("", text)
            text = pragma + IMPORTS + "".join(file.imports) + body
            if pragma:
                with open(self.directory / "qmldir", "a") as qmldir:
                    qmldir.write(f"singleton {file.name.removesuffix('.qml')} 1.0 {file.name}\n")
        (self.directory / file.name).write_text(text + "\n")

    def expand(self, template: str, value: str, file: File) -> str:
        template = template.replace("VALUE", value)
        found = NEXT.search(template)
        if not found:
            return template
        end, depth = found.end(), 1
        while depth:
            depth += {"(": 1, ")": -1}.get(template[end], 0)
            end += 1
        return template[:found.start()] + self.go_on(template[found.end():end - 1], file) + template[end:]

    def endings(self, in_qml: bool) -> list[Route]:
        return {"backend": ON_BACKENDS + ON_BACKENDS_IN_QML * in_qml, "row": ON_ROWS, "model": ON_MODELS}[self.start]

    def choices(self, file: File) -> list[Route]:
        in_qml = file.name.endswith(".qml")
        if len(self.routes) >= self.length:
            return self.endings(in_qml)
        # A model ends in a view, which no script has.
        return IN_SCRIPTS + [route for route in IN_QML if in_qml and not (self.start == "model" and "js" in route.file and "NEXT" in route.text)]

    def go_on(self, value: str, file: File) -> str:
        route = self.random.choice([route for route in self.choices(file) if route.followed or self.may_get_lost])
        self.routes.append(route)
        number = str(len(self.routes))
        statement, members, name, text = (part.replace("#", number) for part in (route.statement, route.members, route.file, route.text))
        file.members.append(self.expand(members, value, file))
        if name:
            file.imports += [f'import "{name}" as Lib{number}\n'] * name.endswith("js")
            self.write(File(name), text, value)
        return self.expand(statement, value, file)
