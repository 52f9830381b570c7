package org.qml2cpp.analysis.script;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/** The summary of each file, made once, on whichever thread first asks for it. */
public final class Summaries {
  private final Map<QmlObject, Summary> byRoot = new ConcurrentHashMap<>();

  /** Summarises a file now, so that the thread which needs it later finds it done. */
  public void prepare(Document document) {
    of(document);
  }

  private Summary of(Document document) {
    return byRoot.computeIfAbsent(document.root(), Summary::of);
  }

  public List<Reference> of(DeclaredType object) {
    return object.unit().isBroken()
        ? List.of()
        : of(object.unit().document()).references(object.object());
  }

  /** The references in a file to names that it declares nowhere, as an id or a member. */
  public List<Reference> freeIn(Document document) {
    return of(document).undeclared();
  }

  /** The files that any object of a file loads by a literal URL. */
  public Set<Path> loadedBy(QmlFile file) {
    Set<Path> files = new LinkedHashSet<>();
    if (mayHold(file.document(), ".qml")) {
      file.objects().forEach(object -> files.addAll(loadedBy(object).keySet()));
    }
    return files;
  }

  /** The files, present or not, that an object loads, and for each whether it is only pushed. */
  public Map<Path, Boolean> loadedBy(DeclaredType object) {
    Map<Path, Boolean> files = new LinkedHashMap<>();
    for (Summary.Load load :
        object.unit().isBroken()
            ? List.<Summary.Load>of()
            : of(object.unit().document()).loads(object.object())) {
      Path file = object.unit().locate(load.url());
      if (file != null) {
        files.merge(file, load.pushed(), Boolean::logicalAnd);
      }
    }
    return files;
  }

  /** False if no name or string in a file can hold some text, which spares scanning its scripts. */
  public static boolean mayHold(Document document, String text) {
    String source = document.source().text();
    return source.contains(text)
        || (source.indexOf('\\') >= 0 && (source.contains("\\u") || source.contains("\\x")));
  }
}
