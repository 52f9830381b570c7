import QtQml 2.15
import Timed 1.0

QtObject {
    readonly property QtObject subject: Declared
    readonly property int seen: Declared.n + 1

    function call(times: int): int {
        let sum = 0
        for (let i = 0; i < times; ++i)
            sum += Declared.twice(1)
        return sum
    }
}
