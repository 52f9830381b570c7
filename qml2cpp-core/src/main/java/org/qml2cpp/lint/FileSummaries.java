package org.qml2cpp.lint;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.qml2cpp.analysis.summary.FileSummary;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.QmlObject;

/** The summary of each file, made once, on whichever thread first asks for it. */
public final class FileSummaries {
  private final Map<QmlObject, FileSummary> byRoot = new ConcurrentHashMap<>();

  public FileSummary of(Document document) {
    return byRoot.computeIfAbsent(document.root(), root -> FileSummary.of(document));
  }
}
