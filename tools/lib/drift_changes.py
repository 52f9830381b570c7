"""The changes that tools/drift makes to src/it/drift, and what must come of each."""
from typing import NamedTuple

FAILS = "build fails"
WORKS = "builds and works"
UNTOUCHED = "compiles no wrapper"
MISSED = "**builds, and misbehaves**"
NOTED = "**builds with a note, and misbehaves**"


class Change(NamedTuple):
    subject: str
    kind: str
    outcome: str
    edits: dict[str, str]
    files: str = "Order.qml"  # patterns, with spaces between
    place: str = ""


SIGNAL = "signal placed(int amount, string note)"
EMIT = 'placed(quantity, "soon")'
PRICE = "function price(count: int): real { return count * c_rate }"
CUSTOMER = "property string customer"
PHOTO = 'Image { objectName: "photo" }'
WEIGHT = "required property int weight"
SAVE = 'c_store.save("draft")'
OWNER = "Text { text: c_store.owner }"
HANDLER = "function onSaved(path: string) { root.log += path }"


def shown(value: str) -> str:
    """An item that shows a value, and ends the app with a warning if C++ has not given one."""
    return f' Text {{ text: {value}; Component.onCompleted: if (!text) console.warn("empty") }}'


def awaited(handler: str) -> dict[str, str]:
    """Edits that add a handler, and end the app with a warning if saving has not called it."""
    return {HANDLER: f"{HANDLER} function {handler}() {{ root.z = 1 }}", SAVE: SAVE + '; if (!z) console.warn("not called")'}


def in_second_view(role: str) -> dict[str, str]:
    return {PHOTO: f"{PHOTO} Repeater {{ model: c_lines; {shown('model.' + role)} }}"}


