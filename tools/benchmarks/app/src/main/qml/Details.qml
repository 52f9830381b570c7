import QtQuick 2.15

Column {
    property int rating
    signal closed()

    Text { text: c_heading }
    Repeater { model: c_reviews; Text { text: comment; color: mood } }
}
