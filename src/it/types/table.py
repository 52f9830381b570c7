"""Writes the QML and the checks that send every type along every route between QML and C++.

Each type has two values. QML starts with the first, and C++ sends the second.
"""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable


@dataclass(frozen=True)
class Type:
    name: str
    qml: str
    cpp: str
    in_qml: tuple[str, str]
    in_cpp: tuple[str, str]
    is_object: bool = False
    is_list: bool = False

    def sample(self, which: int) -> str:
        return self.in_qml[which] if self.is_list else f"samples.sample{self.name}{which}"

    def value(self, which: int) -> str:
        return f"sample{self.name}({which})"

    def as_list(self) -> "Type":
        cpp = {"QString": "QStringList", "QVariant": "QVariantList"}.get(self.cpp, f"QList<{self.cpp}>")
        a, b = self.sample(0), self.sample(1)
        x, y = self.value(0), self.value(1)
        in_cpp = (f"{cpp}({{ {x}, {y} }})", f"{cpp}({{ {y}, {x}, {y} }})")
        in_qml = (f"[{a}, {b}]", f"[{b}, {a}, {b}]")
        return Type(f"{self.name}List", f"list<{self.qml}>", cpp, in_qml, in_cpp, self.is_object, True)


def value(qml: str, cpp: str, first: str, second: str, factory: str = "") -> Type:
    """A type whose values both languages make from the same arguments."""
    in_qml = (f"{factory}({first})", f"{factory}({second})")
    return Type(qml.capitalize(), qml, cpp, in_qml, (f"{cpp}({first})", f"{cpp}({second})"))


def text(qml: str, cpp: str, first: str, second: str) -> Type:
    in_cpp = (f'{cpp}("{first}"_q)', f'{cpp}("{second}"_q)')
    return Type(qml.capitalize(), qml, cpp, (f'"{first}"', f'"{second}"'), in_cpp)


def pointer(qml: str, cpp: str, body: str = "") -> Type:
    in_cpp = (f'object<{cpp}>("sample{qml}0")', f'object<{cpp}>("sample{qml}1")')
    return Type(qml, qml, f"{cpp} *", (f"{qml} {{ {body} }}",) * 2, in_cpp, is_object=True)


ONES, TWOS = (", ".join(str(step * i) for i in range(16)) for step in (1, 2))
SINGLES = [
    value("int", "int", "1", "-2"),
    value("bool", "bool", "true", "false"),
    value("real", "double", "1.5", "-0.1"),
    value("double", "double", "1e100", "3"),
    text("string", "QString", "a", "größe 名"),
    text("url", "QUrl", "file:///a", "qrc:/b?c"),
    text("color", "QColor", "#ff0000", "#8000ff00"),
    Type("Date", "date", "QDateTime", ("new Date(1000)", "new Date(1582934400123)"), ("at(1000)", "at(1582934400123)")),
    Type("Font", "font", "QFont", ("Qt.font({ pixelSize: 9 })", "Qt.font({ pixelSize: 31 })"), ("font(0)", "font(1)")),
    value("point", "QPointF", "1, 2", "3.5, -4", "Qt.point"),
    value("size", "QSizeF", "1, 2", "3.5, 4", "Qt.size"),
    value("rect", "QRectF", "1, 2, 3, 4", "0.5, 6, 7, 8", "Qt.rect"),
    value("vector2d", "QVector2D", "1, 2", "3, 4", "Qt.vector2d"),
    value("vector3d", "QVector3D", "1, 2, 3", "4, 5, 6", "Qt.vector3d"),
    value("vector4d", "QVector4D", "1, 2, 3, 4", "5, 6, 7, 8", "Qt.vector4d"),
    value("quaternion", "QQuaternion", "1, 2, 3, 4", "5, 6, 7, 8", "Qt.quaternion"),
    value("matrix4x4", "QMatrix4x4", ONES, TWOS, "Qt.matrix4x4"),
    Type(
        "Var",
        "var",
        "QVariant",
        ('({ a: [1, "b"] })', "[2.5, { c: true }]"),
        ('map("a", list(1, "b"_q))', 'list(2.5, map("c", true))'),
    ),
    Type("Variant", "variant", "QVariant", ("7", '"seven"'), ("QVariant(7)", 'QVariant("seven"_q)')),
    pointer("QtObject", "QObject"),
    pointer("Item", "QQuickItem"),
    pointer("Window", "QQuickWindow"),
    pointer("Component", "QQmlComponent", "Item { }"),
    pointer("Timer", "QObject"),
    pointer("Part", "QQuickItem"),
]
TYPES = SINGLES + [single.as_list() for single in SINGLES]


