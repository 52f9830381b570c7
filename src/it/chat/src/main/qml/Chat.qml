import QtQuick 2.15

Column {
    function post(message: string) { c_messages.append({ body: message, reactions: [{ sign: "seen" }] }) }
    function react(row: int, sign: string) { c_messages.get(row).reactions.append({ sign: sign }) }
    function retract(row: int) { c_messages.get(row).reactions.remove(0) }
    function correct(row: int, message: string) { c_messages.setProperty(row, "body", message) }
    function pin(row: int) { c_messages.move(row, 0, 1) }
    function erase(row: int) { c_messages.remove(row) }
    function archive() { c_messages.store(c_messages.count); c_messages.clear() }

    width: 300
    height: 200

    Text { text: c_messages.count + " in " + c_messages.room }

    Repeater {
        model: c_messages

        Row {
            Text { text: body }
            Repeater { model: reactions; Text { text: sign } }
        }
    }
}
