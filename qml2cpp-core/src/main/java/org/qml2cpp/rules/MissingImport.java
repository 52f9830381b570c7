package org.qml2cpp.rules;

import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.types.Suppliers;

/** A type that Qt or the project has, and that the file does not import. */
final class MissingImport implements Rule {

  @Override
  public Code code() {
    return Code.MISSING_IMPORT;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (ResolvedUse use : solution.usesOfCpp()) {
      Suppliers.Supplier supplier = use.details().supplier().orElse(null);
      if (supplier != null && use.isMissing()) {
        String name = use.name().substring(use.name().lastIndexOf('.') + 1);
        String qualifier =
            name.equals(use.name())
                ? ""
                : " as " + use.name().substring(0, use.name().indexOf('.'));
        findings.accept(
            new Finding(
                use.position(),
                Severity.ERROR,
                "'" + use.name() + "' is not imported here",
                "import " + supplier.imported() + qualifier,
                supplier
                    .position()
                    .map(place -> Evidence.at(place, name + " is declared here"))
                    .stream()
                    .toList(),
                solution.host().registered().containsKey(name)));
      }
    }
  }
}
