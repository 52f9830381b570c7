package org.qml2cpp.headers.idioms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.Local;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.values.Found;
import org.qml2cpp.headers.values.Frame;
import org.qml2cpp.headers.values.Origin;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Tracer;
import org.qml2cpp.headers.values.Values;

/** Finds what a role holds: what its branch of {@code data()} returns. */
final class RoleTypes {
  private static final int MAX_HOPS = 20;

  private record Question(NativeClass model, Set<String> labels) {}

  private final Values values;
  private final Map<Question, List<Origin>> answers = new HashMap<>();
  private final Map<NativeClass, Found> results = new HashMap<>();

  /** For a return or an assignment, the labels of each test of the role around it. */
  private final Map<Term, List<Set<String>>> branches = new HashMap<>();

  RoleTypes(Values values) {
    this.values = values;
  }

  /** Takes the keys that the table of roles has for the name. */
  static Set<String> labelsOf(String name, List<Term> keys) {
    Set<String> labels = keys.stream().map(key -> labelOf(key.expr())).collect(Collectors.toSet());
    // A loop over a QMetaEnum names each role for its key.
    return labels.contains("") ? Set.of(name) : labels;
  }

  List<Origin> of(NativeClass model, Set<String> labels) {
    return answers.computeIfAbsent(
        new Question(model, labels),
        key -> {
          List<Origin> found =
              values.origins.of(resultsOfData(model), terms -> select(terms, labels));
          return found.isEmpty() ? List.of(Origin.UNKNOWN) : found;
        });
  }

  /**
   * A role of the source holds the same in the proxy, unless the proxy's data() gives something
   * else.
   */
  List<Origin> throughProxy(NativeClass proxy, Roles.Role role) {
    List<Term> own =
        select(resultsOfData(proxy).terms(), role.keys()).stream()
            .filter(result -> !result.function().equals("data"))
            .toList();
    List<Origin> given =
        values.origins.of(new Found(own, true), terms -> select(terms, role.keys()));
    return Stream.concat(given.stream(), role.held().get().stream()).distinct().toList();
  }

  private Found resultsOfData(NativeClass model) {
    return results.computeIfAbsent(
        model,
        key -> {
          List<Term> all =
              values.program.lineOf(model).stream()
                  .map(
                      each ->
                          values.program.bodies.definitionsOf(each.type(), "data").stream()
                              .filter(body -> body.parameters.size() == 2)
                              .flatMap(
                                  body ->
                                      Tracer.resultsOf(
                                          new Frame(body.routine(), null, null, each, Map.of()))
                                          .stream())
                              .toList())
                  .filter(some -> !some.isEmpty())
                  .findFirst()
                  .orElse(List.of());
          return new Found(all, !all.isEmpty());
        });
  }

  /**
   * The role's own branches if it has some, and what comes before them. Otherwise what is in no
   * branch.
   */
  private List<Term> select(List<Term> terms, Set<String> labels) {
    List<Term> selected = new ArrayList<>();
    boolean hasBranch = false;
    for (Term term : terms) {
      List<Set<String>> tests = branches.computeIfAbsent(term, RoleTypes::testsAround);
      if (tests.isEmpty() ? !hasBranch || !isReturned(term) : passesAll(tests, labels)) {
        selected.add(term);
        hasBranch |= !tests.isEmpty();
      }
    }
    return selected;
  }

  private static boolean isReturned(Term term) {
    return term.frame().routine().returns.stream().anyMatch(result -> result == term.expr());
  }

  /** A label that is computed may be any role's. */
  private static boolean passesAll(List<Set<String>> tests, Set<String> labels) {
    for (Set<String> test : tests) {
      if (!test.contains("") && Collections.disjoint(test, labels)) {
        return false;
      }
    }
    return true;
  }

  private static List<Set<String>> testsAround(Term term) {
    return term.frame().routine().guardsOf(term.expr()).stream()
        .filter(guard -> isRole(term.with(guard.subject())))
        .map(guard -> guard.labels().stream().map(RoleTypes::labelOf).collect(Collectors.toSet()))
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
