"""Mistakes to seed in a project. They are found by plain text search, and know nothing of lint.

A name is taken only if the text declares it once and Qt's own types lack it, since a change to any
other may change nothing that the QML uses. A name that two classes share is taken if the QML writes it after the class's name.
"""
import re
from collections import Counter
from pathlib import Path
from typing import Iterator, NamedTuple

from project import ROOT

KINDS = ("renamed property", "renamed method", "renamed signal", "renamed enum key", "renamed role",
         "dropped `Q_INVOKABLE`", "dropped `WRITE`", "dropped parameter", "typo in one use", "renamed `objectName`",
         "renamed member that two classes share", "renamed member that a macro declares")
QT_WORDS = {word for index in (ROOT / "qml2cpp-core/src/main/resources").rglob("qt?.index")
            for word in re.findall(r"\t[wrsm] (\w+)", index.read_text())}
NOT_CODE = re.compile(r'//.*|/\*[\s\S]*?\*/|("(?:\\.|[^"\\\n])*")')


class Mistake(NamedTuple):
    kind: str
    file: Path
    start: int
    end: int
    text: str
    name: str  # what a finding must name


def read(file: Path) -> str:
    return file.read_bytes().decode("latin-1")


def code_in(project: Path, *patterns: str) -> dict[Path, str]:
    """The texts of some files, with spaces for their comments."""
    return {file: NOT_CODE.sub(lambda found: found[1] or " " * len(found[0]), read(file))
            for pattern in patterns for file in sorted(project.rglob(pattern)) if file.is_file()}


