package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.qml2cpp.analysis.Analyzer;
import org.qml2cpp.cache.FileCache;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.VisualEdit;
import org.qml2cpp.types.SourceFiles;

/**
 * Tells whether files have had only {@linkplain VisualEdit visual-only edits} since the last run.
 */
final class VisualEdits {
  private VisualEdits() {}

  /** Keeps some QML as this run has read it, for the next one to compare with. */
  static void keepCopies(Collection<Path> qml, SourceFiles files) {
    for (Path file : qml) {
      String fingerprint = files.fingerprint(file);
      if (!files.cache.has(FileCache.Part.COPY, file, fingerprint)) {
        files.cache.put(
            FileCache.Part.COPY, file, fingerprint, out -> out.bytes(files.bytes(file)));
      }
    }
  }

  /** The edit of each file, if all are such. Takes the fingerprints that the files had. */
  static Optional<Map<Path, VisualEdit>> since(Map<Path, String> fingerprints, SourceFiles files) {
    Map<Path, VisualEdit> edits = new HashMap<>();
    for (Map.Entry<Path, String> old : fingerprints.entrySet()) {
      Optional<VisualEdit> edit =
          files
              .cache
              .find(FileCache.Part.COPY, old.getKey(), old.getValue())
              .flatMap(copy -> editOf(files.decode(old.getKey(), copy.bytes()), files));
      if (edit.isEmpty()) {
        return Optional.empty();
      }
      edits.put(old.getKey(), edit.get());
    }
    return Optional.of(edits);
  }

  private static Optional<VisualEdit> editOf(SourceFile before, SourceFiles files) {
    Document after = files.document(before.path()).orElse(null);
    return after != null && isPassedOverAlike(before.text(), after.source().text())
        ? VisualEdit.between(before, after)
        : Optional.empty();
  }

  /** Some passes choose their files by a search of the whole text, comments included. */
  private static boolean isPassedOverAlike(String before, String after) {
    return Analyzer.mayLoadFiles(before) == Analyzer.mayLoadFiles(after)
        && ProjectCheck.mayNeedModule(before) == ProjectCheck.mayNeedModule(after)
        && before.contains("@CppType") == after.contains("@CppType");
  }
}
