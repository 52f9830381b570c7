import QtQuick 2.15

// What the linker adds and corrects, and the methods that a signature declares.
@CppContext { name: "c_people.remove"; signature: "(name: string)" }
@CppContext { name: "c_desk.visitor"; signature: "(badge: int): `Visitor *`"; include: "visitor.h" }
Item {
    id: root

    property string log

    signal picked(int place)

    function watch(desk) {
        desk.rang.connect(function(times) { root.log += times })
        desk.volume = 0.5
    }
    function run() {
        c_people.remove("bob")
        c_desk.zoom = 1
        c_desk.zoom *= 1.25
        c_desk.goTo(2)
        watch(c_desk)
        picked.connect(c_desk.choose)
        picked(7)
        switch (c_desk.mode()) {
        case 1:
            log += c_desk.visitor(3).objectName
        }
    }

    Connections {
        target: c_desk
        function onGoTo(page: int, animate: bool) { root.log += "page" + page }
    }

    Text { objectName: "error"; visible: c_desk.error; text: c_desk.error }

    Repeater {
        model: c_people
        Text {
            property var row: model
            objectName: model.name
            text: row.city
        }
    }
}
