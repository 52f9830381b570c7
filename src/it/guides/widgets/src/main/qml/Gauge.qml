import QtQuick 2.15

Rectangle {
    id: gauge

    property int degrees
    signal resetRequested()

    width: 200; height: 100
    Text { text: gauge.degrees + " °C" }
    TapHandler { onTapped: gauge.resetRequested() }
}