@dataclass
class Page:
    """One QML file, the subclass of its wrapper, and the checks on it."""

    name: str
    annotations: list[str] = field(default_factory=list)
    members: list[str] = field(default_factory=list)
    inner: list[str] = field(default_factory=list)
    overrides: list[str] = field(default_factory=list)
    backend: list[str] = field(default_factory=list)
    before: list[str] = field(default_factory=list)
    checks: list[str] = field(default_factory=list)

    def add(self, route: Callable[["Page", Type], None], t: Type) -> None:
        self.checks.append("[&] {")  # one large function takes minutes to compile under the sanitizer
        route(self, t)
        self.checks.append("}();")

    def in_cpp(self, t: Type, route: str, expression: str, which: int) -> None:
        self.checks.append(f'table.inCpp("{t.qml}, {route}", {expression} == {t.value(which)});')

    def in_qml(self, t: Type, route: str, description: str, which: int) -> None:
        self.checks.append(f'table.inQml("{t.qml}, {route}", {description}, "{t.sample(which)}");')

    def seen(self, t: Type, route: str, script: str, which: int) -> None:
        self.in_qml(t, route, f'table.describe("{script}")', which)

    def run(self, script: str) -> None:
        self.checks.append(f'table.run("{script}");')


def properties(page: Page, t: Type) -> None:
    n, first, second = t.name, t.sample(0), t.value(1)
    page.members += [
        f"property {t.qml} own{n}; own{n}: {first}",
        f"property {t.qml} early{n}; early{n}: {first}",
        f"property {t.qml} needed{n}; required needed{n}" if t.is_list and t.is_object else f"required property {t.qml} needed{n}",
        f"property alias alias{n}: child.aliased{n}",
    ]
    page.inner += [f"property {t.qml} inner{n}; inner{n}: {first}", f"property {t.qml} aliased{n}; aliased{n}: {first}"]
    page.overrides.append(f"{t.cpp} initialValueForNeeded{n}() override {{ return {second}; }}")
    page.before.append(f'page.setEarly{n}({second}); table.inCpp("{t.qml}, held", page.early{n}() == {second});')
    page.seen(t, "before the load", f"early{n}", 1)
    page.seen(t, "required", f"needed{n}", 1)
    for route, holder, stem, script in (
        ("property", "page", "own", "own"),
        ("alias", "page", "alias", "child.aliased"),
        ("reference", "page.childRef()", "inner", "child.inner"),
    ):
        page.in_cpp(t, f"{route} read", f"{holder}.{stem}{n}()", 0)
        page.checks.append(f"{holder}.set{stem.capitalize()}{n}({second});")
        page.seen(t, f"{route} write", f"{script}{n}", 1)
        page.in_cpp(t, f"{route} read back", f"{holder}.{stem}{n}()", 1)


def signals(page: Page, t: Type) -> None:
    n = t.name
    page.members.append(f"@Cpp {{ ignore: true }} property {t.qml} passed{n}")
    for declarations in (page.members, page.inner):
        declarations.append(f"signal sent{n}(v: {t.qml})" if t.is_list else f"signal sent{n}({t.qml} v)")
    page.overrides.append(f"{t.cpp} got{n} {{}}; void sent{n}({t.cpp} v) override {{ got{n} = v; }}")
    page.checks.append(f"page.childRef().onSent{n}(&page, [&page]({t.cpp} v) {{ page.got{n} = v; }});")
    for route, script, which in (("", "", 0), ("reference's ", "child.", 1)):
        # Qt takes no array for a list of objects.
        page.run(f"passed{n} = {t.sample(which)}; {script}sent{n}(passed{n})")
        page.in_cpp(t, f"{route}signal argument", f"page.got{n}", which)


def functions(page: Page, t: Type) -> None:
    n = t.name
    typed = "" if t.qml == "var" else f": {t.qml}"  # Qt 5 cannot spell that one
    declarations = [
        f"function take{n}(v{typed}): string {{ return describe(v) }}",
        f"function give{n}(){typed} {{ return {t.sample(0)} }}",
        f"function echo{n}(v{typed}){typed} {{ return v }}",
    ]
    page.members += declarations
    page.inner += declarations
    for route, holder in (("", "page"), ("reference's ", "page.childRef()")):
        page.in_qml(t, f"{route}function argument", f"{holder}.take{n}({t.value(1)})", 1)
        page.in_cpp(t, f"{route}function result", f"{holder}.give{n}()", 0)
        page.in_cpp(t, f"{route}argument as result", f"{holder}.echo{n}({t.value(1)})", 1)


