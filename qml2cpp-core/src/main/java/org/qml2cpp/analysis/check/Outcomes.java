package org.qml2cpp.analysis.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.Verdict;

/**
 * What each class that can reach a use makes of it. The use is an error only if none of them takes
 * it, and nothing else may be its receiver.
 */
final class Outcomes {
  /** Why a class does not take a use. */
  record Fault(Code code, String message, String fix) {}

  private record Key(Position position, String member) {}

  private static final class Votes {
    final Map<Object, List<Fault>> faults = new LinkedHashMap<>();
    @Nullable Reason open;
    boolean isDoubtful;
  }

  private final Map<Key, Votes> votes = new LinkedHashMap<>();
  private final Set<Position> forgotten = new HashSet<>();

  /** Takes the faults, if any, that one receiver finds in a use. */
  void add(Position position, String member, Object receiver, Optional<Fault> fault) {
    List<Fault> faults =
        at(position, member).faults.computeIfAbsent(receiver, key -> new ArrayList<>());
    fault.ifPresent(faults::add);
  }

  /** Notes that the receiver may be a value of which nothing is known. */
  void open(Position position, String member, Reason reason) {
    at(position, member).open = reason;
  }

  /** Notes that a fault may be none, since the script tests first or may mean something else. */
  void doubt(Position position, String member) {
    at(position, member).isDoubtful = true;
  }

  /** Drops a place that turns out to be no use. */
  void forget(Position position) {
    forgotten.add(position);
  }

  private Votes at(Position position, String member) {
    return votes.computeIfAbsent(new Key(position, member), key -> new Votes());
  }

  void report(Findings findings) {
    votes
        .entrySet()
        .removeIf(
            entry ->
                forgotten.contains(entry.getKey().position())
                    || (entry.getValue().faults.isEmpty() && entry.getValue().open == null));
    votes.forEach(
        (use, found) -> {
          Fault fault =
              found.faults.values().stream()
                  .flatMap(List::stream)
                  .min(Comparator.comparing(Fault::code).thenComparing(Fault::message))
                  .orElse(null);
          if (fault == null && found.open != null && found.faults.isEmpty()) {
            findings.unchecked(use.position(), found.open);
          } else if (fault == null) {
            findings.uses.add(use.position(), Verdict.CHECKED);
          } else if (found.open != null
              || found.isDoubtful
              || found.faults.containsValue(List.of())) {
            findings.unchecked(use.position(), Reason.GUARDED);
            findings.unchecked(
                List.of(use.position()),
                "this use is guarded or may mean something else, but " + fault.message(),
                (fault.fix().isEmpty() ? "" : fault.fix() + "; or ")
                    + "end this line with // qml2cpp disable "
                    + Code.UNCHECKED_USE.tag());
          } else {
            findings.error(fault.code(), use.position(), fault.message(), fault.fix());
          }
        });
  }
}
