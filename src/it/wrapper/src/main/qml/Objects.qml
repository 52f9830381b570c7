import QtQuick 2.15

Item {
    id: root

    property bool loading: false

    width: 300
    height: 200

    Namesake { }
    Repeater { model: 2; Item { objectName: "photo"; width: 98; Item { objectName: "late" } } }
    Item { Item { Item { Image { objectName: "photo"; width: 1 } } } }
    Loader { active: root.loading; sourceComponent: Rectangle { objectName: "late"; width: 2 } }
    Timer { objectName: "clock"; interval: 30 }
    Item { objectName: "host"; width: 120; height: 80 }
    Item { objectName: "say \"*/\" \\ ??/ größe 名"; width: 3 }
    TextInput { objectName: "input"; text: "abcdef" }

    MouseArea {
        objectName: "pad"

        property alias label: padLabel.text
        signal swiped(int distance, string side)
        function twice(n: int): int { return 2 * n }

        y: 100
        width: 50
        height: 50

        Text { id: padLabel }
    }
}
