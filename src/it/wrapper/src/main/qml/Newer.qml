import QtQuick

// Only a Qt after 6.4 loads this. Its wrapper must compile on any.
Item {
    enum Level { Below = -1, Lowest = -2147483648 }

    final property list<real> weights
    property list<string> names
    signal listed(values: list<int>, items: list<Item>)
    function sum(values: list<int>): list<string> { return values.map(String) }
    function reset(): void { }
}
