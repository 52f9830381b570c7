package org.qml2cpp.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.types.DeclaredType;

/** An object of a class that QML cannot create, or without a value that its class requires. */
final class NotCreatable implements Rule {
  @Override
  public Code code() {
    return Code.NOT_CREATABLE;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (Solution.Instance object : solution.objects()) {
      object.type().cppClass().ifPresent(type -> check(object, type, findings));
    }
  }

  private static void check(Solution.Instance object, TypeSymbol type, Consumer<Finding> findings) {
    DeclaredType declaration = object.declaration();
    boolean isDeclared = type.origin == TypeSymbol.Origin.DECLARED;
    if (!type.isCreatable() && requireNonNull(declaration.base()).isProvided()) {
      String cause =
          type.creation() == TypeSymbol.Creation.SINGLETON
              ? "it is a singleton"
              : type.isValueType()
                  ? "it is a value"
                  : isDeclared ? "its @CppType says so" : "it is registered as uncreatable";
      List<Evidence> evidence =
          type
              .position
              .filter(place -> !isDeclared)
              .map(place -> Evidence.at(place, type.label + " is declared here"))
              .stream()
              .toList();
      findings.accept(
          new Finding(
              object.position(),
              Severity.ERROR,
              "QML cannot create " + declaration.object().typeName() + ", since " + cause,
              type.isValueType()
                  ? "write an object literal with its fields, in round brackets"
                  : "use the object that C++ gives",
              evidence,
              type.isDeclared()));
    }
    // Something else may give the required properties of a component's root.
    for (String name :
        declaration.parent() == null || declaration.isComponentBody()
            ? List.<String>of()
            : type.requiredProperties()) {
      if (DeclaredMembers.layersOf(declaration).stream()
          .flatMap(layer -> layer.object().members().stream())
          .noneMatch(member -> member.name().equals(name))) {
        findings.accept(
            Finding.at(
                object.position(),
                Severity.ERROR,
                type.label + " needs a value for its required property '" + name + "'",
                "bind it",
                type.isDeclared()));
      }
    }
  }
}
