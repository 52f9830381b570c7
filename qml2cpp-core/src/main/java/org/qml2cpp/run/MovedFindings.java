package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Gaps;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.syntax.VisualEdit;

/** Moves cached findings and uses to the places that they have after some visual-only edits. */
final class MovedFindings {
  private final Map<Path, VisualEdit> edits;
  private boolean isExact = true;

  MovedFindings(Map<Path, VisualEdit> edits) {
    this.edits = edits;
  }

  /**
   * False once something has had no new place. Analysis has then read a changed literal after all,
   * as it does for the role in {@code textRole: label.text}.
   */
  boolean isExact() {
    return isExact;
  }

  Ledger of(Ledger uses) {
    Ledger moved = new Ledger();
    moved.covered.addAll(uses.covered);
    for (Map.Entry<Ledger.Place, Verdict> use : uses.verdicts().entrySet()) {
      Ledger.Place place = use.getKey();
      Position now = move(place.file(), place.line(), place.column());
      moved.add(now == null ? place : Ledger.Place.of(now), use.getValue());
    }
    return moved;
  }

  Gaps of(Gaps gaps) {
    Gaps moved = new Gaps();
    for (Gaps.Total gap : gaps.largestFirst()) {
      Evidence place = of(new Evidence(gap.file(), gap.line(), gap.column(), ""));
      moved.add(
          new Gaps.Total(
              gap.reason(),
              gap.name(),
              gap.file(),
              place.line(),
              place.column(),
              gap.uses(),
              gap.fix()));
    }
    return moved;
  }

  List<Diagnostic> of(List<Diagnostic> findings) {
    List<Diagnostic> moved = new ArrayList<>();
    for (Diagnostic found : findings) {
      List<Evidence> evidence = new ArrayList<>();
      for (Evidence place : found.evidence()) {
        evidence.add(of(place));
      }
      moved.add(of(found).because(evidence));
    }
    return moved;
  }

  private Diagnostic of(Diagnostic found) {
    if (found.excerpt().isEmpty()) { // it is about a whole file, or a whole line
      isExact &= found.line() == 1 || !edits.containsKey(found.file());
      return found;
    }
    Position now = move(found.file(), found.line(), found.column());
    return now == null ? found : found.movedTo(now);
  }

  private Evidence of(Evidence place) {
    Position now = move(place.file(), place.line(), place.column());
    if (now == null) {
      return place;
    }
    // The start of a file stands for its first token, and also for all of it.
    isExact &= place.line() > 1 || place.column() > 1 || now.offset() == 0;
    return Evidence.at(now, place.text());
  }

  /** Null if the place stays as it is. */
  private @Nullable Position move(Path file, int line, int column) {
    VisualEdit edit = edits.get(file);
    Position now = edit == null ? null : edit.move(line, column).orElse(null);
    isExact &= edit == null || now != null;
    return now;
  }
}
