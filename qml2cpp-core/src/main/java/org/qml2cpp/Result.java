package org.qml2cpp;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Gaps;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.run.RunReport;
import org.qml2cpp.run.Settings;

/** What a run did and what it has to say. Immutable. */
public final class Result {
  private static final int GAPS_TO_SHOW = 5;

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
    for (Diagnostic diagnostic : report.shown(settings)) {
      // A module that many files import is one thing to mend.
      if (diagnostic.subject() != null
          && !subjects.add(diagnostic.code() + " " + diagnostic.subject())) {
        continue;
      }

      (diagnostic.severity() == Severity.NOTE ? notes : messages).add(new Message(diagnostic, 0));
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
    Map<Reason, Integer> unchecked = report.gaps.byReason();
    return unchecked.isEmpty()
        ? ""
        : unchecked.entrySet().stream()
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

  /**
   * The errors and warnings as a console shows them. Those with the same cause are one, which
   * counts the further places.
   */
  public List<Message> messagesToShow() {
    return byCause(messages);
  }

  /** The notes as a console shows them: at most {@code maxNotes}, and a line for the rest. */
  public List<String> notesToShow() {
    List<Message> causes = byCause(notes);
    List<String> shown = new ArrayList<>();
    causes.stream().limit(Math.max(0, maxNotes)).forEach(note -> shown.add(note.toString()));
    if (shown.size() < causes.size()) {
      shown.add(count(causes.size() - shown.size(), "more note") + "; raise maxNotes to see them");
    }
    return shown;
  }

  /** After lint, a line for each of the five causes that leave the most uses unchecked. */
  public List<String> gapsToShow() {
    return report.gaps.largestFirst().stream()
        .filter(gap -> gap.uses() > 0)
        .limit(GAPS_TO_SHOW)
        .map(
            gap ->
                gap.file()
                    + ":"
                    + gap.line()
                    + ": "
                    + count(gap.uses(), "use")
                    + " not checked: "
                    + Diagnostic.printable(gap.name())
                    + " ["
                    + gap.reason().tag()
                    + "]; fix: "
                    + Diagnostic.printable(gap.fix()))
        .toList();
  }

  /**
   * The same message about the same declaration has the same cause. A wrapper's context name has no
   * declaration as evidence, and may mean another object in another file.
   */
  private List<Message> byCause(List<Message> all) {
    Map<Object, List<Message>> causes = new LinkedHashMap<>();
    for (Message message : all) {
      Diagnostic found = message.diagnostic;
      boolean isProjectWide = report.isLint || !found.evidence().isEmpty();
      Object cause =
          found.code().isAboutAName()
              ? List.of(
                  found.code(),
                  found.severity(),
                  found.message(),
                  isProjectWide ? "" : found.file())
              : message;
      causes.computeIfAbsent(cause, key -> new ArrayList<>()).add(message);
    }
    return causes.values().stream()
        .map(same -> new Message(same.get(0).diagnostic, same.size() - 1))
        .toList();
  }

  /** The verdict on each use, for tests. */
  Ledger uses() {
    return report.uses;
  }

  /** All the causes of unchecked uses, for tests. */
  Gaps gaps() {
    return report.gaps;
  }

  /** How much work the analysis of the whole project took, for tests. */
  long steps() {
    return report.steps;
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

    private final int furtherPlaces;

    private Message(Diagnostic diagnostic, int furtherPlaces) {
      this.furtherPlaces = furtherPlaces;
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
      return diagnostic.format()
          + (furtherPlaces == 0 ? "" : "\nand in " + count(furtherPlaces, "more place"));
    }
  }
}
