import QtQml 2.15
import Timed 1.0

QtObject {
    readonly property QtObject subject: Declared
    readonly property int seen: Declared.n + 1
    readonly property int seenHalf: Declared.half + 1
    readonly property int seenLength: Declared.extent.to - Declared.extent.from

    function call(times: int): int {
        let sum = 0
        for (let i = 0; i < times; ++i)
            sum += Declared.twice(1)
        return sum
    }

    function write(times: int) {
        for (let i = 0; i < times; ++i)
            Declared.extent.to = i
    }
}
