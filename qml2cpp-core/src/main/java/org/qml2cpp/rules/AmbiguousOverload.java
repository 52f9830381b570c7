package org.qml2cpp.rules;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.TypeRef;

/** A call of overloads that differ only in their enums. The engine takes the last for every key. */
final class AmbiguousOverload implements Rule {

  @Override
  public Code code() {
    return Code.AMBIGUOUS_OVERLOAD;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (ResolvedUse use : solution.usesOfCpp()) {
      List<MemberSymbol> members =
          use.action() == ResolvedUse.Action.CALL ? use.membersOfCpp() : List.of();
      List<Operand> arguments =
          members.size() < 2 ? List.of() : use.operands().get().orElse(List.of());
      List<MemberSymbol.Method> overloads =
          members.stream()
              .flatMap(
                  member ->
                      member instanceof MemberSymbol.Method method
                              && method.owner() == members.get(0).owner()
                              && method.parameters().size() == arguments.size()
                          ? Stream.of(method)
                          : Stream.empty())
              .toList();
      for (MemberSymbol.Method meant :
          arguments.isEmpty() ? List.<MemberSymbol.Method>of() : overloads) {
        overloads.stream()
            .filter(other -> looksTheSame(meant, other))
            .reduce((first, second) -> second)
            .filter(taken -> takesTheEnums(meant, arguments) && !takesTheEnums(taken, arguments))
            .ifPresent(
                taken ->
                    findings.accept(
                        Finding.of(
                                use,
                                Severity.ADVICE,
                                "QML cannot tell the overloads of "
                                    + Phrases.subject(meant)
                                    + " apart, and calls "
                                    + taken.spelled()
                                    + " here",
                                "give them different names",
                                List.of(meant.owner()))
                            .ofDeclaredType(false)));
      }
    }
  }

  private static boolean looksTheSame(MemberSymbol.Method first, MemberSymbol.Method second) {
    return IntStream.range(0, first.parameters().size())
        .allMatch(
            i -> {
              TypeRef one = first.parameters().get(i).type();
              TypeRef other = second.parameters().get(i).type();
              return (one instanceof TypeRef.Enumerated && other instanceof TypeRef.Enumerated)
                  || (one.equals(other) && !(one instanceof TypeRef.Opaque));
            });
  }

  private static boolean takesTheEnums(MemberSymbol.Method method, List<Operand> arguments) {
    return IntStream.range(0, arguments.size())
        .allMatch(
            i ->
                !(method.parameters().get(i).type() instanceof TypeRef.Enumerated wanted)
                    || (arguments.get(i).type() instanceof TypeRef.Enumerated given
                        && given.enumeration().isSame(wanted.enumeration())));
  }
}
