import QtQuick 2.15
import Shop 1.0

Item {
    id: root

    property string seen
    readonly property int twice: job.twice

    function run() {
        Queue.current = job
        job.progress = { done: 4 }
        job.options = Job.Verify | Job.Retry
        const facts = [twice, job.progress.unit, job.serial, Queue.current.describe(), (Queue.current as HttpJob).host,
                       gauge.fillColor, view.itemAt(0).text, Queue.throttle.limit, Queue.total]
        Queue.probe().then(result => { root.seen = facts.concat(result.done).join() })
    }

    HttpJob { id: job; host: "a" }
    Gauge { id: gauge; fillColor: "red" }
    Repeater { id: view; model: Queue.shown; Text { text: model.label } }
}
