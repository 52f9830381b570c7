import QtQuick 2.15

Row {
    property string query
    signal opened(int row)

    ListView { objectName: "books"; model: c_books; delegate: Text { text: title; width: pages; visible: lent } }
    ListView { model: c_authors; delegate: Image { source: photo; Text { text: name } } }
    Item { objectName: "details" }
}