CHANGES = [
    Change("signal", "add", FAILS, {SIGNAL: SIGNAL + "; signal cancelled()"}),
    Change("signal", "remove", FAILS, {SIGNAL: "", EMIT: ""}),
    Change("signal", "rename", FAILS, {"placed(": "ordered("}),
    Change("signal parameter", "add", FAILS, {"string note)": "string note, bool rush)", '"soon"': '"soon", true'}),
    Change("signal parameter", "remove", FAILS, {", string note)": ")", ', "soon"': ""}),
    Change("signal parameter", "retype", FAILS, {"int amount": "real amount"}),
    Change("signal parameter", "rename", WORKS, {"int amount": "int number"}),
    Change("signal parameter", "swap two of one type", MISSED, {"string street, string town": "string town, string street", '"High", "Bath"': '"Bath", "High"'}),
    Change("property", "add", WORKS, {CUSTOMER: CUSTOMER + "; property bool unused"}),
    Change("property", "remove", FAILS, {CUSTOMER: ""}),
    Change("property", "rename", FAILS, {"customer": "client"}),
    Change("property", "retype", FAILS, {CUSTOMER: "property int customer"}),
    Change("property", "retype to what C++ converts silently", MISSED, {"property int quantity": "property bool quantity"}),
    Change("property", "make read-only", FAILS, {CUSTOMER: "readonly " + CUSTOMER + ': ""'}),
    Change("property", "make required", FAILS, {CUSTOMER: "required " + CUSTOMER}),
    Change("function", "add", WORKS, {PRICE: PRICE + " function unused() { }"}),
    Change("function", "remove", FAILS, {PRICE: ""}),
    Change("function", "rename", FAILS, {"price(": "cost("}),
    Change("function", "add a parameter", FAILS, {"count: int": "count: int, tax: real"}),
    Change("function", "retype a parameter", FAILS, {"count: int": "count: string"}),
    Change("function", "retype the result", FAILS, {"): real": "): string"}),
    Change("enum key", "add", WORKS, {"Open, Paid": "Open, Paid, Sent"}),
    Change("enum key", "remove", FAILS, {"Open, Paid": "Open"}),
    Change("enum key", "rename", FAILS, {"Paid": "Settled"}),
    Change("context value", "add", FAILS, {"opacity: c_rate": "opacity: c_rate; visible: c_shown"}),
    Change("context value", "remove", FAILS, {"c_rate": "0.5"}),
    Change("context value", "rename", FAILS, {"c_rate": "c_factor"}),
    Change("context value", "retype", FAILS, {"opacity: c_rate": "enabled: c_rate"}),
    Change("role", "add", MISSED, in_second_view("colour")),
    Change("role", "remove", FAILS, {WEIGHT: "", " + weight": ""}),
    Change("role", "rename", FAILS, {"article": "product"}),
    Change("role", "retype", FAILS, {"string article": "int article"}),
    Change("role", "reorder", WORKS, {WEIGHT: "", "required property string article": WEIGHT + "; required property string article"}),
    Change("model", "add", FAILS, {PHOTO: PHOTO + " Repeater { model: c_extras }"}),
    Change("model", "remove", FAILS, {"model: c_lines": "model: 0"}),
    Change("model", "rename its context name", WORKS, {"c_lines": "c_rows"}),
    Change("model", "rename its class", FAILS, {"    Repeater {": '    @CppModel { name: "Lines" } Repeater {'}),
    Change("model", "retype to a number", FAILS, {"Page {": '@CppContext { name: "c_lines"; type: "int" } Page {'}),
    Change("model", "call remove() with a key", FAILS, {SAVE: SAVE + '; c_lines.remove("tea")'}),
    Change("object name", "add", WORKS, {PHOTO: PHOTO + ' Item { objectName: "spare" }'}),
    Change("object name", "remove", FAILS, {PHOTO: "Image { }"}),
    Change("object name", "rename", FAILS, {'"photo"': '"picture"'}),
    Change("named object", "retype", FAILS, {"Image {": "Rectangle {"}),
    Change("backend", "rename its context name", FAILS, {"c_store": "c_shop"}),
    Change("backend property", "add", MISSED, {OWNER: OWNER + shown("c_store.motto")}),
    Change("backend property", "remove", FAILS, {OWNER: ""}),
    Change("backend property", "rename", FAILS, {"c_store.owner": "c_store.keeper"}),
    Change("backend property", "retype", FAILS, {"text: c_store.owner": "width: c_store.owner"}),
    Change("backend method", "add", FAILS, {SAVE: SAVE + "; c_store.print()"}),
    Change("backend method", "remove", FAILS, {SAVE: ""}),
    Change("backend method", "rename", FAILS, {"c_store.save": "c_store.keep"}),
    Change("backend method", "retype a parameter", FAILS, {'"draft"': "7"}),
    Change("backend signal", "add", MISSED, awaited("onStored")),
    Change("backend signal", "remove", FAILS, {HANDLER: ""}),
    Change("backend signal", "rename", FAILS, {"onSaved": "onStored"}),
    Change("backend signal", "retype a parameter", FAILS, {"path: string": "path: int"}),
    Change("one of two uses", "misspell a context value", FAILS, {"opacity: c_rate": "opacity: c_raet"}),
    Change("one of two uses", "misspell a role", NOTED, in_second_view("artcle")),
    Change("one of two uses", "misspell a backend property", NOTED, {OWNER: OWNER + shown("c_store.onwer")}),
    Change("one of two uses", "misspell a backend property by more than a slip", MISSED, {OWNER: OWNER + shown("c_store.ownrre")}),
    Change("one of two uses", "misspell a backend signal", NOTED, awaited("onSavde")),
    Change("one of two uses", "misspell a backend method", FAILS, {SAVE: SAVE + '; c_store.svae("copy")'}),
    Change("one of two uses", "misspell a method of a backend that was passed on", FAILS, {SAVE: SAVE + '; [c_store].forEach(it => it.svae("copy"))'}),
    Change("base component", "rename a signal", FAILS, {"closed": "left"}, "Page.qml"),
    Change("base component", "retype a property", FAILS, {"string heading": "int heading"}, "Page.qml"),
    Change("nested component", "rename a context value", FAILS, {"c_badge": "c_label"}, "Badge.qml"),
    Change("nested component", "call a new backend method", FAILS, {"c_badge }": "c_badge; onTextChanged: c_store.touch() }"}, "Badge.qml"),
    Change("members", "reorder", WORKS, {SIGNAL: "", CUSTOMER: SIGNAL + "; " + CUSTOMER, "property int quantity": "", "property string log": "property string log; property int quantity"}),
    Change("layout", "indent and break lines", UNTOUCHED, {"    ": "\t", "Badge { }": "Badge\n{\n}"}),
    Change("comment", "add", UNTOUCHED, {"id: root": "id: root\n// signal ghost(c_nothing)\n/* objectName: 'x' */"}),
]
