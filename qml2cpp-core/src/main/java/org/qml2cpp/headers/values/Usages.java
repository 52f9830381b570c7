package org.qml2cpp.headers.values;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qml2cpp.headers.scopes.Entity;
import org.qml2cpp.headers.scopes.Place;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.Routine;
import org.qml2cpp.headers.syntax.TypeName;

/** Finds the calls of a function, and the uses of a data member or a global variable. */
public final class Usages {
  private final Program program;
  private final Typing typing;
  private final Budget budget;
  private final Map<Entity, Found> ofEntities = new HashMap<>();

  Usages(Program program, Typing typing, Budget budget) {
    this.program = program;
    this.typing = typing;
    this.budget = budget;
  }

  private Found kept(Entity entity, Function<Entity, Found> search) {
    Entity key = new Entity(entity.kind(), new Type.Own(entity.owner().type()), entity.name());
    Found found = ofEntities.get(key);
    if (found == null) {
      ofEntities.put(key, Found.UNKNOWN);
      found = budget.apart(() -> search.apply(key));
      ofEntities.put(key, found);
    }
    return found;
  }

  private Found mentions(String word, NativeClass declarer, boolean isPrivate) {
    return program
        .bodies
        .mentioning(word, declarer, isPrivate && !declarer.hasFriends())
        .map(
            bodies ->
                new Found(
                    bodies.stream()
                        .flatMap(
                            body ->
                                body.routine().mentionsOf(word).stream()
                                    .map(typing.frameOf(body)::at))
                        .distinct()
                        .toList(),
                    true))
        .orElse(Found.UNKNOWN);
  }

  /** Every place that names a variable. */
  Found of(Entity variable) {
    return kept(
        variable,
        key -> {
          NativeClass owner = key.owner().type();
          NativeClass.Variable declared = requireNonNull(owner.variables.get(key.name()));
          // Braces may fill a struct without naming its members.
          boolean isWhole =
              declared.isStatic() || declared.isPrivate() || !owner.constructors.isEmpty();
          isWhole &=
              owner.properties.stream()
                  .noneMatch(field -> field.member().equals(key.name()) && field.isWritable());
          Found all =
              declared.isConst() && declared.isStatic()
                  ? new Found(List.of(), true)
                  : mentions(key.name(), owner, declared.isPrivate());
          List<Term> uses = new ArrayList<>();
          for (Term mention : all.terms()) {
            Optional<Entity> meant = typing.referents.entityOf(mention);
            if (meant.filter(key::isSame).isPresent()) {
              uses.add(mention);
            } else if (meant.isEmpty() && hasUnknownReceiver(mention)) {
              isWhole &=
                  mention.rightOf("=").isEmpty()
                      && mention.methodCall().isEmpty()
                      && mention.rightOf("[").isEmpty();
            }
          }
          return new Found(uses, isWhole && all.isWhole());
        });
  }

  private boolean hasUnknownReceiver(Term mention) {
    return mention.expr() instanceof Expr.Member
        && typing.holderOf(mention) instanceof Type.Unknown;
  }

  /** The calls of a function or a lambda. */
  public Found callsOf(Frame frame) {
    Routine routine = frame.routine();
    if (frame.outer() != null) {
      Frame around = frame.outer();
      List<Term> uses =
          routine.holder().map(local -> local.uses).orElse(List.of()).stream()
              .map(around::at)
              .toList();
      List<Term> calls = uses.stream().flatMap(use -> use.asCallee().stream()).toList();
      return new Found(calls, !calls.isEmpty() && calls.size() == uses.size());
    }
    Found all = callsOf(frame.self().type(), routine.body.simpleName());
    return new Found(
        all.terms().stream().filter(call -> mayRun(call, routine.body)).toList(), all.isWhole());
  }

  /** Tells overloads apart by the number of their parameters alone. */
  boolean mayRun(Term call, Body body) {
    int count = call.arguments().size();
    List<NativeClass.Method> overloads =
        typing.referents.calleeOf(call).map(Callee::overloads).orElse(List.of());
    return !body.isVariable
        && count <= body.parameters.size()
        && (overloads.isEmpty()
            || overloads.stream()
                .anyMatch(
                    method ->
                        method.accepts(count)
                            && method.parameters().size() == body.parameters.size()));
  }

  /** The calls of all functions of a name; for a signal, where it is emitted. */
  public Found callsOf(NativeClass owner, String name) {
    return kept(
        new Entity(Entity.Kind.FUNCTION, new Type.Own(owner), name),
        key ->
            !owner.isNamespace && name.equals(owner.simpleName())
                ? constructions(owner)
                : calls(key));
  }

