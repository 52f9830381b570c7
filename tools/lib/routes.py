"""The ways in which a value can travel through QML, and what can be done with it at the end.

Each is a template. VALUE is an expression for the value, and # a number that is new for each use.
NEXT(x) stands for the statements that go on with the value as x.
"""
from typing import NamedTuple


class Route(NamedTuple):
    name: str
    statement: str
    members: str = ""  # of the root of the file that holds the statement
    file: str = ""  # a file of its own, in which MEMBERS stands for the members that its NEXT needs
    text: str = ""
    followed: bool = True  # false where the linker is only expected to say that it lost the value


HOLDER = "QtObject { id: holder#; property var held }"
PAGE = "Item { id: root; property var given; function go() { NEXT(given) }\nMEMBERS }"
STARTING_PAGE = "Item { id: root; property var given; Component.onCompleted: { NEXT(given) }\nMEMBERS }"
INLINE = "Component { id: part#; Item { property var given; Component.onCompleted: { NEXT(given) } } }"
STACK = "StackView { id: stack#; initialItem: Item { } }"
HUB = "pragma Singleton\nQtObject { property var held; signal sent(var what); function same(it) { return it } }"

IN_SCRIPTS = [
    Route("var", "var a# = VALUE; NEXT(a#)"),
    Route("later assignment", "let a#; a# = VALUE; NEXT(a#)"),
    Route("object pattern", "const { inner: a# } = { inner: VALUE }; NEXT(a#)"),
    Route("array pattern", "const [, a#] = [0, VALUE]; NEXT(a#)"),
    Route("field", "const a# = { }; a#.inner = VALUE; NEXT(a#.inner)"),
    Route("?:", "NEXT((Math.PI > 3 ? VALUE : null))"),
    Route("&&", "NEXT((Math.PI && VALUE))"),
    Route("||", "NEXT((VALUE || null))"),
    Route("??", "NEXT((null ?? VALUE))"),
    Route("array element", "const a# = []; a#.push(VALUE); NEXT(a#[0])"),
    Route("for...of", "for (const a# of [VALUE]) { NEXT(a#) }"),
    Route("forEach", "[VALUE].forEach(a# => { NEXT(a#) })"),
    Route("map", "NEXT([VALUE].map(a# => a#)[0])"),
    Route("this", "const a# = { inner: VALUE, go() { NEXT(this.inner) } }; a#.go()"),
    Route("closure", "const a# = VALUE; const f# = () => a#; NEXT(f#())"),
    Route("inner function", "function f#(skipped, a#) { NEXT(a#) } f#(0, VALUE)"),
    Route("default argument", "const a# = VALUE; function f#(b# = a#) { NEXT(b#) } f#()"),
    Route("spread", "(function (a#) { NEXT(a#) })(...[VALUE])"),
    Route("call", "(function (a#) { NEXT(a#) }).call(null, VALUE)"),
    Route("callLater", "Qt.callLater(a# => { NEXT(a#) }, VALUE)"),
    Route("apply", "(function (a#) { NEXT(a#) }).apply(null, [VALUE])", followed=False),
    Route("bind", "(function (a#) { NEXT(a#) }).bind(null, VALUE)()", followed=False),
    Route("Map", 'const a# = new Map(); a#.set("k", VALUE); NEXT(a#.get("k"))', followed=False),
    Route("Object.assign", "NEXT(Object.assign({ }, { inner: VALUE }).inner)", followed=False),
    Route("Promise", "Promise.resolve([VALUE]).then(a# => { NEXT(a#[0]) })", followed=False),
    Route("throw", "try { throw VALUE } catch (a#) { NEXT(a#) }", followed=False),
    Route("constructor", "function F#(a#) { this.inner = a# } NEXT(new F#(VALUE).inner)", followed=False),
    Route("class", "class K# { constructor(a#) { NEXT(a#) } } new K#(VALUE)", followed=False),
    Route("generator", "function* f#(a#) { yield a# } NEXT(f#(VALUE).next().value)", followed=False),
]

