import QtQml 2.15
import Timed 1.0

QtObject {
    readonly property QtObject subject: ByHand
    readonly property int seen: ByHand.n + 1
    readonly property int seenHalf: ByHand.half + 1
    readonly property int seenLength: ByHand.extent.to - ByHand.extent.from

    function call(times: int): int {
        let sum = 0
        for (let i = 0; i < times; ++i)
            sum += ByHand.twice(1)
        return sum
    }

    function write(times: int) {
        for (let i = 0; i < times; ++i)
            ByHand.extent.to = i
    }
}