def provided(page: Page, t: Type) -> None:
    n, first, second = t.name, t.sample(0), t.value(1)
    page.annotations += [
        f'@CppContext {{ name: "c_value{n}"; type: "{t.qml}" }}',
        f'@CppContext {{ name: "c_store.stored{n}"; type: "{t.qml}" }}',
        f'@CppContext {{ name: "c_store.swap{n}"; signature: "(v: {t.qml}): {t.qml}" }}',
        f'@CppContext {{ name: "c_store.told{n}"; signature: "(v: {t.qml})" }}',
    ]
    page.inner.append(f'@CppRole {{ name: "role{n}"; type: "{t.qml}" }}')
    page.members += [
        f"function uses{n}() {{ return [c_value{n}, c_store.stored{n}, c_store.swap{n}(0)] }}",
        f"Connections {{ target: c_store; function onTold{n}(v) {{ heard = describe(v) }} }}",
    ]
    page.overrides.append(f"{t.cpp} initialValueForValue{n}() override {{ return {second}; }}")
    parameter = t.cpp if t.cpp in ("int", "bool", "double") or t.cpp.endswith("*") else f"const {t.cpp} &"
    page.backend.append(
        f"{t.cpp} got{n} {{}}; {t.cpp} swap{n}({parameter} v) override {{ got{n} = v; return {second}; }}"
    )

    page.seen(t, "first context value", f"c_value{n}", 1)
    page.checks.append(f"page.setValue{n}({t.value(0)});")
    page.seen(t, "context value", f"c_value{n}", 0)
    page.in_cpp(t, "context value read back", f"page.value{n}()", 0)

    page.checks.append(f"store.setStored{n}({second});")
    page.seen(t, "backend property read", f"c_store.stored{n}", 1)
    page.run(f"c_store.stored{n} = {first}")
    page.in_cpp(t, "backend property write", f"store.stored{n}()", 0)
    page.seen(t, "backend result", f"c_store.swap{n}({first})", 1)
    page.in_cpp(t, "backend argument", f"store.got{n}", 0)
    page.checks.append(f"Q_EMIT store.told{n}({second});")
    page.in_qml(t, "backend signal", "page.heard()", 1)

    page.checks.append(f"rows.setRole{n}(0, {second});")
    page.seen(t, "role in a delegate", f"view.itemAt(0).row.role{n}", 1)
    page.seen(t, "role from get()", f"c_rows.get(0).role{n}", 1)
    page.run(f"view.itemAt(0).row.role{n} = {first}")
    page.in_cpp(t, "role written by a delegate", f"rows.at(0).role{n}", 0)
    page.run(f"c_rows.setProperty(0, 'role{n}', {t.sample(1)})")
    page.in_cpp(t, "role from setProperty()", f"rows.at(0).role{n}", 1)
    page.run(f"c_rows.insert(0, {{ role{n}: {first} }})")
    page.in_cpp(t, "role from insert()", f"rows.at(0).role{n}", 0)


def write(page: Page, inner: str) -> None:
    lines = [
        "import QtQuick 2.15; import QtQuick.Window 2.15; import 'describe.js' as Described",
        *page.annotations,
        "Item {",
        "@Cpp { ignore: true } property QtObject samples: theSamples",
        "@Cpp { ignore: true } function describe(v) { return Described.describe(v) }",
        *page.members,
        inner.replace("...", "\n".join(page.inner)),
        "}",
    ]
    Path(f"src/main/qml/{page.name}.qml").write_text("\n".join(lines) + "\n", "utf-8")
    for part in ("overrides", "before", "checks"):
        Path(f"test/{page.name}.{part}.inc").write_text("\n".join(getattr(page, part)) + "\n", "utf-8")


def write_store(page: Page) -> None:
    lines = ["#pragma once", '#include "../../../test/samples.h"', '#include "storeGenerated.h"']
    lines += ["struct Store : StoreGenerated {", *page.backend, "};"]
    Path("src/main/cpp").mkdir(exist_ok=True)
    Path("src/main/cpp/store.h").write_text("\n".join(lines) + "\n", "utf-8")


def main() -> None:
    samples = [f"property {t.qml} sample{t.name}{i}: {t.in_qml[i]}" for t in SINGLES for i in (0, 1)]
    header = "import QtQuick 2.15; import QtQuick.Window 2.15\n@Cpp { ignore: true }\nQtObject {\n"
    Path("src/main/qml/Samples.qml").write_text(header + "\n".join(samples) + "\n}\n", "utf-8")

    values = [f"inline {t.cpp} sample{t.name}(int second) {{ return second ? {t.in_cpp[1]} : {t.in_cpp[0]}; }}" for t in TYPES]
    Path("test/values.inc").write_text("\n".join(values) + "\n", "utf-8")

    # Qt 5 can declare a list only as a property of objects, and Qt 6.4 not in a signal.
    everywhere, qt6, qt65, from_cpp = Page("Declared"), Page("DeclaredInQt6"), Page("Signalled"), Page("Provided")
    for t in TYPES:
        (qt6 if t.is_list and not t.is_object else everywhere).add(properties, t)
        (qt6 if t.is_list else everywhere).add(functions, t)
        (qt65 if t.is_list else everywhere).add(signals, t)
        from_cpp.add(provided, t)
    from_cpp.annotations.append('@CppContext { name: "c_store"; className: "Store" }')
    from_cpp.members.append("property string heard")
    for page in (everywhere, qt6, qt65):
        write(page, 'Item {\nid: child; objectName: "child"\n...\n}')
    write(from_cpp, "...\nRepeater { id: view; model: c_rows; Item { property var row: model } }")
    write_store(from_cpp)


main()
