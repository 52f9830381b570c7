import QtQuick 2.15
Item { Text { objectName: "heading" } }
