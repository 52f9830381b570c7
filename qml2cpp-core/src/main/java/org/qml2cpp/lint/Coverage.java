package org.qml2cpp.lint;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.summary.Guard;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Gaps;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.Verdict;

/** Gives each use of C++ its verdict, and says which gap hides each unchecked one. */
final class Coverage {
  private final Map<Position, Optional<Gap>> places = new HashMap<>();

  /** Takes the places whose errors a comment has turned off. */
  void add(ResolvedUse use, Set<Position> disabled) {
    boolean isGuarded =
        use.guard() == Guard.PROBE || (use.isAbsent() && !use.isMissing()) || use.isInDoubt();
    Optional<Gap> gap = use.details().gap();
    if (gap.isEmpty() && (isGuarded || disabled.contains(use.position()))) {
      gap =
          Optional.of(
              new Gap(
                  Reason.GUARDED,
                  use.name(),
                  null,
                  "give every receiver the member, and remove the test or the comment"));
    }
    add(use.position(), gap);
  }

  /** Several uses at one place count once, with the worst of their verdicts. */
  void add(Position place, Optional<Gap> gap) {
    places.merge(
        place,
        gap,
        (first, second) -> verdictOf(first).compareTo(verdictOf(second)) >= 0 ? first : second);
  }

  private static Verdict verdictOf(Optional<Gap> gap) {
    return gap.isEmpty()
        ? Verdict.CHECKED
        : gap.get().reason() == Reason.INFERRED ? Verdict.INFERRED : Verdict.UNCHECKED;
  }

  void addTo(Ledger uses, Gaps gaps) {
    places.forEach(
        (place, gap) -> {
          uses.add(place, verdictOf(gap));
          if (verdictOf(gap) == Verdict.UNCHECKED) {
            gaps.add(gap.orElseThrow(), place, 1);
          }
        });
  }
}
