import QtQuick 2.15

Item {
    enum Status { Idle, Ready }

    property var any
    property list<Item> items: [Item { }, Item { }]
    property var anyItems: items
    property string heard

    function areReady(): string {
        return [c_job.status, c_level, c_job.poll(), c_rows.get(0).stage].map(one => one === Mixed.Ready).join()
    }
    function send() { c_job.send({ done: result => { heard = result }, n: 1 }) }
    function areArrays(argument): string {
        return [any, c_list, argument, argument[0]].map(one => Array.isArray(one) && [0].concat(one).length).join()
    }

    Repeater { model: c_rows; Item { } }
}
