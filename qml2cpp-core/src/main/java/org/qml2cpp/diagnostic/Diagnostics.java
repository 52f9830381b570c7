package org.qml2cpp.diagnostic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Collects diagnostics, each once, from any thread. */
public final class Diagnostics {
  private final Set<Diagnostic> reported = ConcurrentHashMap.newKeySet();

  public void report(Code code, Position position, String message, String fix) {
    reported.add(Diagnostic.of(code, position, message, fix));
  }

  public void add(Diagnostic diagnostic) {
    reported.add(diagnostic);
  }

  public void addAll(Collection<Diagnostic> diagnostics) {
    reported.addAll(diagnostics);
  }

  public boolean hasErrors() {
    for (Diagnostic diagnostic : reported) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  /** All of them, by file and position. */
  public List<Diagnostic> sorted() {
    List<Diagnostic> all = new ArrayList<>(reported);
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
