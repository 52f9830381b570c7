import QtQuick 2.15
import Bakery 1.0

Item {
    x: TheOven.heat
    y: TheOven.haet // error: haet
}
