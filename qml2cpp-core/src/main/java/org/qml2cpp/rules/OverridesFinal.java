package org.qml2cpp.rules;

import java.util.List;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.QtMajor;

/**
 * A {@code Q_PROPERTY} with the name of a base class's {@code FINAL} property, which Qt 6 ignores.
 */
final class OverridesFinal implements Rule {

  @Override
  public Code code() {
    return Code.OVERRIDES_FINAL;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    QtMajor qt = solution.host().qt();
    ExistingTypes cpp = solution.cpp();
    for (NativeClass type :
        qt == QtMajor.FIVE ? List.<NativeClass>of() : UsedClasses.in(solution)) {
      NativeType base = cpp.of(type).base();
      for (NativeClass.Field field : type.properties) {
        boolean isFinal =
            (base != null && base.hasFinalProperty(field.name()))
                || cpp.program.lineOf(type).stream()
                    .skip(1)
                    .flatMap(each -> each.type().properties.stream())
                    .anyMatch(other -> other.isFinal() && other.name().equals(field.name()));
        if (isFinal) {
          findings.accept(
              Finding.at(
                  type.file().at(field.offset()),
                  qt == QtMajor.SIX ? Severity.ERROR : Severity.ADVICE,
                  "Qt 6 ignores '"
                      + type.simpleName()
                      + "."
                      + field.name()
                      + "', since a base class has a FINAL property of that name",
                  "rename the property"));
        }
      }
    }
  }
}
