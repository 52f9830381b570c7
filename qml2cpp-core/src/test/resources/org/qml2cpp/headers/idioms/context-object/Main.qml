import QtQuick 2.15

Item {
    x: heat
    y: haet // error: haet
}
