package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Reason;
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

  /** In a lint run, how many uses are unchecked for each reason. */
  public final Map<Reason, Integer> unchecked = new TreeMap<>();

  /** Whether the run has failed so far. */
  public boolean fails(Settings settings) {
    return diagnostics.sorted().stream()
        .anyMatch(
            found ->
                found.isError()
                    || (settings.failOnUnchecked() && found.code().isAboutAUse())
                    || (settings.failOnWarning()
                        && found.severity() == Severity.WARNING
                        && !found.code().isAdvice()));
  }
}
