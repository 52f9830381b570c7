package org.qml2cpp.analysis.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.model.ProvidedClass;

/** What the checks of one wrapper's uses come to. */
public final class Findings {
  public final Ledger uses = new Ledger();
  public final List<Unmet> unmet = new ArrayList<>();

  /** Why each of some uses is unchecked. For the rest it is {@link Reason#NOT_FOLLOWED}. */
  public final Map<Ledger.Place, Reason> reasons = new HashMap<>();

  /** The uses for which a note gives a likelier reason than that they cannot be checked. */
  final Set<Position> explained = new HashSet<>();

  private final Diagnostics diagnostics;

  public Findings(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Reports something at the first of some places whose line does not disable it. */
  public void note(Code code, Collection<Position> places, String message, String fix) {
    places.stream()
        .filter(place -> !place.disables(code))
        .min(Position.ORDER)
        .ifPresent(place -> diagnostics.report(code, place, printable(message), printable(fix)));
  }

  public void add(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  /** Reports a use that cannot work, unless its line disables that. */
  void error(Code code, Position place, String message, String fix) {
    uses.add(place, place.disables(code) ? Verdict.UNCHECKED : Verdict.CHECKED);
    note(code, List.of(place), message, fix);
  }

  /** Counts some uses as unchecked, and says why once. */
  void unchecked(Collection<Position> places, String message, String fix) {
    places.forEach(place -> uses.add(place, Verdict.UNCHECKED));
    note(
        Code.UNCHECKED_USE,
        places.stream().filter(place -> !explained.contains(place)).toList(),
        message,
        fix);
  }

  /** Counts a use as unchecked, without a note. */
  void unchecked(Position place, Reason reason) {
    uses.add(place, Verdict.UNCHECKED);
    reasons.putIfAbsent(Ledger.Place.of(place), reason);
  }

  void unmet(ProvidedClass target, Trace.Touch call, Code code, String message, String fix) {
    uses.add(call.position(), Verdict.UNCHECKED);
    unmet.add(
        new Unmet(
            target.id(),
            call.member(),
            Diagnostic.of(code, call.position(), printable(message), printable(fix))));
  }

  /** A name may come from a string, and so hold anything. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
