import QtQuick
import Radio

Window {
    title: tuner.volum
    opacity: tuner.strength
    x: Tuner.Lw

    function start() {
        tuner.scan()
        tuner.tune(1)
        tuner.strength = 2
        tuner.mute()
        tuner.mute()
        speaker.play()
    }

    Repeater { model: tuner.stations; Text { text: model.frequency } }
    Connections { target: tuner; function onLost() { } }
}
