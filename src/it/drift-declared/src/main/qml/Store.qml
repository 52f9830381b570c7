pragma Singleton
import QtQml 2.15

@CppType { }
QtObject {
    enum Speed { Slow, Fast }

    readonly property string owner: ""
    property int limit: 5
    readonly property Lines lines: Lines { }
    property Tally current

    signal sold(article: string, buyer: string, amount: int)

    function sell(article: string, buyer: string, speed: Store.Speed): int { return 0 }
}
