package org.qml2cpp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.qml2cpp.io.Disk;

/** A module with one declaration of each kind, and one hand-written class. */
public abstract class DeclaredFamilyTest extends ProjectTest {
  @BeforeEach
  void declareTypes() {
    project
        .qml("Net.qml", "@CppType { } QtObject { enum State { Idle, Failed } }")
        .qml("Span.qml", "@CppType { kind: \"value\" } QtObject { property int from }")
        .qml(
            "Progress.qml",
            "@CppType { kind: \"value\" } QtObject { property int done; property Span span }")
        .qml(
            "Job.qml",
            """
            @CppType { } QtObject {
                @Cpp { flags: "Options" } enum Option { Verify = 1, Retry = 2 }
                required property string title
                property Options options
                property Progress progress
                virtual property int size
                readonly property Progress best: Progress { }
                @Cpp { computed: true } readonly property real fraction: progress.done
                @Cpp { constant: true } readonly property int serial: 1
                function cancel(reason: string) { }
            }""")
        .qml("HttpJob.qml", "@CppType { } Job { property url address }")
        .qml(
            "Jobs.qml",
            "@CppType { editable: false } ListModel { component Row: QtObject { property Job job; property Progress progress } }")
        .qml(
            "Gauge.qml",
            "@CppType { base: \"QQuickPaintedItem\" } Rectangle { property real value }")
        .qml(
            "Queue.qml",
            """
            pragma Singleton
            import QtQml 2.15; import QtQml.Models 2.15
            @CppType { } QtObject {
                readonly property Jobs jobs: Jobs { }
                @Cpp { viewOf: "jobs" } readonly property ListModel shown: jobs
                property Job current
                property Throttle throttle
                property list<Progress> history
                function record(progress: Progress) { }
                @Cpp { async: "Progress" } function probe(address: url): var { }
            }""")
        .file(
            "src/main/cpp/net/throttle.h",
            """
            namespace net {
            class Throttle : public QObject {
                Q_OBJECT
                QML_ELEMENT
                Q_PROPERTY(int limit MEMBER m_limit NOTIFY limitChanged)
            public:
                enum Mode { Soft, Hard };
                Q_ENUM(Mode)
                Q_INVOKABLE void reset(int to);
            Q_SIGNALS:
                void limitChanged();
                void exceeded(int by);
            };
            }""")
        .request()
        .module("App");
  }

  protected static String read(Path file) {
    return requireNonNull(Disk.textIfPresent(file), file::toString);
  }
}
