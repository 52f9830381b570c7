import QtQml 2.15

@CppType { }
QtObject {
    enum Direction { Up = 1, Down = 5 }

    default property list<Counter> followers
    property int step: 1
    property Counter.Direction direction: Counter.Up
    readonly property int count: 0

    signal reached(count: int, by: Counter)

    function advance(times = 1): int { return 0 }
    function pick(among: list<Counter>): list<Counter> { return [] }
}
