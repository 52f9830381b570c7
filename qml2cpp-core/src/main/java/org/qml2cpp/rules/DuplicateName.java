package org.qml2cpp.rules;

import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Member;

/** A property that hides one of a declared type's, which are FINAL unless they are virtual. */
final class DuplicateName implements Rule {
  @Override
  public Code code() {
    return Code.DUPLICATE_NAME;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (Solution.Instance object : solution.objects()) {
      TypeSymbol type = object.type().cppClass().filter(TypeSymbol::isDeclared).orElse(null);
      if (type == null) {
        continue;
      }
      for (Member.Property own : object.declaration().object().members(Member.Property.class)) {
        if (type.inherited(own.name()).stream().anyMatch(DuplicateName::isFinal)) {
          findings.accept(
              Finding.at(
                  object.declaration().unit().at(own.offset()),
                  Severity.ERROR,
                  type.label + " has a property '" + own.name() + "' already",
                  "bind that one, or rename this",
                  true));
        }
      }
    }
  }

  private static boolean isFinal(MemberSymbol member) {
    return member instanceof MemberSymbol.Property
        && member.owner().origin == TypeSymbol.Origin.DECLARED
        && !(member.owner().declaration.orElseThrow().declaration(member.name())
                instanceof Member.Property declared
            && declared.modifiers().contains("virtual"));
  }
}
