"""Writes small projects in which several modules and directories offer a type of one name."""
import random
from pathlib import Path

# Thing is nobody else's. The others are Qt's too: QtQuick has Text, re-exports Timer, and gets the rest from a style.
NAMES = ("Thing", "Thing", "Text", "Timer", "Button", "Button", "SearchField", "IconLabel")
QT_IMPORTS = ("QtQuick 2.15", "QtQml 2.15", "QtQuick.Window 2.15", "QtQuick.Controls 2.15", "QtQuick.Controls 2.15",
              "QtQuick.Controls.Material 2.15", "QtQuick.Templates 2.15")


class Layout:
    """Its main file extends the contested type. Each candidate has a property that says where it is from."""

    def __init__(self, seed: int, root: Path) -> None:
        self.random = random.Random(seed)
        self.root = root
        self.name = self.random.choice(NAMES)
        self.is_versioned = self.random.random() < 0.65  # Qt 5 loads no other
        # An engine keeps each module by its URI, so no two layouts share one.
        self.modules = [f"M{seed}{letter}" for letter in "abcd"]
        for index, module in enumerate(self.modules):
            self.write_module(module, self.modules[index + 1:])
        home = self.random.choice([f"app{seed}"] * 4 + [self.modules[0]])
        if not (root / home).exists():
            self.write_directory(home)
        self.write_directory(f"dir{seed}")
        self.main = root / home / "Main.qml"
        self.write_main([f'"../dir{seed}"', f'"../{self.modules[1]}"'])

    def __str__(self) -> str:
        return str(self.main)

    def write_type(self, directory: str, file: str) -> None:
        (self.root / directory).mkdir(parents=True, exist_ok=True)
        (self.root / directory / f"{file}.qml").write_text(f"import QtQml 2.15\nQtObject {{ property int from_{directory}_{file} }}\n")

    def entry(self, directory: str) -> list[str]:
        """One of the ways in which a qmldir lists the type, or does not."""
        kind = self.random.choice(["absent", "absent", "listed", "listed", "listed", "renamed", "later", "internal", "unlisted"])
        if kind != "absent":
            self.write_type(directory, self.name)
        if kind == "renamed":
            self.write_type(directory, "Renamed")
        return {"listed": [f"{self.name} 1.0 {self.name}.qml"], "renamed": [f"{self.name} 1.0 Renamed.qml"],
                "later": [f"{self.name} 1.1 {self.name}.qml"], "internal": [f"internal {self.name} {self.name}.qml"]}.get(kind, [])

    def write_module(self, module: str, later: list[str]) -> None:
        self.write_type(module, "Other")
        imported = self.random.sample(later, self.random.randint(0, min(2, len(later))))
        ending = "" if self.is_versioned else self.random.choice(["", " auto", " 1.0"])
        lines = [f"module {module}", "Other 1.0 Other.qml", "Other 1.1 Other.qml", *self.entry(module),
                 *(f"import {other}{ending}" for other in imported)]
        (self.root / module / "qmldir").write_text("\n".join(lines) + "\n")

    def write_directory(self, directory: str) -> None:
        self.write_type(directory, "Other")
        lines = self.entry(directory)
        if lines and self.random.random() < 0.6:
            (self.root / directory / "qmldir").write_text(lines[0] + "\n")

    def write_main(self, directories: list[str]) -> None:
        own = [f"{module} {self.random.choice(['1.0', '1.0', '1.1'])}" for module in self.modules]
        chosen = self.random.choices(own * 2 + list(QT_IMPORTS) + directories, k=self.random.randint(1, 5))
        # Where a file imports one of Qt's modules twice, Qt 6.8 takes now the first place and now the second.
        chosen = [target for index, target in enumerate(chosen) if target not in QT_IMPORTS or target not in chosen[:index]]
        qualifier = self.random.choice(["", "", "", "Q"])
        lines = []
        for target in chosen:
            has_version = self.is_versioned or self.random.random() < 0.3
            is_qualified = qualifier and self.random.random() < 0.8
            lines.append(f"import {target if has_version else target.split()[0]}" + (f" as {qualifier}" if is_qualified else ""))
        self.main.write_text("\n".join(lines) + f"\n{qualifier}{'.' * bool(qualifier)}{self.name} {{ }}\n")
