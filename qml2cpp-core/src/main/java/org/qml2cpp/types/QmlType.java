package org.qml2cpp.types;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.syntax.Document;

/** The type of a property, parameter or result. An enum is an int. */
public sealed interface QmlType
    permits BasicType, QmlType.Instance, QmlType.Sequence, QmlType.Opaque, QmlType.Unresolved {

  /** An object. */
  record Instance(ObjectType type) implements QmlType {}

  /** A list. */
  record Sequence(QmlType element) implements QmlType {}

  /** A value with members of its own but no public C++ class, such as an icon. */
  record Opaque(ObjectType members) implements QmlType {}

  /**
   * A type that could not be found.
   *
   * @param object whether it is an object all the same
   * @param reason completes a sentence about the member that has this type
   * @param missing the type name that is the cause, if one is
   */
  record Unresolved(boolean object, Code code, String reason, @Nullable Missing missing)
      implements QmlType {
    public Unresolved(boolean object, Code code, String reason) {
      this(object, code, reason, null);
    }
  }

  /** A type name that means nothing in a file. */
  record Missing(QmlFile file, String name) {
    /** The unknown imports that may have the type, as one gap; nothing if there are none. */
    public Optional<Gap> unknownImports() {
      String first = name.split("\\.", -1)[0];
      List<Document.Import> imports =
          file.unknownImports(name.contains(".") && file.isQualifier(first) ? first : "");
      String uris =
          imports.stream()
              .map(Document.Import::target)
              .sorted()
              .distinct()
              .collect(Collectors.joining(" or "));
      return imports.stream()
          .findFirst()
          .map(statement -> Gap.unknownImport(uris, file.at(statement.offset())));
    }

    /** Reports what follows from it, unless something else already has in this run. */
    public void report(Diagnostic consequence, Diagnostics diagnostics) {
      diagnostics.addAll(file.unknownType(name, consequence));
    }
  }
}
