import QtQuick 2.15
Text {
    text: c_user.greet("Ann")
    property int visits
}
