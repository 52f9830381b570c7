package org.qml2cpp.headers.idioms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.Local;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.Routine;
import org.qml2cpp.headers.values.Found;
import org.qml2cpp.headers.values.Frame;
import org.qml2cpp.headers.values.Origin;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Tracer;
import org.qml2cpp.headers.values.Values;

/** Finds what a role holds: what its branch of {@code data()} returns. */
final class RoleTypes {
  private static final int MAX_HOPS = 20;

  private RoleTypes() {}

  /** Takes the keys that the table of roles has for the name. */
  static Set<String> labelsOf(String name, List<Term> keys) {
    Set<String> labels = keys.stream().map(key -> labelOf(key.expr())).collect(Collectors.toSet());
    // A loop over a QMetaEnum names each role for its key.
    return labels.contains("") ? Set.of(name) : labels;
  }

  static List<Origin> of(NativeClass model, Set<String> labels, Values values) {
    List<Origin> found =
        values.origins.of(resultsOfData(model, values), terms -> select(terms, labels::contains));
    return found.isEmpty() ? List.of(Origin.UNKNOWN) : found;
  }

  /**
   * A role of the source holds the same in the proxy, unless the proxy's data() gives something
   * else.
   */
  static List<Origin> throughProxy(NativeClass proxy, Roles.Role role, Values values) {
    List<Term> own =
        select(resultsOfData(proxy, values).terms(), role.keys()::contains).stream()
            .filter(result -> !result.function().equals("data"))
            .toList();
    List<Origin> given =
        values.origins.of(new Found(own, true), terms -> select(terms, role.keys()::contains));
    return Stream.concat(given.stream(), role.held().get().stream()).distinct().toList();
  }

  private static Found resultsOfData(NativeClass model, Values values) {
    List<Term> results =
        values.program.lineOf(model).stream()
            .map(
                each ->
                    values.program.bodies.definitionsOf(each.type(), "data").stream()
                        .filter(body -> body.parameters.size() == 2)
                        .map(values.typing::frameOf)
                        .map(frame -> new Frame(frame.routine(), null, null, each, Map.of()))
                        .flatMap(frame -> Tracer.resultsOf(frame).stream())
                        .toList())
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of());
    return new Found(results, !results.isEmpty());
  }

  /**
   * The role's own branches if it has some, and what comes before them. Otherwise what is in no
   * branch.
   */
  private static List<Term> select(List<Term> terms, Predicate<String> isLabel) {
    List<Term> selected = new ArrayList<>();
    boolean hasBranch = false;
    for (Term term : terms) {
      List<Routine.Guard> guards = guardsOf(term);
      if (guards.isEmpty() ? !hasBranch || !isReturned(term) : matches(guards, isLabel)) {
        selected.add(term);
        hasBranch |= !guards.isEmpty();
      }
    }
    return selected;
  }

  private static boolean isReturned(Term term) {
    return term.frame().routine().returns.stream().anyMatch(result -> result == term.expr());
  }

  /** A label that is computed may be any role's. */
  private static boolean matches(List<Routine.Guard> guards, Predicate<String> isLabel) {
    return guards.stream()
        .allMatch(
            guard ->
                guard.labels().stream()
                    .map(RoleTypes::labelOf)
                    .anyMatch(label -> label.isEmpty() || isLabel.test(label)));
  }

  private static List<Routine.Guard> guardsOf(Term term) {
    return term.frame().routine().guardsOf(term.expr()).stream()
        .filter(guard -> isRole(term.with(guard.subject())))
        .toList();
  }

  /** Whether it is the second parameter of {@code data()}, through casts, variables and calls. */
  private static boolean isRole(Term subject) {
    Term term = subject;
    for (int i = 0; i < MAX_HOPS; i++) {
      if (term.expr() instanceof Expr.Cast || term.arguments().size() == 1) {
        term = term.with(term.expr().operands().get(0));
      } else if (term.expr() instanceof Expr.Variable variable) {
        Local local = variable.local();
        Term call = term.frame().routine() == local.owner ? term.frame().call() : null;
        if (local.first().isEmpty()
            && (call == null || local.index < 0 || local.index >= call.arguments().size())) {
          return local.index == 1 && local.owner.body.simpleName().equals("data");
        }
        term =
            local.first().isPresent()
                ? term.with(local.first().get())
                : requireNonNull(call).arguments().get(local.index);
      }
    }
    return false;
  }

  /** A key without its qualifiers and casts, as in {@code UserRole+1}; empty if it is computed. */
  private static String labelOf(Expr key) {
    if (key instanceof Expr.Name name) {
      return name.name().last().name();
    } else if (key instanceof Expr.Literal literal) {
      return literal.text();
    } else if (key instanceof Expr.Binary sum && sum.operator().equals("+")) {
      String left = labelOf(sum.left());
      String right = labelOf(sum.right());
      return left.isEmpty() || right.isEmpty() ? "" : left + "+" + right;
    }
    boolean isCast =
        key instanceof Expr.Cast
            || (key instanceof Expr.Call call
                && call.callee() instanceof Expr.Name
                && call.arguments().size() == 1);
    return isCast ? labelOf(key.operands().get(0)) : "";
  }
}
