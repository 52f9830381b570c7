package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Gaps;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Levels;
import org.qml2cpp.diagnostic.Severity;

/** What a run has done so far, from which its result is made. */
public final class RunReport {
  public final Diagnostics diagnostics = new Diagnostics();
  public final Ledger uses = new Ledger();
  public final List<Path> written = new ArrayList<>();
  public final List<Path> removed = new ArrayList<>();
  public int documents;
  public int unchanged;
  public String json = "";

  /** Why there was nothing to do, if so. */
  public String notice = "";

  public boolean isLint;

  /** How many findings the baseline accepts. */
  public int accepted;

  /** In a lint run, what hides the unchecked uses. */
  public Gaps gaps = new Gaps();

  /** How much work the analysis of the whole project took. */
  public long steps;

  /**
   * The diagnostics at the levels that the settings give them, the most severe first. An error has
   * its level already.
   */
  public List<Diagnostic> shown(Settings settings) {
    Levels levels = settings.lint().levels();
    List<Diagnostic> shown = new ArrayList<>();
    for (Diagnostic found : diagnostics.sorted()) {
      Diagnostic raised =
          settings.failOnUnchecked() && found.code().isAboutAUse() ? found.asError() : found;
      (found.isError() ? Optional.of(found) : levels.apply(raised)).ifPresent(shown::add);
    }
    shown.sort(Comparator.comparing(Diagnostic::severity));
    return shown;
  }

  /** Whether the run has failed so far. */
  public boolean fails(Settings settings) {
    return shown(settings).stream()
        .anyMatch(
            found ->
                found.isError()
                    || (settings.failOnWarning() && found.severity() == Severity.WARNING));
  }
}
