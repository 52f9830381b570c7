package org.qml2cpp;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.run.RunReport;
import org.qml2cpp.run.Settings;

/** What a run did and what it has to say. Immutable. */
public final class Result {
  private final RunReport report;
  private final List<Message> messages = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();
  private final int maxNotes;
  private final boolean successful;
  private final String summary;

  Result(RunReport report, Settings settings, Duration time) {
    this.maxNotes = settings.maxNotes();
    this.report = report;
    Set<String> subjects = new HashSet<>();
    int errors = 0;
    for (Diagnostic found : report.diagnostics.sorted()) {
      // A module that many files import is one thing to mend.
      if (found.subject() != null && !subjects.add(found.code() + " " + found.subject())) {
        continue;
      }
      Diagnostic diagnostic =
          settings.failOnUnchecked() && found.code().isAboutAUse() ? found.asError() : found;
      (diagnostic.severity() == Severity.NOTE ? notes : messages).add(new Message(diagnostic));
      errors += diagnostic.isError() ? 1 : 0;
    }
    successful = !report.fails(settings);
    String problems =
        (errors == 0 ? "" : count(errors, "error") + ", ")
            + (errors == messages.size() ? "" : count(messages.size() - errors, "warning") + ", ")
            + (notes.isEmpty() ? "" : count(notes.size(), "note") + ", ");
    summary =
        !report.notice.isEmpty() && errors == 0
            ? report.notice
            : count(report.documents, "document")
                + ", "
                + workOf(report)
                + problems
                + "uses: "
                + checkedUses()
                + " checked, "
                + inferredUses()
                + " inferred, "
                + uncheckedUses()
                + " unchecked"
                + reasonsOf(report)
                + ", "
                + time.toMillis()
                + " ms";
  }

  private static String workOf(RunReport report) {
    if (report.isLint) {
      return report.accepted == 0 ? "" : report.accepted + " in the baseline, ";
    }
    return count(report.written.size(), "file")
        + " written, "
        + report.unchanged
        + " unchanged, "
        + report.removed.size()
        + " removed, ";
  }

  private static String reasonsOf(RunReport report) {
    return report.unchecked.isEmpty()
        ? ""
        : report.unchecked.entrySet().stream()
            .map(entry -> entry.getValue() + " " + entry.getKey().tag())
            .collect(Collectors.joining(", ", " (", ")"));
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** False if there is an error, or a warning under {@code failOnWarning}. */
  public boolean isSuccessful() {
    return successful;
  }

  /** The errors and warnings, by file and position. */
  public List<Message> messages() {
    return List.copyOf(messages);
  }

  /**
   * The notes, by file and position. They never fail a run; {@code failOnUnchecked} makes errors of
   * some.
   */
  public List<Message> notes() {
    return List.copyOf(notes);
  }

  /** The notes as a console shows them: at most {@code maxNotes}, and a line for the rest. */
  public List<String> notesToShow() {
    List<String> shown = new ArrayList<>();
    notes.stream().limit(Math.max(0, maxNotes)).forEach(note -> shown.add(note.toString()));
    if (shown.size() < notes.size()) {
      shown.add(count(notes.size() - shown.size(), "more note") + "; raise maxNotes to see them");
    }
    return shown;
  }

  /** The number of QML files that the run was about. */
  public int documents() {
    return report.documents;
  }

  /**
   * How many uses of what C++ provides fit a member that an annotation or a base class declares.
   */
  public int checkedUses() {
    return report.uses.count(Verdict.CHECKED);
  }

  /** How many uses have a member that was generated because of them. */
  public int inferredUses() {
    return report.uses.count(Verdict.INFERRED);
  }

  /** How many uses may or may not work. */
  public int uncheckedUses() {
    return report.uses.count(Verdict.UNCHECKED);
  }

  /** The files that were created or changed, scaffolds included. */
  public List<Path> written() {
    return report.written.stream().sorted().toList();
  }

  public List<Path> removed() {
    return List.copyOf(report.removed);
  }

  /** The number of generated files that were current already. */
  public int unchanged() {
    return report.unchanged;
  }

  /** The model as JSON after {@link Qml2Cpp#model}; else empty. */
  public String json() {
    return report.json;
  }

  /** One line for the end of a log. */
  public String summary() {
    return summary;
  }

  /** One error, warning or note. */
  public static final class Message {
    private final Diagnostic diagnostic;

    private Message(Diagnostic diagnostic) {
      this.diagnostic = diagnostic;
    }

    public boolean isError() {
      return diagnostic.isError();
    }

    /** The tag that docs/diagnostics.md lists, such as {@code unknown-type}. */
    public String code() {
      return diagnostic.code().tag();
    }

    public Path file() {
      return diagnostic.file();
    }

    /** Counted from 1, like the column. */
    public int line() {
      return diagnostic.line();
    }

    public int column() {
      return diagnostic.column();
    }

    /** What is wrong, without the position. */
    public String text() {
      return diagnostic.message();
    }

    /** The whole message: the position and text, the source line with a caret, and the fix. */
    @Override
    public String toString() {
      return diagnostic.format();
    }
  }
}
