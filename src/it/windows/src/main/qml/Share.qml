import QtQuick 2.15

Column {
    signal sent(string address)

    Text { objectName: "title"; text: c_outbox.describe({ brief: true }) }
    Repeater { model: c_friends; Repeater { model: phones; Text { text: number } } }
}