class Search:
    def __init__(self, project: Path) -> None:
        self.qml = code_in(project, "*.qml")
        self.cpp = code_in(project, "*.h", "*.cpp")
        self.all_qml = "\n".join(self.qml.values())
        self.in_qml = set(re.findall(r"\b(?:(?<!required )property +\S+|function|signal|id:) +(\w+)", self.all_qml))
        self.properties = self.find(r"Q_PROPERTY\s*\([^()]*?(\w+)\s+(?:READ|MEMBER)\b[^()]*\)")
        self.methods = self.find(r"Q_INVOKABLE\b[^;(){}]*?(\w+)\s*\(([^()]*)\)")
        self.signals = self.within(r"\b(?:signals|Q_SIGNALS)\s*:((?:(?!\b(?:public|private|protected)\b)[^}])*)", r"void\s+(\w+)\s*\(")
        self.keys = self.within(r"\benum\b[^{};]*\{([^{}]*)\}\s*;\s*Q_(?:ENUM|FLAG|DECLARE_FLAGS)", r"(?:(?<=\{)|,)\s*([A-Z]\w*)")
        self.roles = self.within(r"\broleNames\s*\(\s*\)[\w\s]*\{([\s\S]*?\n(?:    )?\}\s*\n)", r'"(\w+)"')
        self.counts = Counter(found[1] for _, found in self.properties + self.methods + self.signals + self.keys + self.roles)

    def find(self, pattern: str) -> list[tuple[Path, re.Match[str]]]:
        return [(file, found) for file, text in self.cpp.items() for found in re.finditer(pattern, text)]

    def within(self, outer: str, inner: str) -> list[tuple[Path, re.Match[str]]]:
        return [(file, found) for file, block in self.find(outer) for found in re.compile(inner).finditer(block.string, *block.span(1))]

    def used(self, declared: list[tuple[Path, re.Match[str]]], use: str) -> Iterator[tuple[Path, re.Match[str]]]:
        for file, found in declared:
            name = found[1]
            if (self.counts[name] == 1 and name not in self.in_qml | QT_WORDS
                    and re.search(use.replace("NAME", name).replace("CAPITAL", name[0].upper() + name[1:]), self.all_qml)):
                yield file, found

    def mistakes(self) -> Iterator[Mistake]:
        notifiers = {found[1] for _, found in self.find(r"\bNOTIFY\s+(\w+)")}
        signals = [(file, found) for file, found in self.signals if found[1] not in notifiers]
        renamed = ((self.properties, r"\.NAME\b|(?m:^)\s*NAME:"), (self.methods, r"\.NAME\("), (signals, r"\bonCAPITAL\b|\.NAME\.connect"),
                   (self.keys, r"\b[A-Z]\w*\.NAME\b"), (self.roles, r"\bmodel\.NAME\b|required property \S+ NAME\b|: *NAME\b"))
        names = set()
        for kind, (declared, use) in zip(KINDS, renamed):
            for file, found in self.used(declared, use):
                names.add(found[1])
                yield Mistake(kind, file, *found.span(1), found[1] + "Renamed", found[1])
        for file, found in self.used(self.methods, r"\.NAME\("):
            if not re.search(r"(?:slots|Q_SLOTS)\s*:(?:(?!\b(?:public|private|protected)\s*:)[\s\S])*$", found.string[:found.start()]):
                yield Mistake(KINDS[5], file, found.start(), found.start() + len("Q_INVOKABLE"), "", found[1])
            if found[2].strip() not in ("", "void") and "=" not in found[2]:
                yield Mistake(KINDS[7], file, *found.span(2), re.sub(r"(^|,)(?:[^,<]|<[^<>]*>)*$", "", found[2], count=1), found[1])
        for file, found in self.used(self.properties, r"\.NAME\s*=[^=]"):
            if "MEMBER" not in found[0] and "WRITE" in found[0]:
                yield Mistake(KINDS[6], file, *found.span(), re.sub(r"WRITE\s+\w+", "", found[0]), found[1])
        sought = {found[1] for _, found in self.find(r'findChild\b[^;"]*"(\w+)"')}
        for file, text in self.qml.items():
            yield from (Mistake(KINDS[8], file, *use.span(1), use[1] + use[1][-1], use[1] + use[1][-1])
                        for use in re.finditer(r"\w\??\.(\w+)", text) if use[1] in names)
            yield from (Mistake(KINDS[9], file, *use.span(1), use[1] + "Renamed", use[1]) for use in re.finditer(r'objectName: *"(\w+)"', text)
                        if use[1] in sought)
        yield from self.shared()
        yield from self.of_macros()

    def shared(self) -> Iterator[Mistake]:
        head = r"\b(?:class|struct)\s+(?:[A-Z_]+\s+)?(\w+)[^;{()]*\{\s*Q_(?:OBJECT|GADGET)"
        declared = [(file, found, re.findall(head, found.string[:found.start()]))
                    for file, found in self.properties + self.methods if self.counts[found[1]] > 1 and found[1] not in QT_WORDS]
        owners = Counter((classes[-1], found[1]) for _, found, classes in declared if classes)
        renamed = {found[1] for _, found in self.find(r"QML_NAMED_ELEMENT\s*\(\s*(\w+)")}  # such a name may be another class's
        for file, found, classes in declared:
            if classes and classes[-1] in renamed and "QML_NAMED_ELEMENT" not in found.string:
                continue
            if classes and owners[classes[-1], found[1]] == 1 and re.search(rf"\b_*(?i:{classes[-1]})\.{found[1]}\b", self.all_qml):
                yield Mistake(KINDS[10], file, *found.span(1), found[1] + "Renamed", found[1])

    def of_macros(self) -> Iterator[Mistake]:
        """A macro counts if its name or its text says that it declares a property."""
        defined = [found[1] for _, found in self.find(r"#\s*define\s+(\w+)\((?:.*\\\r?\n)*.*Q_PROPERTY")]
        macros = "|".join([r"(?!Q_P)[A-Z_]+_PROP(?:ERTY)?[A-Z_]*", *defined])
        types = r"bool|int|uint|float|double|qreal|q?u?int\d+(?:_t)?|long|unsigned|size_t"
        calls = self.find(rf"(?m)^[ \t]*(?:{macros})\s*\((?:[^()]*?,)??\s*(?!(?:{types})\b)([a-z]\w*)\s*[,)].*(?<!\\)(?<!\\\r)$")
        counts = Counter(found[1] for _, found in calls)
        for file, found in calls:
            name = found[1]
            if (counts[name] == 1 and not self.counts[name] and name not in self.in_qml | QT_WORDS
                    and re.search(rf"\.{name}\b(?!\s*\()", self.all_qml)):
                yield Mistake(KINDS[11], file, *found.span(1), name + "Renamed", name)
