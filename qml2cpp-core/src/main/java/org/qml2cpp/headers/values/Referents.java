package org.qml2cpp.headers.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.qml2cpp.headers.scopes.Entity;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.NativeClass;

/** What the names and calls in expressions refer to. */
public final class Referents {
  private static final Pattern LIBRARY_TYPE =
      Pattern.compile(
          "Q[A-Z]\\w*(?<!Literal)|K[A-Z]\\w*|bool|int|uint|double|float|qreal|qint\\d+");

  private final Program program;
  private final Typing typing;
  private final Budget budget;
  private final Map<Term, Optional<Entity>> entities = new HashMap<>();
  private final Map<Term, Optional<Type>> constructions = new HashMap<>();
  private final Map<Term, Optional<Callee>> callees = new HashMap<>();

  Referents(Program program, Typing typing, Budget budget) {
    this.program = program;
    this.typing = typing;
    this.budget = budget;
  }

  /** What a name or a member means, if that is one thing of the project's. */
  Optional<Entity> entityOf(Term term) {
    return kept(entities, term, this::lookUp);
  }

  /** An answer is asked for many times. One that may be cut short by the budget is not kept. */
  private <T> Optional<T> kept(
      Map<Term, Optional<T>> answers, Term term, Function<Term, Optional<T>> search) {
    Optional<T> answer = answers.get(term);
    if (answer == null) {
      answer = search.apply(term);
      if (budget.hasStepsLeft()) {
        answers.put(term, answer);
      }
    }
    return answer;
  }

  private Optional<Entity> lookUp(Term term) {
    if (term.expr() instanceof Expr.Member member) {
      return typing.holderOf(term) instanceof Type.Own own
          ? program.scopes.memberOf(own, member.name().name())
          : Optional.empty();
    }
    List<Entity> found =
        term.expr() instanceof Expr.Name name
            ? program.scopes.find(name.name(), typing.placeOf(term.frame()))
            : List.of();
    return found.stream()
        .findFirst()
        .filter(first -> first.isType() || found.stream().allMatch(first::isSame));
  }

  /** The type of the object that a call makes, as {@code Player(this)} does. */
  public Optional<Type> constructed(Term call) {
    return kept(constructions, call, this::findConstructed);
  }

  private Optional<Type> findConstructed(Term call) {
    if (!(call.expr() instanceof Expr.Call made && made.callee() instanceof Expr.Name callee)) {
      return Optional.empty();
    }
    Optional<Entity> entity = entityOf(call.with(callee));
    if (entity.isPresent() && !entity.get().isType()) {
      boolean isInitialiser =
          call.frame().routine().initialisers.stream().map(call::with).anyMatch(call::equals);
      return entity.filter(field -> isInitialiser).map(typing::ofEntity);
    }
    Type type = typing.resolve(callee.name(), call.frame());
    String name = made.name();
    boolean isType =
        entity.isPresent()
            || !(type instanceof Type.Library)
            || Family.of(type) != Family.OTHER
            || LIBRARY_TYPE.matcher(name).matches()
            || call.frame()
                .routine()
                .declaredWith(made)
                .filter(local -> local.type.equals(callee.name()))
                .isPresent()
            || call.parent()
                .filter(
                    parent ->
                        parent.expr() instanceof Expr.Unary unary && unary.operator().equals("new"))
                .isPresent();
    return isType
            && (callee.name().parts().size() == 1
                || entity.isPresent()
                || !(type instanceof Type.Unknown))
        ? Optional.of(type)
        : Optional.empty();
  }

  /** Nothing for a library's function. */
  Optional<Callee> calleeOf(Term call) {
    return kept(callees, call, this::findCallee);
  }

  private Optional<Callee> findCallee(Term call) {
    if (!(call.expr() instanceof Expr.Call made)) {
      return Optional.empty();
    }
    int count = made.arguments().size();
    Optional<Entity> function =
        entityOf(call.with(made.callee())).filter(entity -> entity.kind() == Entity.Kind.FUNCTION);
    if (function.isPresent()) {
      Type.Own owner = function.get().owner();
      List<NativeClass.Method> overloads =
          owner.type().methodsNamed(made.name()).stream()
              .filter(method -> method.accepts(count))
              .toList();
      boolean isQualified =
          made.callee() instanceof Expr.Name name && name.name().parts().size() > 1;
      return Optional.of(
          new Callee(
              owner,
              made.name(),
              overloads,
              !isQualified && overloads.stream().anyMatch(NativeClass.Method::isVirtual)));
    }
    Type type =
        made.name().startsWith("make") || made.name().equals("create")
            ? Family.pointee(typing.ofLibraryCall(call))
            : constructed(call).orElse(Type.unknown());
    return type instanceof Type.Own own
        ? Optional.of(new Callee(own, own.type().simpleName(), own.type().constructors, false))
        : Optional.empty();
  }
}
