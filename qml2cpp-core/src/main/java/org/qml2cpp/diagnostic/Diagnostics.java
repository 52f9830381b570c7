package org.qml2cpp.diagnostic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Collects diagnostics, each once, from any thread. */
public final class Diagnostics {
  // Keyed by text, since the first call of a record's hashCode is slow in a cold JVM.
  private final Map<String, Diagnostic> reported = new ConcurrentHashMap<>();

  public void report(Code code, Position position, String message, String fix) {
    add(Diagnostic.of(code, position, message, fix));
  }

  public void add(Diagnostic diagnostic) {
    if (diagnostic.isDisabled()) {
      return;
    }
    // Several wrappers may find one problem, each with its own fix; their order must not decide.
    reported.merge(
        diagnostic.file()
            + ":"
            + diagnostic.line()
            + ":"
            + diagnostic.column()
            + diagnostic.message(),
        diagnostic,
        (first, second) -> first.fix().compareTo(second.fix()) <= 0 ? first : second);
  }

  public void addAll(Collection<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      add(diagnostic);
    }
  }

  public boolean hasErrors() {
    for (Diagnostic diagnostic : reported.values()) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  /** All of them, by file and position. */
  public List<Diagnostic> sorted() {
    List<Diagnostic> all = new ArrayList<>(reported.values());
    if (all.size() > 1) {
      all.sort(
          Comparator.comparing(Diagnostic::file)
              .thenComparingInt(Diagnostic::line)
              .thenComparingInt(Diagnostic::column)
              .thenComparing(Diagnostic::message));
    }
    return List.copyOf(all);
  }
}