  private Found calls(Entity function) {
    String name = function.name();
    NativeClass declarer = function.owner().type();
    // The header's declaration is what callers see, and a base's if the function overrides it.
    List<Entity> declarations = new ArrayList<>(List.of(function));
    if (declarer.isNamespace) {
      declarations.addAll(program.scopes.find(TypeName.of(name), Place.in(declarer)));
      declarer = program.files.headerDeclaring(declarer, name);
    }
    for (Type.Own base : program.scopes.withBases(function.owner())) {
      if (base.type().methodsNamed(name).stream().anyMatch(NativeClass.Method::isVirtual)) {
        declarations.add(new Entity(Entity.Kind.FUNCTION, base, name));
        declarer = base.type();
      }
    }
    List<NativeClass.Method> methods = function.owner().type().methodsNamed(name);
    boolean isWhole =
        methods.stream()
                .noneMatch(
                    method ->
                        (method.isVisibleToQml() && method.sort() != NativeClass.Sort.SIGNAL)
                            || method.isVirtual())
            && function.owner().type().properties.stream()
                .noneMatch(field -> field.setter().equals(name));
    Found all =
        mentions(
            name,
            declarer,
            !methods.isEmpty()
                && methods.stream().allMatch(method -> method.isPrivate() && !method.isVirtual()));
    List<Term> calls = new ArrayList<>();
    for (Term mention : all.terms()) {
      Optional<Entity> meant = typing.referents.entityOf(mention);
      if (meant.isPresent() && declarations.stream().anyMatch(meant.get()::isSame)) {
        mention.asCallee().ifPresent(calls::add);
        isWhole &= mention.asCallee().isPresent() || isConnectedFrom(mention);
      } else {
        isWhole &= meant.isPresent() || !hasUnknownReceiver(mention);
      }
    }
    return new Found(calls, isWhole && all.isWhole());
  }

  /** The signal of a {@code connect} is not emitted by that. */
  private static boolean isConnectedFrom(Term mention) {
    Optional<Term> address = mention.parent();
    List<Term> arguments =
        address
            .flatMap(Term::parent)
            .filter(call -> call.function().endsWith("connect"))
            .map(Term::arguments)
            .orElse(List.of());
    return arguments.size() > 1 && arguments.get(1).equals(address.orElseThrow());
  }

  private Found constructions(NativeClass type) {
    List<Term> calls = new ArrayList<>();
    Optional<List<Body>> named = program.bodies.mentioning(type.simpleName(), type, false);
    Set<Body> bodies = new LinkedHashSet<>(named.orElse(List.of()));
    // The initialiser of a data member does not name its class.
    for (NativeClass holder : program.classes) {
      if (holder.variables.values().stream()
          .anyMatch(
              field ->
                  field.type().pointers() == 0
                      && field.type().last().name().equals(type.simpleName()))) {
        bodies.addAll(program.bodies.definitionsOf(holder, holder.simpleName()));
      }
    }
    for (Body body : bodies) {
      Frame frame = typing.frameOf(body);
      Stream.of(
              Stream.of(type.simpleName(), "make_unique", "make_shared")
                  .flatMap(word -> body.routine().mentionsOf(word).stream())
                  .flatMap(name -> frame.at(name).asCallee().stream()),
              body.routine().mentionsOf("create").stream()
                  .flatMap(name -> frame.at(name).asCallee().stream()),
              body.routine().initialisers.stream().map(frame::at))
          .flatMap(Function.identity())
          .distinct()
          .filter(
              call ->
                  typing
                      .referents
                      .calleeOf(call)
                      .filter(callee -> callee.isConstructor() && callee.owner().type() == type)
                      .isPresent())
          .forEach(calls::add);
    }
    return new Found(calls, named.isPresent());
  }

  /**
   * A frame once for each call of the outermost function that has none yet. Empty if there is no
   * such call.
   */
  public List<Frame> widened(Frame frame) {
    Term call = frame.call();
    if (call != null) {
      return widened(call.frame()).stream()
          .map(caller -> calledBy(frame, new Term(call.expr(), caller)))
          .toList();
    }
    List<Term> calls = callsOf(frame).terms();
    if (calls.isEmpty() && frame.outer() != null) {
      return widened(frame.outer()).stream().map(around -> around.of(frame.routine())).toList();
    }
    return calls.stream().map(each -> calledBy(frame, each)).toList();
  }

  private Frame calledBy(Frame frame, Term call) {
    return frame.outer() != null
        ? new Frame(
            frame.routine(), call.frame(), call, call.frame().self(), call.frame().arguments())
        : typing.frameOf(
            frame.routine().body,
            typing.referents.calleeOf(call).map(Callee::owner).orElse(frame.self()),
            call);
  }
}
