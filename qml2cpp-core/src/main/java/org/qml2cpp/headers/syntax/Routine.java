package org.qml2cpp.headers.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The code of a function or a lambda. The order of its statements is not kept. */
public final class Routine {
  /** A statement runs only if the subject is one of the labels, as in a {@code case}. */
  public record Guard(Expr subject, List<Expr> labels) {}

  /** Where an expression stands. A whole statement has no parent. */
  record Site(Routine routine, @Nullable Expr parent, List<Guard> guards) {}

  public final Body body;

  /** For a lambda, the code around it. */
  public final @Nullable Routine outer;

  public final List<Local> parameters = new ArrayList<>();
  public final List<Expr> returns = new ArrayList<>();

  /** A constructor's initialisers, each as a call of the member or the base class. */
  public final List<Expr.Call> initialisers = new ArrayList<>(0);

  // A function shares the rest with its lambdas.
  /** The namespaces in its {@code using namespace}. */
  public final List<TypeName> usings;

  /** The macros and includes among its statements that the project does not have. */
  public final Set<String> unknownParts;

  private final IdentityHashMap<Expr, Site> sites;
  private final Map<String, List<Expr>> mentions;
  private final IdentityHashMap<Expr, Local> declared;

  Routine(Body body, @Nullable Routine outer) {
    this.body = body;
    this.outer = outer;
    usings = outer == null ? new ArrayList<>(0) : outer.usings;
    unknownParts = outer == null ? new HashSet<>() : outer.unknownParts;
    sites = outer == null ? new IdentityHashMap<>() : outer.sites;
    mentions = outer == null ? new HashMap<>() : outer.mentions;
    declared = outer == null ? new IdentityHashMap<>(4) : outer.declared;
  }

  /** Takes a whole statement. */
  void add(Expr statement, List<Guard> guards) {
    sites.put(statement, new Site(this, null, guards));
    Deque<Expr> waiting = new ArrayDeque<>(List.of(statement));
    while (!waiting.isEmpty()) {
      Expr next = waiting.remove();
      if (next instanceof Expr.Variable variable) {
        variable.local().uses.add(next);
      } else if (next instanceof Expr.Member member) {
        mention(member.name().name(), next);
      } else if (next instanceof Expr.Name name) {
        name.name().parts().forEach(part -> mention(part.name(), next));
      }
      for (Expr operand : next.operands()) {
        sites.put(operand, new Site(this, next, guards));
        waiting.add(operand);
      }
    }
  }

  private void mention(String name, Expr place) {
    mentions.computeIfAbsent(name, key -> new ArrayList<>(2)).add(place);
  }

  void declare(Local local, Expr first) {
    local.first = first;
    declared.put(first, local);
  }

  /** The names and members that have a word, in the function and its lambdas. */
  public List<Expr> mentionsOf(String name) {
    return mentions.getOrDefault(name, List.of());
  }

  public Optional<Expr> parentOf(Expr inner) {
    Site site = sites.get(inner);
    return Optional.ofNullable(site == null ? null : site.parent());
  }

  /** The function or lambda that an expression is directly in. */
  public Routine routineOf(Expr inner) {
    Site site = sites.get(inner);
    return site == null ? this : site.routine();
  }

  public List<Guard> guardsOf(Expr inner) {
    Site site = sites.get(inner);
    return site == null ? List.of() : site.guards();
  }

  /** The variable whose first value an expression is. */
  public Optional<Local> declaredWith(Expr value) {
    return Optional.ofNullable(declared.get(value));
  }

  /** For a lambda, the variable that holds it. */
  public Optional<Local> holder() {
    return declared.values().stream()
        .filter(local -> local.first instanceof Expr.Lambda lambda && lambda.routine() == this)
        .findFirst();
  }
}
