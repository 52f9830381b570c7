package org.qml2cpp.analysis.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.model.ProvidedClass;

/** What the checks of one wrapper's uses come to. */
public final class Findings {
  public final Ledger uses = new Ledger();
  public final List<Unmet> unmet = new ArrayList<>();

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
        .ifPresent(
            place ->
                diagnostics.report(
                    code, place, Diagnostic.printable(message), Diagnostic.printable(fix)));
  }

  public void add(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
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

  void unmet(ProvidedClass target, Trace.Touch call, Code code, String message, String fix) {
    uses.add(call.position(), Verdict.UNCHECKED);
    if (call.position().disables(code)) {
      return;
    }
    unmet.add(
        new Unmet(
            target.id(),
            call.member(),
            Diagnostic.of(
                code, call.position(), Diagnostic.printable(message), Diagnostic.printable(fix))));
  }
}
