import QtQuick 2.15
import Transfers 1.0

Row {
    id: delegate

    required property Job job
    required property string title
    readonly property HttpJob download: job instanceof HttpJob ? job as HttpJob : null

    spacing: 12
    opacity: job.state === Net.Done ? 0.5 : 1

    Gauge {
        value: delegate.job.fraction
        tint: delegate.download ? "steelblue" : "seagreen"
    }
    Column {
        Text { text: delegate.title + " " + delegate.job.describe() }
        Text { text: delegate.job.progress.done + " of " + delegate.job.progress.total + " bytes" }
    }
    Text {
        text: "verified"
        visible: (delegate.job.options & Job.Verify) !== 0
    }
}
