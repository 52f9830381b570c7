import QtQuick 2.15

Loader { source: "qrc:/Cover.qml" }
