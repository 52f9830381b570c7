package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.DeclaredFamilyTest;
import org.qml2cpp.Result;

/** Each kind of declaration is checked where ordinary QML uses it. */
class DeclaredKindUsesTest extends DeclaredFamilyTest {
  private Result withPage(String body) {
    return project.qml("Page.qml", "import QtQuick\nimport App\nItem { " + body + " }").generate();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          HttpJob { title: "a"; address: "b"; onFractionChanged: cancel(title) }
          property Job job: HttpJob { title: "a" } x: (job as HttpJob).address.toString().length
          Job { title: "a"; override property int size: 2 }
          Gauge { value: 1; width: 2; fillColor: "red"; anchors.fill: parent; Text { } }
          x: Queue.current.progress.span.from + Queue.history[0].done + Queue.throttle.limit
          function f() { Queue.current.progress.done = 1; Queue.record({ done: 1, span: { from: 2 } }) }
          function f() { Queue.record(Queue.current.best); Queue.history = [{ done: 1 }, Queue.current.best] }
          property progress own: Queue.current.progress; x: own.done
          function f() { Queue.current.options = Job.Verify | HttpJob.Retry; Queue.current.options &= ~Job.Retry }
          function f() { Queue.probe("a").then(it => { x = it.done }, error => console.log(error.message)).catch(() => { }) }
          ListView { model: Queue.shown; delegate: Text { required property Job job; text: job.title } } x: Queue.shown.count
          function f() { Queue.shown.sort(0); return Queue.jobs.get(0).progress.done }
          property string name: Qt.enumValueToString(Net.State, Net.Failed)
          """)
  void aRightUseIsCheckedInSilence(String body) {
    Result result = withPage(body);
    assertThat(project.messages(result)).isEmpty();
    assertThat(project.notes(result)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          HttpJob { title: "a"; sise: 1 } ¦ HttpJob has no member 'sise'; did you mean 'size'?
          HttpJob { } ¦ HttpJob needs a value for its required property 'title'
          HttpJob { title: "a"; property int options } ¦ HttpJob has a property 'options' already
          property url u: Queue.current.address ¦ fix: narrow the object with 'as HttpJob', or move the member to Job.qml
          property Gauge g: Queue.current ¦ 'g' has the type Gauge, and not Job
          Gauge { radius: 2 } ¦ Gauge has no member 'radius'
          x: Queue.throttle.limt ¦ Throttle has no member 'limt'
          x: Queue.current.progress.span.to ¦ Span has no member 'to'
          x: Queue.history[0].total ¦ Progress has no member 'total'
          x: Queue.current.progress ¦ 'x' has the type real, and not Progress
          function f() { Queue.record({ total: 1 }) } ¦ Progress has no member 'total'
          function f() { Queue.record({ span: { from: "a" } }) } ¦ 'Span.from' has the type int, and not string
          function f() { Queue.history = [{ total: 1 }] } ¦ Progress has no member 'total'
          function f() { Queue.record(Queue.current.progress.span) } ¦ takes Progress for 'progress', and not Span
          function f() { Queue.record(1) } ¦ takes Progress for 'progress', and not int
          function f() { Queue.current.best.span.from = 1 } ¦ 'Span.from' is in a value that is read-only here
          Progress { } ¦ QML cannot create Progress, since it is a value
          property Progress own ¦ only a declaration can name the value type Progress so
          function f() { Queue.current.options = Job.Verify | Net.Failed } ¦ 'Job.options' has the type Job.Option, and not Net.State
          function f() { Queue.current.fraction = 1 } ¦ 'Job.fraction' is read-only
          Job { title: "a"; onSerialChanged: cancel("") } ¦ Job has no signal 'serialChanged'
          function f() { Queue.probe("a").then(it => it.total) } ¦ Progress has no member 'total'
          x: Queue.probe("a").done ¦ the promise of Queue.probe() has no member 'done'
          function f() { if (Queue.probe("a")) x = 1 } ¦ 'Queue.probe' gives a promise, which is used here as its result
          visible: Queue.probe("a") ¦ 'visible' has the type bool, and not the promise of Queue.probe()
          ListView { model: Queue.shown; delegate: Text { text: model.name } } ¦ Jobs has no role 'name'
          function f() { Queue.jobs.clear() } ¦ 'Jobs.clear' changes the rows, and the model is not editable
          function f() { Queue.shown.remove(0) } ¦ changes the rows, and the model is not editable
          function f() { Queue.jobs.setProperty(0, "job", null) } ¦ is not editable
          function f() { Queue.jobs.append({ job: null, progress: { done: 1 } }) } ¦ is not editable
          Repeater { model: Queue.jobs; MouseArea { onClicked: model.job = null } } ¦ the role 'job' is read-only, since Jobs is not editable
          Repeater { model: Queue.jobs; MouseArea { onClicked: model.progress.done = 1 } } ¦ 'Progress.done' is in a value that is read-only here
          """)
  void aWrongUseIsOneError(String body, String message) {
    assertThat(project.messages(withPage(body)))
        .as(body)
        .singleElement()
        .asString()
        .startsWith("Page.qml:3:")
        .contains(": error: ", message);
  }

  @Test
  void theAttachedPropertiesOfTheUsersClassAreChecked() {
    project.qml("Party.qml", "@CppType { } QtObject { }");
    project.file(
        "src/main/cpp/party.h",
        """
        class Guest : public QObject { Q_OBJECT Q_PROPERTY(int seat MEMBER seat) };
        class Party : public PartyGenerated { Q_OBJECT QML_ATTACHED(Guest) };""");
    assertThat(project.messages(withPage("Party.seat: 1"))).isEmpty();
    assertThat(project.messages(withPage("Party.chair: 1")))
        .singleElement()
        .asString()
        .contains("Guest has no member 'chair'");
  }

  @Test
  void qt5CannotNameAValueType() {
    project.request().qtVersion("5");
    project.qml("Job.qml", "@CppType { } QtObject { }");
    project.qml("Page.qml", "import QtQuick 2.15\nimport App 1.0\nItem { property progress own }");
    assertThat(project.problems())
        .containsExactly(
            "Page.qml:3:26: error: Qt 5 cannot name the value type Progress [unusable-type]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          x: Net.Faild ¦ correct the name
          x: Net.Paused ¦ correct the name; or add to Net.qml: enum Name { Paused }
          x: Queue.curent.size ¦ correct the name
          Repeater { model: Queue.jobs; Item { x: model.progres.done } } ¦ correct the name
          """)
  void onlyANameThatIsNoSlipIsOfferedToBeDeclared(String body, String fix) {
    assertThat(project.messages(withPage(body))).singleElement().asString().endsWith("fix: " + fix);
  }

  @Test
  void errorsComeBeforeWarningsAndNotes() {
    project.generate();
    project.qml("Gauge.qml", "@CppType { } QtObject { readonly property int n; function f() { } }");
    assertThat(withPage("x: Net.Faild").messages())
        .map(message -> message.toString().replaceFirst("(?s).*?: (error|warning): .*", "$1"))
        .containsExactly("error", "warning");
  }
}