IN_QML = [
    Route("property", "p# = VALUE; NEXT(p#)", "property var p#"),
    Route("binding", "p# = VALUE; NEXT(root.q#)", "property var p#; property var q#: p#"),
    Route("binding block", "p# = VALUE; NEXT(q#)", "property var p#; property var q#: { if (p#) return p#; return null }"),
    Route("Qt.binding", "p# = VALUE; q# = Qt.binding(() => p#); NEXT(q#)", "property var p#; property var q#"),
    Route("alias", "p# = VALUE; NEXT(holder#.held)", "property alias p#: holder#.held\n" + HOLDER),
    Route("member", "p#.held = VALUE; NEXT(holder#.held)", "property QtObject p#: " + HOLDER),
    Route("parent", "p# = VALUE; inner#.go()", "property var p#\nItem { id: inner#; function go() { NEXT(parent.p#) } }"),
    Route("change handler", "p# = VALUE", "property var p#; onP#Changed: if (p#) { NEXT(p#) }"),
    Route("as", "NEXT((VALUE as QtObject))"),
    Route("argument", "f#(VALUE)", "function f#(a#) { NEXT(a#) }"),
    Route("result", "p# = VALUE; NEXT(f#())", "property var p#; function f#() { return p# }"),
    Route("signal", "s#(VALUE)", "signal s#(var a#); onS#: b# => { NEXT(b#) }"),
    Route("injected parameter", "s#(VALUE)", "signal s#(var a#); onS#: { NEXT(a#) }"),
    Route("connect", "s#.connect(f#); s#(VALUE)", "signal s#(var a#); function f#(b#) { NEXT(b#) }"),
    Route("Connections", "s#(VALUE)", "signal s#(var a#)\nConnections { target: root; function onS#(b#) { NEXT(b#) } }"),
    Route("component", "p# = VALUE; part#.go()", "property var p#\nPage# { id: part#; given: root.p# }", "Page#.qml", PAGE),
    Route("singleton", "Hub#.held = VALUE; NEXT(Hub#.held)", "", "Hub#.qml", HUB),
    Route("singleton function", "NEXT(Hub#.same(VALUE))", "", "Hub#.qml", HUB),
    Route("singleton signal", "Hub#.sent(VALUE)", "Connections { target: Hub#; function onSent(b#) { NEXT(b#) } }", "Hub#.qml", HUB),
    Route("script", "Lib#.take(VALUE)", "", "lib#.js", "function take(a#) { NEXT(a#) }"),
    Route("script result", "NEXT(Lib#.same(VALUE))", "", "lib#.js", ".pragma library\nfunction same(a#) { return a# }"),
    Route("script state", "Lib#.held = VALUE; NEXT(Lib#.get())", "", "lib#.js", "var held\nfunction get() { return held }"),
    Route("module", "Lib#.take(VALUE)", "", "lib#.mjs", "export function take(a#) { NEXT(a#) }"),
    Route("push", 'stack#.push("Page#.qml", { given: VALUE }).go()', STACK, "Page#.qml", PAGE),
    Route("push a component", "stack#.push(part#, { given: VALUE })", STACK + "\n" + INLINE),
    Route("replace", 'stack#.replace(Qt.resolvedUrl("Page#.qml"), { "given": VALUE })', STACK, "Page#.qml", STARTING_PAGE),
    Route("setSource", 'loader#.setSource("Page#.qml", { given: VALUE })', "Loader { id: loader# }", "Page#.qml", STARTING_PAGE),
    Route("Loader.item", "loader#.item.given = VALUE; loader#.item.go()", 'Loader { id: loader#; source: "Page#.qml" }', "Page#.qml", PAGE),
    Route("Loader's property", "loader#.held# = VALUE; loader#.sourceComponent = part#",
          "Loader { id: loader#; property var held# }\nComponent { id: part#; Item { Component.onCompleted: { NEXT(held#) } } }"),
    Route("URL in a property", "loader#.setSource(u#, { given: VALUE })", 'property url u#: "Page#.qml"\nLoader { id: loader# }',
          "Page#.qml", STARTING_PAGE),
    Route("createObject", "part#.createObject(root, { given: VALUE })", INLINE),
    Route("createComponent", 'const m# = { given: VALUE }; Qt.createComponent("Page#.qml").createObject(root, m#).go()', "", "Page#.qml", PAGE),
    Route("incubateObject", "part#.incubateObject(root, { given: VALUE }, Qt.Synchronous)", INLINE),
    Route("Binding", "p# = VALUE; NEXT(holder#.held)", 'property var p#\nBinding { target: holder#; property: "held"; value: p# }\n' + HOLDER),
    Route("PropertyChanges", 'p# = VALUE; states#.state = "on"; NEXT(holder#.held)',
          'property var p#\nItem { id: states#; states: State { name: "on"; PropertyChanges { target: holder#; held: root.p# } } }\n' + HOLDER),
    Route("Repeater", "p# = VALUE; view#.model = 1",
          "property var p#\nRepeater { id: view#; model: 0; Item { Component.onCompleted: { NEXT(p#) } } }"),
    Route("computed URL", 'loader#.setSource("Page" + # + ".qml", { given: VALUE })', "Loader { id: loader# }", "Page#.qml", STARTING_PAGE, False),
    Route("computed key", 'root["p" + #] = VALUE; NEXT(p#)', "property var p#", followed=False),
    Route("children", "inner#.held = VALUE; NEXT(outer#.children[0].held)", "Item { id: outer#; Item { id: inner#; property var held } }",
          followed=False),
]

