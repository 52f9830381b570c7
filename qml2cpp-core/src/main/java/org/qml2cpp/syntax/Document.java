package org.qml2cpp.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.SourceFile;

/**
 * A parsed QML file. Every offset in the tree counts chars of its source.
 *
 * @param pragmas each name, and each name with a value, as in "ComponentBehavior: Bound"
 * @param casts the type after each {@code as}, by the offset of the last name before it. The tree
 *     has only the value, since a cast changes nothing else about a use.
 */
public record Document(
    SourceFile source,
    List<String> pragmas,
    List<Import> imports,
    QmlObject root,
    Map<Integer, String> casts) {

  /** The {@code @CppType} on its root, which makes it the interface of a C++ class. */
  public @Nullable QmlObject declaration() {
    for (QmlObject annotation : root.annotations()) {
      if (annotation.typeName().equals("CppType")) {
        return annotation;
      }
    }
    return null;
  }

  /** Stands in for a file that could not be parsed. */
  public static Document empty(Path path) {
    return new Document(
        new SourceFile(path, ""),
        List.of(),
        List.of(),
        new QmlObject(0, "", List.of(), List.of()),
        Map.of());
  }

  /**
   * An import of a module, or of a directory or script if it is quoted.
   *
   * @param version as written, or empty
   * @param qualifier the name after {@code as}, or empty
   */
  public record Import(
      int offset, String target, boolean quoted, String version, String qualifier) {
    public boolean isScript() {
      return quoted && (target.endsWith(".js") || target.endsWith(".mjs"));
    }
  }
}
