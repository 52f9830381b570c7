package org.qml2cpp.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.syntax.Document;

/** Reports the context names in a file that has no wrapper, and that no wrapper's QML reaches. */
public final class CoverageCheck {
  private CoverageCheck() {}

  public static void run(
      Document document, Summaries summaries, Predicate<String> needsWrapper, Findings findings) {
    Map<String, List<Position>> names = new TreeMap<>();
    for (Reference reference : summaries.freeIn(document)) {
      if (needsWrapper.test(reference.name())) {
        names
            .computeIfAbsent(reference.name(), key -> new ArrayList<>())
            .add(document.source().at(reference.head().offset()));
      }
    }
    names.forEach(
        (name, places) -> {
          places.forEach(place -> findings.uses.add(place, Verdict.UNCHECKED));
          findings.note(
              Code.NOT_PROVIDED,
              places,
              "no wrapper provides '"
                  + name
                  + "', since this file has none and no wrapped file is seen to load it",
              Fixes.orAccept(
                  "load it by a literal URL, or give it a wrapper with includes or, in a module, with @Cpp { }",
                  Code.NOT_PROVIDED));
        });
  }
}
