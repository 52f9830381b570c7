import QtQuick 2.15

@CppContext { name: "c_session"; className: "Session" }
Text {
    property var till

    text: till ? till.footer : ""
    visible: !c_session.locked
}
