import QtQuick 2.15

@Cpp { }
Item {
    required property int page
    property string title: "Untitled"

    signal closed(int code)

    function close() { closed(page) }
}
