package org.qml2cpp.analysis.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.flow.GrowingSet;
import org.qml2cpp.analysis.flow.Worklist;
import org.qml2cpp.diagnostic.Gap;

/** The meanings of one name in one context, over all the ways in which that context comes to be. */
final class Meanings extends GrowingSet<Meaning> {
  private static final int MAX_MEANINGS = 64;

  Meanings(Worklist worklist) {
    super(worklist);
  }

  @Override
  protected @Nullable Meaning admit(Meaning meaning) {
    if (meaning instanceof Meaning.Unknown unknown) {
      for (Meaning held : values()) {
        if (held instanceof Meaning.Unknown other
            && other.gap().isCounted() == unknown.gap().isCounted()) {
          return null;
        }
      }
      return meaning;
    }
    boolean isFull = values().size() >= MAX_MEANINGS || worklist.isExhausted();
    if (isFull && meaning instanceof Meaning.Missing missing && !worklist.isExhausted()) {
      return new Meaning.Missing(Optional.empty(), missing.withheld(), missing.extent());
    }
    boolean isOfCpp = meaning instanceof Meaning.MemberOf member && member.holder().isOfCpp();
    return isFull ? admit(new Meaning.Unknown(isOfCpp ? Cell.TOO_COMPLEX : Gap.NOT_CPP)) : meaning;
  }
}
