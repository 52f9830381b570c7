package org.qml2cpp.rules;

import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QtMajor;
import org.qml2cpp.types.TypeScope;

/** Finds the places where ordinary QML names a declared value type in a way that Qt refuses. */
final class ValueTypeNames {
  private ValueTypeNames() {}

  static void check(QmlFile file, QtMajor qt, Consumer<Finding> findings) {
    for (DeclaredType object : file.objects()) {
      // The first is the object's own type, which is not-creatable's to report.
      for (QmlObject.TypeUse use : object.object().typeUses().stream().skip(1).toList()) {
        String written = TypeScope.elementOf(use.name());
        DeclaredType value = file.scope.valueType(written);
        if (value != null) {
          problemOf(written, value.name(), qt, file.at(use.offset())).ifPresent(findings);
        }
      }
    }
  }

  private static Optional<Finding> problemOf(
      String written, String name, QtMajor qt, Position place) {
    Optional<String> known = DataType.Value.engineName(name).filter(found -> qt != QtMajor.FIVE);
    if (known.filter(written::endsWith).isPresent()) {
      return qt == QtMajor.SIX
          ? Optional.empty()
          : Optional.of(
              Finding.at(
                  place,
                  Severity.ADVICE,
                  "Qt 5 cannot name the value type " + name,
                  "write var, or set qtVersion to 6",
                  true));
    }
    return Optional.of(
        Finding.at(
            place,
            Severity.ERROR,
            (qt == QtMajor.FIVE
                ? "Qt 5 cannot name the value type " + name
                : "only a declaration can name the value type " + name + " so"),
            "write var" + known.map(found -> ", or on Qt 6 " + found).orElse(""),
            true));
  }
}
