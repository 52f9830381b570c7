pragma Singleton
import QtQml 2.15
import Acme.Depot 1.0

@CppType { }
QtObject {
    enum Speed { Standard, Express }

    readonly property Parcels parcels: Parcels { }
    property Van spare
    property var remark
    property int capacity: 3
    readonly property int free: capacity - 1

    signal booked(label: string, speed: Depot.Speed)

    function book(label: string, speed: Depot.Speed, van: Van): int { return 0 }
    @Cpp { name: "cancelAll" }
    function reset(keep = 0) { }
}
