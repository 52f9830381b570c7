"""The changes that tools/drift makes to src/it/drift-family, and what must come of each."""
from functools import partial

import drift_declared
from drift_changes import FAILS, WORKS

PLACES = {"the declaration": "Progress.qml Job.qml HttpJob.qml Jobs.qml Gauge.qml Queue.qml", "all the QML": "*.qml",
          "one of two uses": "Second.qml", "the C++": "*.h"}
DECLARATION, QML, USE, CPP = PLACES

PROGRESS = "    property Progress progress\n"
HOST = "    property string host\n"
DESCRIBE = "QString describe() const override {"
TWICE = "int twice() const override"
STEP = "Queue.current = job"

changes = partial(drift_declared.changes, places=PLACES)

CHANGES = changes(
    "declared base",
    (DECLARATION, "move a property to the base", WORKS, {HOST: "", PROGRESS: PROGRESS + HOST}),
    (DECLARATION, "remove the base", FAILS, {"\nJob {": "\nQtObject {"}),
    (DECLARATION, "move a property out of the base", FAILS, {"    @Cpp { constant: true } readonly property int serial: 0\n": "",
                                                             HOST: HOST + "    @Cpp { constant: true } readonly property int serial: 0\n"}),
    (DECLARATION, "add a function to the base", FAILS, {PROGRESS: PROGRESS + "    function pause() { }\n"}),
    (DECLARATION, "give the base a name of its subtype's", FAILS, {PROGRESS: PROGRESS + HOST}),
    (DECLARATION, "retype one of two declarations of a function", FAILS, {"describe(): string { return host": "describe(): url { return host"}),
    (USE, "drop the `as`", FAILS, {"(Queue.current as HttpJob)": "Queue.current"}),
    (USE, "misspell an inherited member", FAILS, {"job.serial": "job.seiral"}),
    (USE, "create the base", FAILS, {"    Gauge {": "    Job { }\n    Gauge {"}),
    (CPP, "remove an override", FAILS, {DESCRIBE: "QString other() const {"}),
    (CPP, "hide an inherited getter", FAILS, {DESCRIBE: "Progress progress() const { return {}; }\n    " + DESCRIBE}),
) + changes(
    "base of Qt's",
    (DECLARATION, "change", FAILS, {"QQuickPaintedItem": "QQuickItem"}),
    (DECLARATION, "misspell", FAILS, {"QQuickPaintedItem": "QQuickPaintItem"}),
    (USE, "use a member of the mock's root", FAILS, {'fillColor: "red"': 'color: "red"'}),
    (CPP, "remove `paint`", FAILS, {"void paint(QPainter *) override { }": ""}),
) + changes(
    "value type",
    (DECLARATION, "add a field", WORKS, {"property int done;": "property bool isExact; property int done;"}),
    (DECLARATION, "reorder the fields", WORKS, {'property int done; property string unit: "kB"': 'property string unit: "kB"; property int done'}),
    (DECLARATION, "remove a field", FAILS, {'; property string unit: "kB"': ""}),
    (DECLARATION, "rename a field", FAILS, {"done": "bytes"}),
    (DECLARATION, "retype a field", FAILS, {"int done": "url done"}),
    (DECLARATION, "make it an object", FAILS, {' kind: "value"': ""}),
    (QML, "rename a field", FAILS, {"done": "bytes"}),
    (USE, "misspell a field", FAILS, {"progress.unit": "progress.uint"}),
    (USE, "misspell a key of a literal", FAILS, {"{ done: 4 }": "{ doen: 4 }"}),
    (USE, "give a field another type", FAILS, {"{ done: 4 }": '{ done: "four" }'}),
    (USE, "assign a number", FAILS, {"{ done: 4 }": "4"}),
    (CPP, "misspell a field", FAILS, {"progress().done": "progress().doen"}),
    (CPP, "make one by position", FAILS, {"Progress().withDone(throttle()->limit + 1)": "Progress { 10, {} }"}),
) + changes(
    "flags",
    (DECLARATION, "add a key", WORKS, {"Retry = 2": "Retry = 2, Hidden = 4"}),
    (DECLARATION, "change the bits", WORKS, {"Verify = 1, Retry = 2": "Verify = 4, Retry = 1"}),
    (DECLARATION, "add a key without bits", FAILS, {"Retry = 2": "Retry = 2, Hidden"}),
    (DECLARATION, "remove a key", FAILS, {", Retry = 2": ""}),
    (DECLARATION, "rename them", FAILS, {'flags: "Options"': 'flags: "Choices"'}),
    (QML, "rename a key", FAILS, {"Retry": "Repeat"}),
    (USE, "combine with a key of another enum", FAILS, {"| Job.Retry": "| Job.Busy"}),
    (CPP, "test a key of another enum", FAILS, {"Option::Retry": "Mood::Busy"}),
) + changes(
    "computed property",
    (DECLARATION, "add", FAILS, {PROGRESS: PROGRESS + "    @Cpp { computed: true } readonly property int half: progress.done / 2\n"}),
    (DECLARATION, "retype", FAILS, {"int twice": "real twice"}),
    (DECLARATION, "make it stored", FAILS, {"@Cpp { computed: true } ": ""}),
    (DECLARATION, "misspell its source", FAILS, {"twice: progress": "twice: porgress"}),
    (USE, "write", FAILS, {STEP: STEP + "; job.twice = 1"}),
    (CPP, "drop `const`", FAILS, {TWICE: "int twice()"}),
) + changes(
    "constant property or function",
    (DECLARATION, "make the property stored", FAILS, {"@Cpp { constant: true } readonly": "readonly"}),
    (DECLARATION, "remove `constant` from the function", FAILS, {"@Cpp { constant: true } function": "function"}),
    (USE, "handle a change", FAILS, {'host: "a"': 'host: "a"; onSerialChanged: host = ""'}),
    (CPP, "remove the getter", FAILS, {"int serial() const override { return 7; }": ""}),
) + changes(
    "asynchronous function",
    (DECLARATION, "retype the result", FAILS, {'async: "Progress"': 'async: "int"'}),
    (DECLARATION, "make it synchronous", FAILS, {'@Cpp { async: "Progress" } function probe(): var': "function probe(): Progress"}),
    (USE, "misspell a member of the result", FAILS, {"result.done": "result.doen"}),
    (USE, "take the promise for the result", FAILS, {"Queue.total]": "Queue.probe().done]"}),
    (USE, "test the promise", FAILS, {STEP: "if (Queue.probe()) " + STEP}),
    (CPP, "give a future of another type", FAILS, {"QFuture<Progress> probe() override": "QFuture<int> probe()"}),
) + changes(
    "view",
    (DECLARATION, "name another property", FAILS, {'viewOf: "jobs"': 'viewOf: "current"'}),
    (DECLARATION, "remove `viewOf`", FAILS, {'@Cpp { viewOf: "jobs" } ': ""}),
    (QML, "rename a role", FAILS, {"label": "caption"}),
    (USE, "misspell a role", FAILS, {"model.label": "model.lable"}),
) + changes(
    "model that is not editable",
    (USE, "clear", FAILS, {STEP: STEP + "; Queue.jobs.clear()"}),
    (USE, "append through the view", FAILS, {STEP: STEP + '; Queue.shown.append({ label: "x" })'}),
    (USE, "write a role", FAILS, {"text: model.label": 'text: model.label; onWidthChanged: model.label = ""'}),
) + changes(
    "`int64`",
    (DECLARATION, "make it an `int`", FAILS, {'@Cpp { type: "int64" } readonly property real': "readonly property int"}),
    (USE, "read a member of a text", FAILS, {"Queue.total]": "Queue.total.length]"}),
) + changes(
    "hand-written class",
    (DECLARATION, "misspell", FAILS, {"property Throttle": "property Throtle"}),
    (USE, "misspell its member", FAILS, {"throttle.limit": "throttle.limt"}),
    (CPP, "rename its property", FAILS, {"int limit MEMBER": "int ceiling MEMBER"}),
    (CPP, "remove `QML_ELEMENT`", FAILS, {"    QML_ELEMENT\n": ""}),
)