ON_ROWS = [
    Route("read", "Math.abs(VALUE.alpha)"),
    Route("read by a string", 'Math.abs(VALUE["bravo"])'),
    Route("write", "VALUE.bravo = 2"),
    Route("destructure", "const { alpha: x#, bravo: y# } = VALUE"),
    Route("read by a computed key", 'Math.abs(VALUE["al" + "pha"])', followed=False),
]

ON_BACKENDS = ON_ROWS + [
    Route("call", "VALUE.launch()"),
    Route("call later", "Qt.callLater(VALUE.launch)"),
    Route("handle", "VALUE.finished.connect(() => { })"),
]

ON_BACKENDS_IN_QML = [
    Route("bind", "p# = VALUE", "property var p#; property int q#: p# ? p#.alpha : 0"),
    Route("Connections target", "link#.target = VALUE", "Connections { id: link#; target: null; function onFinished() { } }"),
    Route("Binding target", "p# = VALUE", 'property var p#: null\nBinding { target: p#; property: "alpha"; value: 3 }'),
    Route("PropertyChanges target", 'p# = VALUE; states#.state = "on"',
          'property var p#: null\nItem { id: states#; states: State { name: "on"; PropertyChanges { target: p#; bravo: 3 } } }'),
    Route("animation target", "move#.target = VALUE; move#.start(); move#.complete()", 'NumberAnimation { id: move#; property: "alpha"; to: 5 }'),
]

ON_MODELS = [
    Route("view", "view#.model = VALUE", "Repeater { id: view#; Item { width: model.alpha } }"),
    Route("required role", "p# = VALUE", "property var p#\nRepeater { model: p#; Item { required property int bravo } }"),
    Route("proxy", "proxy#.sourceModel = VALUE; view#.model = proxy#", "Proxy { id: proxy# }\nRepeater { id: view#; Item { width: alpha } }"),
    Route("DelegateModel", "rows#.model = VALUE; view#.model = rows#",
          "DelegateModel { id: rows#; Item { width: model.bravo } }\nRepeater { id: view# }"),
]
