"""What Qt's own tools make of a project: moc of its headers, and qmllint of its QML."""
import json
import re
from pathlib import Path

from project import Json, qt_directory, qt_tool, run


def moc_json(header: Path, version: str, work: Path, *options: str) -> Json | None:
    """Nothing if moc cannot read the header."""
    output = work / "moc.cpp"
    described = work / "moc.cpp.json"
    described.unlink(missing_ok=True)
    done = run(*qt_tool(version, "moc"), *options, "--output-json", "-o", output, header, check=False)
    text = described.read_text() if done.returncode == 0 and described.exists() else ""
    found: Json | None = json.loads(text) if text.strip() else None
    return found


def include_options(project: Path, facts: list[list[str]]) -> list[str]:
    """The include paths of a project's build files, then every folder with a header, and Qt's own."""
    headers = qt_directory("6.8", "QT_INSTALL_HEADERS")
    built = [Path(value) for _, kind, value in facts if kind == "include"]
    qt = [headers / part for part in ("", "QtCore", "QtGui", "QtQml", "QtQmlIntegration", "QtQuick", "QtWidgets", "QtNetwork")]
    folders = [*built, *qt, *sorted({file.parent for file in project.rglob("*.h")})]
    return [f"-I{folder}" for folder in dict.fromkeys(folders)]


def words_behind_conditions(text: str) -> set[str]:
    """Those inside an #if, other than the header's guard."""
    text = re.sub(r"#\s*(?:ifndef|if !defined)\W+(\w+)\W*#\s*define\s+\1\b", "", text, count=1)
    words: set[str] = set()
    depth = 0
    for line in text.splitlines():
        depth += bool(re.match(r"\s*#\s*if", line)) - bool(depth and re.match(r"\s*#\s*endif", line))
        words |= set(re.findall(r"\w+", line)) if depth else set()
    return words


def names_in(member: str) -> set[str]:
    """The name of a member as LintDriver prints it, and that of its class."""
    owner, _, rest = member.partition(": ")
    return {owner.split("::")[-1], re.split(r"\W", re.split(r"\(| WRITE| NOTIFY", rest)[0])[-1]}


def plain(spelled: str) -> str:
    """Evens out how the two spell a type."""
    spelled = re.sub(r"\b(const|struct|enum)\b|&", "", spelled).replace("unsigned int", "uint").replace("QVector<", "QList<")
    spelled = re.sub(r"(?<!unsigned )\blong long\b", "qlonglong", spelled.replace("QPair<", "std::pair<"))
    return re.sub(r"\s+", "", re.sub(r"\bunsigned\b(?! )", "uint", spelled).replace("unsigned long long", "qulonglong").replace("unsigned ", "u"))


def moc_members(described: Json) -> set[str]:
    members = set()
    for each in described.get("classes", []):
        lines = ["class " + "".join(base["name"] for base in each.get("superClasses", [])[:1])]
        for field in each.get("properties", []):
            writable = "write" in field or ("member" in field and not field["constant"])
            notifier = f" NOTIFY {field['notify']}" if "notify" in field else ""
            lines.append(f"property {field['type']} {field['name']}{' WRITE' * writable}{notifier}")
        for sort, section in (("signal", "signals"), ("slot", "slots"), ("invokable", "methods")):
            for method in each.get(section, []):
                types = ",".join(argument["type"] for argument in method.get("arguments", []))
                lines.append(f"{'private ' * (method['access'] == 'private')}{sort} {method['returnType']} {method['name']}({types})")
        lines += [f"key {key}" for enum in each.get("enums", []) for key in enum.get("values", [])]
        members |= {plain(f"{each['qualifiedClassName']}: {line}") for line in lines}
    return members


def module_of(project: Path) -> str | None:
    """The URI of a qmake project whose types Qt's registrar describes, which qmllint needs."""
    uris = {uri for file in project.rglob("*.pro") for uri in re.findall(r"QML_IMPORT_NAME\s*=\s*(\S+)", file.read_text())}
    return uris.pop() if len(uris) == 1 else None


def qmllint_findings(project: Path, uri: str, work: Path) -> set[str]:
    """Describes the project's types as a build would, and gives what qmllint 6.8 then says."""
    module = work / "imports" / uri.replace(".", "/")
    module.mkdir(parents=True, exist_ok=True)
    (module / "qmldir").write_text(f"module {uri}\ntypeinfo types.qmltypes\ndepends QtQuick\n")
    # QML_ELEMENT is a macro, so moc needs Qt's headers.
    headers = qt_directory("6.8", "QT_INSTALL_HEADERS")
    includes = [f"-I{headers}/{part}" for part in ("", "QtCore", "QtGui", "QtQml", "QtQmlIntegration", "QtQuick")] + [f"-I{project}"]
    sources = [file for file in sorted(project.rglob("*")) if file.suffix in (".h", ".cpp") and b"Q_OBJECT" in file.read_bytes()]
    (work / "types.json").write_text(json.dumps([found for file in sources if (found := moc_json(file, "6.8", work, *includes))]))
    (module / "types.qmltypes").unlink(missing_ok=True)
    foreign = ",".join(str(file) for file in (qt_directory("6.8", "QT_INSTALL_ARCHDATA") / "metatypes").iterdir()
                       if re.match(r"qt6(core|gui|qml|quick)_", file.name))
    run(*qt_tool("6.8", "qmltyperegistrar"), f"--import-name={uri}", "--major-version=1", "--minor-version=0",
        f"--generate-qmltypes={module}/types.qmltypes", f"--foreign-types={foreign}", "-o", work / "out.cpp", work / "types.json", check=False)
    if "exports" not in (module / "types.qmltypes").read_text():
        raise SystemExit(f"Qt's registrar found no type in {project}, so qmllint would have nothing to check")
    done = run(*qt_tool("6.8", "qmllint"), "-I", work / "imports", "--json", "-", *project.rglob("*.qml"), check=False)
    return {f"{file['filename']}:{warning.get('line')}: {warning['message']}"
            for file in json.loads(done.stdout)["files"] for warning in file["warnings"]}
