import QtQuick 2.15
import QtTest 1.15
import Transfers 1.0

Item {
    width: 400
    height: 200

    ListView {
        id: view
        anchors.fill: parent
        model: Queue.shown
        delegate: JobDelegate { }
    }
    Gauge { id: gauge; value: 1; tint: "red" }
    Canvas { id: canvas; width: 1; height: 1 }

    TestCase {
        name: "Queue"
        when: windowShown

        readonly property bool isEmpty: Queue.isEmpty

        function cleanup() { Queue.removeAll() }

        function test_aNewJobIsShownAndAdvancesAsTheThrottleAllows() {
            verify(isEmpty)
            const job = Queue.download("https://example.org/a", Job.Verify | Job.Overwrite)
            Queue.copy("backup")
            verify(!isEmpty)
            compare([job.options, Queue.capacity], [3, 8])
            Queue.tick()
            compare(job.fraction, 0.25)
            tryCompare(view, "count", 2)
            view.forceLayout()
            compare([view.itemAtIndex(0).download === job, view.itemAtIndex(1).download], [true, null])
        }

        function test_aRemovedJobLivesAsLongAsQmlHoldsIt() {
            const job = Queue.copy("backup")
            Queue.removeAll()
            wait(0) // runs each deleteLater()
            compare(job.target, "backup")
        }

        function outcomeOf(promise) {
            let outcome = null
            promise.then(size => { outcome = size.total }, error => { outcome = error.message })
            tryVerify(() => outcome !== null)
            return outcome
        }

        function test_aProbeGivesASizeOrFails() {
            compare(outcomeOf(Queue.probe("https://example.org/a")), 5000000000)
            compare(outcomeOf(Queue.probe("ftp://example.org/a")), "only https is supported")
        }

        function test_theGaugeIsPainted() {
            compare(gauge.width, 32)
            let url = ""
            gauge.grabToImage(result => { url = String(result.url); canvas.loadImage(url) })
            tryVerify(() => url !== "" && canvas.available && canvas.isImageLoaded(url))
            const pixels = canvas.getContext("2d").createImageData(url).data
            const topOfRing = 4 * (3 * 32 + 16)
            compare([0, 1, 2, 3].map(channel => pixels[topOfRing + channel]), [255, 0, 0, 255])
        }
    }
}
