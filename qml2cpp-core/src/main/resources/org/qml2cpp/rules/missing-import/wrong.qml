import QtQuick 2.15

Item { Item { Layout.fillWidth: true } }
