package org.qml2cpp.rules;

import java.util.List;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.types.ExistingTypes;

/** A {@code QML_SINGLETON} of which the engine cannot make an object. */
final class SingletonNotConstructible implements Rule {

  @Override
  public Code code() {
    return Code.SINGLETON_NOT_CONSTRUCTIBLE;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (NativeClass type : UsedClasses.in(solution)) {
      if (type.marks.containsKey("QML_SINGLETON") && !mayBeMade(type, solution.cpp())) {
        findings.accept(
            Finding.at(
                type.position,
                Severity.ERROR,
                "the engine cannot make the singleton '"
                    + type.simpleName()
                    + "', which has neither a public default constructor nor create()",
                "add: static " + type.simpleName() + " *create(QQmlEngine *, QJSEngine *)"));
      }
    }
  }

  /**
   * C++ may hand the engine an object of an uncreatable singleton, or register the class again by
   * hand.
   */
  private static boolean mayBeMade(NativeClass type, ExistingTypes cpp) {
    List<Type.Own> line = cpp.program.scopes.withBases(new Type.Own(type));
    return type.constructors.isEmpty()
        || type.constructors.stream()
            .anyMatch(constructor -> !constructor.isPrivate() && constructor.accepts(0))
        || type.marks.containsKey("QML_FOREIGN")
        || type.marks.containsKey("QML_UNCREATABLE")
        || type.inheritsConstructors()
        || line.stream()
            .anyMatch(
                each ->
                    !each.type().methodsNamed("create").isEmpty()
                        || !each.type().unknownPart().isEmpty()
                        || cpp.program.scopes.basesOf(each).stream()
                            .anyMatch(
                                base ->
                                    !(base instanceof Type.Own)
                                        && !base.name().matches("Q[A-Z]\\w*")))
        || cpp.glue.registrations.stream()
            .anyMatch(
                other ->
                    !other.position().equals(type.position)
                        && other.types().stream()
                            .anyMatch(
                                meant ->
                                    meant.plain() instanceof Type.Own own && own.type() == type));
  }
}
