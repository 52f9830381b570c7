import QtQuick 2.15
import QtQuick.Window 2.15
import Look 1.0

Window {
    readonly property string accent: Theme.accent

    width: 100
    height: 100
}
