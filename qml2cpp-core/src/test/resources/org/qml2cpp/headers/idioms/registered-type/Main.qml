import QtQuick 2.15
import Bakery 1.0

Item {
    Oven {
        heat: 1
        haet: 1 // error: haet
    }
}
