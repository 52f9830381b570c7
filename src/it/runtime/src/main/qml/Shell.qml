import QtQuick 2.15
import QtQuick.Window 2.15

Window {
    property string which: part.which
    property string language: Qt.uiLanguage
    property string greeting: qsTr("Hello")

    function leave() { Qt.quit() }
    function speak(language: string) { Qt.uiLanguage = language }

    Part { id: part }
    Slow { objectName: "slow" }
    Image { objectName: "picture" }
}
