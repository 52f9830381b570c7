import QtQuick 2.15
import QtTest 1.15
import Transfers 1.0

TestCase {
    id: test
    name: "Jobs"

    Component { id: download; HttpJob { address: "https://example.org/a" } }
    Component { id: copy; CopyJob { target: "backup" } }
    Component { id: spy; SignalSpy { } }

    function test_bothKindsAreJobs() {
        const jobs = [createTemporaryObject(download, test), createTemporaryObject(copy, test)]
        compare(jobs.map(job => job instanceof Job), [true, true])
        compare(jobs.map(job => job instanceof HttpJob), [true, false])
        compare(jobs.map(job => job.describe()), ["from https://example.org/a", "to backup"])
    }

    function test_aKindGivesValuesToWhatItInherits() {
        compare(createTemporaryObject(download, test).title, "Download")
        compare(createTemporaryObject(download, test).options, Job.Verify)
        compare(createTemporaryObject(copy, test).options, Job.Verify | Job.Overwrite)
    }

    function test_theFractionAndTheStateFollowTheProgress() {
        const job = createTemporaryObject(download, test)
        const fractions = createTemporaryObject(spy, test, { target: job, signalName: "fractionChanged" })
        const states = createTemporaryObject(spy, test, { target: job, signalName: "stateChanged" })
        compare([job.progress.done, job.progress.total, job.state], [0, 1000, Net.Queued])
        job.progress.done = 250
        compare([job.fraction, job.state, fractions.count, states.count], [0.25, Net.Running, 1, 1])
        job.progress = { done: 6000000000, total: 8000000000 }
        compare([job.fraction, job.progress.total], [0.75, 8000000000])
    }

    function test_aJobSaysWhenItHasFinished() {
        const job = createTemporaryObject(copy, test)
        const finished = createTemporaryObject(spy, test, { target: job, signalName: "finished" })
        job.advance(999)
        compare(finished.count, 0)
        job.advance(999)
        compare([job.state, finished.signalArguments[0][0]], [Net.Done, "to backup"])
    }
}
