package org.qml2cpp.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Values;

/**
 * A property that notifies by the signal of another, while the class emits a signal that is named
 * for it.
 */
final class WrongNotify implements Rule {

  @Override
  public Code code() {
    return Code.WRONG_NOTIFY;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    for (NativeClass type : UsedClasses.in(solution)) {
      for (NativeClass.Field field : type.properties) {
        String own = field.name() + "Changed";
        String other = field.notifier();
        boolean isSuspect =
            !other.isEmpty()
                && !other.equals(own)
                && type.methodsNamed(own).stream()
                    .anyMatch(method -> method.sort() == NativeClass.Sort.SIGNAL)
                && type.properties.stream().noneMatch(each -> each.notifier().equals(own))
                && type.properties.stream().anyMatch(each -> other.equals(each.name() + "Changed"));
        if (isSuspect) {
          emissionWithout(type, own, other, solution.cpp().glue.values)
              .ifPresent(
                  emission ->
                      findings.accept(
                          Finding.at(
                              type.file().at(field.offset()),
                              Severity.ADVICE,
                              "'"
                                  + type.simpleName()
                                  + "."
                                  + field.name()
                                  + "' notifies by "
                                  + other
                                  + ", which belongs to another property",
                              "write NOTIFY " + own,
                              Evidence.at(
                                  emission.position(),
                                  "this emits " + own + ", which no binding hears"))));
        }
      }
    }
  }

  /**
   * A place that emits one signal in a function which does not name another. A connection may chain
   * the two.
   */
  private static Optional<Term> emissionWithout(
      NativeClass type, String signal, String other, Values values) {
    boolean isChained =
        values.program.bodies.mentioning(signal, type, false).orElse(List.of()).stream()
            .anyMatch(body -> body.words().contains("connect") && body.words().contains(other));
    return values.usages.callsOf(type, signal).terms().stream()
        .filter(call -> !isChained && !call.frame().routine().body.words().contains(other))
        .findFirst();
  }
}
