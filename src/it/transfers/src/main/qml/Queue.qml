pragma Singleton
import QtQml 2.15
import QtQml.Models 2.15
import Transfers 1.0

@CppType { }
QtObject {
    id: queue

    readonly property Jobs jobs: Jobs { }
    /// The jobs without the option Hidden.
    @Cpp { viewOf: "jobs" }
    readonly property ListModel shown: jobs
    readonly property Throttle throttle: Throttle { limit: 250 }

    @Cpp { computed: true }
    readonly property bool isEmpty: jobs.count === 0
    @Cpp { constant: true }
    readonly property int capacity: 8

    @CppParameter { name: "options"; type: "Job.Options" }
    function download(address: url, options: int): HttpJob {
        return add(downloads.createObject(queue, { address: address, options: options }))
    }
    function copy(target: string): CopyJob {
        return add(copies.createObject(queue, { title: "Copy", target: target }))
    }
    /// Gives each job as many bytes as the throttle allows.
    function tick() {
        for (let i = 0; i < jobs.count; ++i)
            jobs.get(i).job.advance(throttle.limit)
    }
    function removeAll() { jobs.clear() }

    /// Asks a server for the size of a file.
    @Cpp { async: "Progress" }
    function probe(address: url): var {
        if (!address.toString().startsWith("https:"))
            throw new Error("only https is supported")
        return { done: 0, total: 5000000000 }
    }

    @Cpp { ignore: true }
    property Component downloads: Component { HttpJob { } }
    @Cpp { ignore: true }
    property Component copies: Component { CopyJob { } }
    @Cpp { ignore: true }
    function add(job) {
        jobs.append({ job: job, title: job.title, isHidden: false })
        return job
    }
}
