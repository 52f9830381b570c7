import QtQuick 2.15

QtObject {
    enum Time { EOF, NULL, Other }

    property int signals: 1
    property int signals_: 2
    property int linux: 3
    property int errno: 4
    property int parent: 5
    property int größe: 6
    property int value: 7
    property int unsigned: 8

    signal emit(int auto, string m_qmlBridge, int uint)

    function setValue(register, QString) { return register + QString }
    function loadQml() { return "mine" }
}
