import QtQuick 2.15
import QtQuick.Controls 2.15
import Acme.Depot 1.0

@Cpp { }
Item {
    id: root

    property string log
    property alias choice: box.currentValue

    function send(label: string): int { return Depot.book(label, Depot.Express, van) }
    function slip(row: int): string { return (slips.itemAt(row) as Slip).text }

    Van { id: van; plate: "K-1" }
    ComboBox { id: box; objectName: "size"; model: ["small", "large"] }
    Repeater { id: slips; model: Depot.parcels; Slip { } }
    Connections {
        target: Depot
        function onBooked(label, speed) { root.log += label + (speed === Depot.Express ? "!" : ".") }
    }
}
