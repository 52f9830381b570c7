"""Random programs that use the classes of tools/probes/handWritten.cpp correctly. Lint must pass each."""
from programs import Program
from routes import ON_BACKENDS_IN_QML, ON_MODELS, Route

MAIN = "function start() { %s }\n%s"
ON_PARTS = [
    Route("read", "shop.confirm(VALUE.alpha)"),
    Route("write", 'const v# = VALUE; v#.bravo = "2"; v#.label = 3; v#.state = 1; shop.confirm(v#.label.length)'),
    Route("default argument", "const v# = VALUE; shop.confirm(v#.move(1) + v#.move(2, true))"),
    Route("overloads", 'const v# = VALUE; shop.confirm(v#.find("a") + v#.find(1, 2))'),
    Route("converted argument", 'const v# = VALUE; v#.label = "7"; shop.confirm(v#.move(v#.label) + v#.move(true) + v#.find(5))'),
    Route("object argument", "const v# = VALUE; shop.confirm(v#.join(shop.wheel) && !v#.join(null))"),
    Route("void in an arrow", "const v# = VALUE; const f# = () => v#.reset(); f#(); v#.alpha && v#.reset(); shop.confirm(1)"),
    Route("guarded call", "const v# = VALUE; shop.confirm(v#.polish ? v#.polish() : v#.oil && v#.oil() || 0)"),
    Route("typeof", 'const v# = VALUE; shop.confirm(typeof v#.spokes === "undefined" ? 0 : v#.spokes)'),
    Route("in a list", 'const words# = []; words#.push(VALUE.label); shop.confirm(words#.join(" "))'),
    Route("connect", "const v# = VALUE; v#.moved.connect((far, who) => shop.confirm(who.alpha + far)); v#.reset()"),
    Route("or an object", "const v# = [VALUE, { only: 1 }][1]; shop.confirm(v#.only)"),
    Route("or a variant", "const v# = [VALUE, shop.anything][1]; shop.confirm(v#.loose)"),
    Route("or a text", 'let v# = VALUE; v# = "text"; shop.confirm(v#.length)'),
    Route("or parsed", 'let v# = VALUE; v# = JSON.parse(\'{ "key": 1 }\'); shop.confirm(v#.key)'),
]
IN_QML = [
    Route("enum", "const v# = VALUE; shop.confirm(v#.enter(Part.Busy) + (v#.state === Part.Idle))"),
    Route("typed property", "t# = VALUE; shop.confirm(t#.alpha)", "property Part t#"),
    Route("injected parameter", "link#.target = VALUE; link#.target.reset()",
          "Connections { id: link#; target: null; onMoved: shop.confirm(part.alpha + distance) }"),
    Route("list of objects", "view#.model = [VALUE]", "Repeater { id: view#; Item { Component.onCompleted: shop.confirm(modelData.alpha) } }"),
]
ON_WHEELS = [Route("member of the subclass", "shop.confirm(VALUE.spokes)")]
ON_EXTENDED = [Route("member that QML adds", "shop.confirm(VALUE.added)")]
ON_ROWS = [Route("role", "shop.confirm(VALUE.alpha + VALUE.index)"), Route("write a role", "VALUE.bravo = 2; shop.confirm(1)")]


class CorrectProgram(Program):
    starts = {
        "property": MAIN % ("NEXT(shop.part)", ""),
        "result": MAIN % ("NEXT(shop.pick())", ""),
        "element": MAIN % ("NEXT(shop.stock[0])", ""),
        "wheel": MAIN % ("NEXT(shop.wheel)", ""),
        "extended": MAIN % ("NEXT(own)", "Part { id: own; property int added: alpha }"),
        "row": MAIN % ("view.itemAt(0).go()", "Repeater { id: view; model: shop.parts; Item { function go() { NEXT(model) } } }"),
        "model": MAIN % ("shop.confirm(1); NEXT(shop.parts)", ""),
    }
    kinds = list(starts)

    def endings(self, in_qml: bool) -> list[Route]:
        if self.start in ("row", "model"):
            return ON_ROWS if self.start == "row" else ON_MODELS
        own = {"wheel": ON_WHEELS, "extended": ON_EXTENDED}.get(self.start, [])
        return ON_PARTS + own * 5 + (IN_QML + ON_BACKENDS_IN_QML) * in_qml
