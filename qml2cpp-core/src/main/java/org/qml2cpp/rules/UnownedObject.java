package org.qml2cpp.rules;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.headers.idioms.Ownership;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.symbols.MemberSymbol;

/** A method that hands QML an object which the class keeps, and which has no parent. */
final class UnownedObject implements Rule {

  @Override
  public Code code() {
    return Code.UNOWNED_OBJECT;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    Set<MemberSymbol> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Ownership ownership = new Ownership(solution.cpp().glue.values);
    for (ResolvedUse use : solution.usesOfCpp()) {
      for (MemberSymbol member :
          use.action() == ResolvedUse.Action.CALL ? use.membersOfCpp() : List.<MemberSymbol>of()) {
        NativeClass source = seen.add(member) ? member.owner().source().orElse(null) : null;
        List<NativeClass.Method> methods =
            source == null ? List.of() : source.methodsNamed(member.name());
        if (source != null
            && methods.size() == 1
            && methods.get(0).isVisibleToQml()
            && methods.get(0).result().pointers() == 1) {
          ownership
              .unownedResultOf(source, member.name())
              .ifPresent(
                  made ->
                      findings.accept(
                          Finding.at(
                              source.file().at(methods.get(0).offset()),
                              Severity.ADVICE,
                              Phrases.subject(member)
                                  + " returns a stored object without a parent, which the garbage collector will delete",
                              "give the object a parent, or call QQmlEngine::setObjectOwnership(object, QQmlEngine::CppOwnership)",
                              Evidence.at(made, "the object is made here"),
                              Evidence.at(use.position(), "QML calls the method here"))));
        }
      }
    }
  }
}
