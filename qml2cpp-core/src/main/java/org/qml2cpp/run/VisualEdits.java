package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.qml2cpp.analysis.Analyzer;
import org.qml2cpp.cache.FileCache;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.VisualEdit;
import org.qml2cpp.syntax.VisualParts;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.SourceFiles;
import org.qml2cpp.types.Workspace;

/**
 * Tells whether files have had only {@linkplain VisualEdit visual-only edits} since the last run.
 */
final class VisualEdits {
  /** A visual-only edit changes no import, and any other edit is followed by a whole check. */
  private static final String ANY_CONTENT = "";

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

  /** Keeps what only a workspace with the project's C++ can say about each file. */
  static void keepTypesOfQt(Collection<Path> qml, Workspace workspace, FileCache cache) {
    for (Path file : qml) {
      Set<String> names = typesOfQtIn(workspace.unit(file));
      cache.put(FileCache.Part.TYPES_OF_QT, file, ANY_CONTENT, out -> out.texts(names));
    }
  }

  static Set<String> typesOfQtIn(QmlFile file) {
    return file.isBroken() ? Set.of() : file.scope.ofQtQuickAmong(VisualParts.typeNames());
  }

  static Set<String> keptTypesOfQt(Path file, FileCache cache) {
    return cache
        .find(FileCache.Part.TYPES_OF_QT, file, ANY_CONTENT)
        .map(in -> Set.copyOf(in.texts()))
        .orElse(Set.of());
  }

  /**
   * The edit of each file, if all are such.
   *
   * @param fingerprints those that the files had
   * @param typesOfQt gives the names that mean Qt's own types in a file
   */
  static Optional<Map<Path, VisualEdit>> since(
      Map<Path, String> fingerprints, SourceFiles files, Function<Path, Set<String>> typesOfQt) {
    Map<Path, VisualEdit> edits = new HashMap<>();
    for (Map.Entry<Path, String> old : fingerprints.entrySet()) {
      Optional<VisualEdit> edit =
          files
              .cache
              .find(FileCache.Part.COPY, old.getKey(), old.getValue())
              .flatMap(copy -> editOf(files.decode(old.getKey(), copy.bytes()), files, typesOfQt));
      if (edit.isEmpty()) {
        return Optional.empty();
      }
      edits.put(old.getKey(), edit.get());
    }
    return Optional.of(edits);
  }

  private static Optional<VisualEdit> editOf(
      SourceFile before, SourceFiles files, Function<Path, Set<String>> typesOfQt) {
    Document after = files.document(before.path()).orElse(null);
    return after != null && isPassedOverAlike(before.text(), after.source().text())
        ? VisualEdit.between(before, after, () -> typesOfQt.apply(before.path()))
        : Optional.empty();
  }

  /** Some passes choose their files by a search of the whole text, comments included. */
  private static boolean isPassedOverAlike(String before, String after) {
    return Analyzer.mayLoadFiles(before) == Analyzer.mayLoadFiles(after)
        && ProjectCheck.mayNeedModule(before) == ProjectCheck.mayNeedModule(after)
        && before.contains("@CppType") == after.contains("@CppType");
  }
}
