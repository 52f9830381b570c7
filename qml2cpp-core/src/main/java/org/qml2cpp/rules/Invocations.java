package org.qml2cpp.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;

/** Judges the arguments of an {@code invokeMethod} on a QML function. Qt converts none of them. */
final class Invocations {
  /** The types that are surely no alias of another. */
  private static final Set<String> KNOWN =
      Set.of(
          "QVariant",
          "QString",
          "QUrl",
          "QVariantMap",
          "QVariantList",
          "QStringList",
          "QByteArray",
          "QColor",
          "bool",
          "int",
          "double");

  private Invocations() {}

  /** Takes a use whose operands are named for their C++ types. */
  static Optional<Finding> judge(ResolvedUse use) {
    List<MemberSymbol> members = use.members();
    List<Operand> given = use.operands().get().orElse(null);
    List<Optional<String>> problems =
        given == null
            ? List.of()
            : members.stream().map(member -> problemOf(member, given)).toList();
    return problems.isEmpty() || problems.contains(Optional.<String>empty())
        ? Optional.empty()
        : problems
            .get(0)
            .map(
                problem ->
                    Finding.at(
                        use.position(),
                        Severity.ERROR,
                        "the QML function '" + use.name() + "' takes " + problem,
                        "give a Q_ARG for each parameter: a QVariant, unless the QML gives the parameter a type"));
  }

  private static Optional<String> problemOf(MemberSymbol member, List<Operand> given) {
    DeclaredType owner =
        member.owner().origin == TypeSymbol.Origin.QML
            ? member.owner().declaration.orElse(null)
            : null;
    if (owner == null || !(owner.declaration(member.name()) instanceof Member.Method function)) {
      return Optional.empty();
    }
    List<Script.Variable> parameters = function.parameters();
    if (parameters.size() != given.size()) {
      return Optional.of(
          Phrases.count(parameters.size(), "argument") + ", and not " + given.size());
    }
    for (int i = 0; i < given.size(); i++) {
      String wanted = cppTypeOf(parameters.get(i).type());
      String type = given.get(i).name();
      if (KNOWN.contains(wanted) && KNOWN.contains(type) && !wanted.equals(type)) {
        return Optional.of(wanted + " for " + parameters.get(i).name() + ", and not " + type);
      }
    }
    return Optional.empty();
  }

  private static String cppTypeOf(String type) {
    return switch (type) {
      case "", "var", "variant" -> "QVariant";
      case "string" -> "QString";
      case "url" -> "QUrl";
      case "real" -> "double";
      default -> type;
    };
  }
}
