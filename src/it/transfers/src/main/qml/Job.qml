import QtQml 2.15
import Transfers 1.0

/// What every kind of transfer has.
@CppType { creatable: false }
QtObject {
    id: job

    @Cpp { flags: "Options" }
    enum Option { Verify = 1, Overwrite = 2, Hidden = 4 }

    property string title
    @Cpp { type: "Job.Options" }
    property int options: Job.Verify
    property Progress progress

    @Cpp { computed: true }
    readonly property real fraction: progress.done / progress.total
    @Cpp { computed: true; type: "enum Net.State" }
    readonly property int state: fraction >= 1 ? Net.Done : fraction > 0 ? Net.Running : Net.Queued

    signal finished(string summary)

    @Cpp { constant: true }
    function describe(): string { return title }

    function advance(bytes: int) {
        progress = { done: Math.min(progress.done + bytes, progress.total), total: progress.total }
        if (state === Net.Done)
            job.finished(describe())
    }
}
