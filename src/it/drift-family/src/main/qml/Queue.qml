pragma Singleton
import QtQuick 2.15

@CppType { }
QtObject {
    property Job current
    @Cpp { type: "int64" } readonly property real total: 0
    readonly property Jobs jobs: Jobs { }
    @Cpp { viewOf: "jobs" } readonly property ListModel shown: jobs
    readonly property Throttle throttle: Throttle { limit: 9 }

    @Cpp { async: "Progress" } function probe(): var { }
}
