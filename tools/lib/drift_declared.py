"""The changes that tools/drift makes to src/it/drift-declared, and what must come of each."""
from drift_changes import FAILS, MISSED, WORKS, Change

PLACES = {"the declaration": "Store.qml Lines.qml Tally.qml", "all the QML": "*.qml", "one of two uses": "Second.qml", "the C++": "*.h"}
DECLARATION, QML, USE, CPP = PLACES

OWNER = 'readonly property string owner: ""'
LIMIT = "property int limit: 5"
SIGNAL = "signal sold(article: string, buyer: string, amount: int)"
FUNCTION = "function sell(article: string, buyer: string, speed: Store.Speed): int { return 0 }"
SETTER = "void setLimit(int value) override"
SELL = "int sell(const QString &article, const QString &buyer, Speed speed) override"
PUBLIC = "    Store() {"


def changes(subject: str, *entries: tuple[str, str, str, dict[str, str]], places: dict[str, str] = PLACES) -> list[Change]:
    return [Change(subject, kind, outcome, edits, places[place], place) for place, kind, outcome, edits in entries]


CHANGES = changes(
    "property",
    (DECLARATION, "add", WORKS, {LIMIT: LIMIT + "; property bool unused"}),
    (DECLARATION, "remove", FAILS, {OWNER: ""}),
    (DECLARATION, "rename", FAILS, {"owner": "keeper"}),
    (DECLARATION, "retype", FAILS, {'string owner: ""': "int owner: 0"}),
    (DECLARATION, "retype under an overridden setter", FAILS, {"int limit": "real limit"}),
    (DECLARATION, "make read-only", FAILS, {LIMIT: "readonly " + LIMIT}),
    (DECLARATION, "make required", FAILS, {"property int step": "property int step; required property int start"}),
    (QML, "rename", FAILS, {"owner": "keeper"}),
    (QML, "retype to what C++ converts silently", MISSED, {"int step": "bool step", "step: 2": "step: true"}),
    (USE, "misspell", FAILS, {"Store.owner": "Store.onwer"}),
    (USE, "write a read-only one", FAILS, {"Store.limit = 7": 'Store.owner = "me"'}),
    (USE, "write another type", FAILS, {"= 7": '= "many"'}),
    (USE, "call", FAILS, {"Store.owner": "Store.owner()"}),
    (CPP, "misspell", FAILS, {"setOwner": "setOnwer"}),
    (CPP, "set another type", FAILS, {'QStringLiteral("shop")': "1.5"}),
    (CPP, "hide the getter", FAILS, {PUBLIC: "    QString owner() const { return {}; }\n" + PUBLIC}),
    (CPP, "hide the setter", FAILS, {SETTER: "void setLimit(long value)"}),
) + changes(
    "owned object",
    (DECLARATION, "remove", FAILS, {"readonly property Lines lines: Lines { }": ""}),
    (DECLARATION, "retype", FAILS, {"Lines lines: Lines": "Tally lines: Tally"}),
    (DECLARATION, "make a pointer", FAILS, {"lines: Lines { }": "lines"}),
    (QML, "rename", FAILS, {"lines": "items"}),
    (USE, "misspell", FAILS, {"Store.lines": "Store.line"}),
    (USE, "replace", FAILS, {"Store.limit = 7": "Store.lines = null"}),
    (CPP, "replace", FAILS, {"setOwner(": "setLines(nullptr); setOwner("}),
) + changes(
    "pointer",
    (DECLARATION, "retype", FAILS, {"Tally current": "Lines current"}),
    (DECLARATION, "make owned", FAILS, {"Tally current": "Tally current: Tally { }"}),
    (QML, "rename", FAILS, {"current": "chosen"}),
    (USE, "misspell its member", FAILS, {"current.next": "current.nxet"}),
    (USE, "write another class", FAILS, {"current = tally": "current = Store.lines"}),
    (CPP, "set another class", FAILS, {"setOwner(": "setCurrent(lines()); setOwner("}),
) + changes(
    "function",
    (DECLARATION, "add", FAILS, {FUNCTION: FUNCTION + " function close() { }"}),
    (DECLARATION, "remove", FAILS, {FUNCTION: ""}),
    (DECLARATION, "rename", FAILS, {"sell(": "trade("}),
    (DECLARATION, "add a parameter", FAILS, {"Store.Speed)": "Store.Speed, tax: real)"}),
    (DECLARATION, "add one with a default", FAILS, {"Store.Speed)": "Store.Speed, tax = 0.5)"}),
    (DECLARATION, "retype a parameter", FAILS, {"speed: Store.Speed": "speed: int"}),
    (DECLARATION, "retype the result", FAILS, {"Speed): int": "Speed): real"}),
    (DECLARATION, "remove the result", FAILS, {"Speed): int": "Speed)"}),
    (DECLARATION, "rename a parameter", WORKS, {"sell(article": "sell(product"}),
    (QML, "rename", FAILS, {"sell(": "trade("}),
    (USE, "misspell", FAILS, {"Store.sell": "Store.sel"}),
    (USE, "drop an argument", FAILS, {", Store.Fast": ""}),
    (USE, "add one", FAILS, {"Store.Fast": "Store.Fast, 1"}),
    (USE, "swap two of different types", FAILS, {'"guest", Store.Fast': 'Store.Fast, "guest"'}),
    (USE, "drop the brackets", FAILS, {"next()": "next"}),
    (USE, "swap two arguments of one type", MISSED, {'"tea", "guest"': '"guest", "tea"'}),
    (CPP, "rename", FAILS, {SELL: SELL.replace("sell", "trade").replace(" override", "")}),
    (CPP, "retype a parameter", FAILS, {"const QString &buyer, Speed speed) override": "QString buyer, Speed speed)"}),
    (CPP, "remove", FAILS, {"int next() override { return step() + 1; }": ""}),
    (CPP, "swap two parameters of one type", MISSED, {"&article, const QString &buyer": "&buyer, const QString &article"}),
) + changes(
    "signal",
    (DECLARATION, "add", WORKS, {SIGNAL: SIGNAL + "; signal closed()"}),
    (DECLARATION, "remove", FAILS, {SIGNAL: ""}),
    (DECLARATION, "rename", FAILS, {"sold(": "traded("}),
    (DECLARATION, "add a parameter", FAILS, {"amount: int": "amount: int, rush: bool"}),
    (DECLARATION, "remove one", FAILS, {", amount: int": ""}),
    (DECLARATION, "retype one", FAILS, {"amount: int": "amount: string"}),
    (DECLARATION, "swap two of one type", FAILS, {"sold(article: string, buyer": "sold(buyer: string, article"}),
    (QML, "rename", FAILS, {"sold(": "traded(", "onSold": "onTraded"}),
    (USE, "misspell", FAILS, {"onSold": "onSolt"}),
    (USE, "add a parameter", FAILS, {"amount: int": "amount: int, rush: bool"}),
    (USE, "retype one", FAILS, {"buyer: string": "buyer: int"}),
    (USE, "swap two of one type", FAILS, {"article: string, buyer": "buyer: string, article"}),
    (CPP, "misspell", FAILS, {"sold(": "solt("}),
    (CPP, "drop an argument", FAILS, {"buyer, 3": "buyer"}),
    (CPP, "declare it again", FAILS, {"public:\n" + PUBLIC: "Q_SIGNALS:\n    void sold(QString, QString, int);\npublic:\n" + PUBLIC}),
) + changes(
    "enum key",
    (DECLARATION, "add", WORKS, {"Slow, Fast": "Slow, Brisk, Fast"}),
    (DECLARATION, "reorder", WORKS, {"Slow, Fast": "Fast, Slow"}),
    (DECLARATION, "remove", FAILS, {"Slow, Fast": "Slow"}),
    (DECLARATION, "rename", FAILS, {"Fast": "Quick"}),
    (QML, "rename", FAILS, {"Fast": "Quick"}),
    (USE, "misspell", FAILS, {"Store.Fast": "Store.Fsat"}),
    (CPP, "misspell", FAILS, {"Speed::Fast": "Speed::Fsat"}),
    (CPP, "use a number", FAILS, {"Speed::Fast": "1"}),
) + changes(
    "role",
    (DECLARATION, "add", WORKS, {"property string label": "property bool paid; property string label"}),
    (DECLARATION, "reorder", WORKS, {"property string label; property int weight": "property int weight; property string label"}),
    (DECLARATION, "remove", FAILS, {"; property int weight": ""}),
    (DECLARATION, "rename", FAILS, {"label": "caption"}),
    (DECLARATION, "retype", FAILS, {"string label": "int label"}),
    (QML, "rename", FAILS, {"label": "caption"}),
    (USE, "misspell", FAILS, {"model.label": "model.lable"}),
    (USE, "misspell a bare one", FAILS, {"model.label": "lable"}),
    (USE, "require another type", FAILS, {"text: model.label + model.weight": "required property int label; text: label"}),
    (CPP, "misspell", FAILS, {"withLabel": "withLable"}),
    (CPP, "set another type", FAILS, {"withLabel(article)": "withLabel(1.5)"}),
) + changes(
    "type",
    (DECLARATION, "make no singleton", FAILS, {"pragma Singleton": ""}),
    (DECLARATION, "make uncreatable", FAILS, {"{ }\nQtObject {\n    property int step": "{ creatable: false }\nQtObject {\n    property int step"}),
    (DECLARATION, "rename its class", FAILS, {"QtObject {\n    property int step": '@Cpp { name: "Count" }\nQtObject {\n    property int step'}),
    (DECLARATION, "remove `@CppType`", FAILS, {"@CppType { }\nQtObject {\n    enum": "QtObject {\n    enum"}),
    (USE, "misspell", FAILS, {"Store.owner": "Stroe.owner"}),
    (USE, "create a singleton", FAILS, {"Tally {": "Store { } Tally {"}),
    (CPP, "remove `Q_OBJECT`", FAILS, {"    Q_OBJECT\n": ""}),
    (CPP, "give a creatable one constructor arguments", FAILS, {"    int next()": "    explicit Tally(int) { }\n    int next()"}),
)
