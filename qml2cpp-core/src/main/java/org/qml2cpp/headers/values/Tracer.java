package org.qml2cpp.headers.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.qml2cpp.headers.scopes.Entity;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.Local;
import org.qml2cpp.headers.syntax.NativeClass;

/** Follows a value back through casts, variables, members, calls and containers. */
public final class Tracer {
  private static final int MAX_CALLS = 8;

  private final Program program;
  private final Typing typing;
  private final Usages usages;
  private final Budget budget;
  private final Containers containers;

  Tracer(Program program, Typing typing, Usages usages, Budget budget) {
    this.program = program;
    this.typing = typing;
    this.usages = usages;
    this.budget = budget;
    this.containers = new Containers(typing, budget, this::trace, this::framesOf);
  }

  public Contents contentsOf(List<Term> terms, boolean isMap) {
    return containers.contentsOf(terms, isMap);
  }

  public Trace trace(List<Term> terms) {
    return trace(terms, term -> false, UnaryOperator.identity());
  }

  public Trace trace(
      List<Term> terms, Predicate<Term> isEnough, UnaryOperator<List<Term>> selection) {
    Trace trace = new Trace(isEnough, selection);
    budget.within(() -> followAll(terms, trace), () -> trace.unfollowed.addAll(terms));
    return trace;
  }

  private boolean followAll(List<Term> terms, Trace trace) {
    for (Term term : trace.selection.apply(terms)) {
      if (!term.isNothing() && trace.visited.add(term)) {
        budget.within(
            () -> (!trace.isEnough.test(term) && follow(term, trace)) || trace.leaves.add(term),
            () -> trace.unfollowed.add(term));
      }
    }
    return true;
  }

  private boolean follow(Term from, Found sources, Trace trace) {
    if (!sources.isWhole()) {
      trace.unfollowed.add(from);
    }
    return followAll(sources.terms(), trace);
  }

  /** False if the term is a leaf. */
  private boolean follow(Term term, Trace trace) {
    Expr expr = term.expr();
    if (expr instanceof Expr.Variable variable) {
      return follow(
          term, sourcesOf(variable.local(), term.frame().of(variable.local().owner), trace), trace);
    } else if (expr instanceof Expr.Name || expr instanceof Expr.Member) {
      Optional<Entity> variable =
          typing.referents.entityOf(term).filter(entity -> entity.kind() == Entity.Kind.VARIABLE);
      if (variable.isEmpty()) {
        return followPair(term, trace);
      }
      Found sources = sourcesOf(variable.get(), trace);
      // An object that is a member is there without being assigned.
      boolean isObject =
          sources.terms().isEmpty()
              && typing.of(term) instanceof Type.Library type
              && Family.of(type) == Family.OTHER
              && type.name().endsWith("Model");
      return !isObject && follow(term, sources, trace);
    } else if (expr instanceof Expr.Call) {
      return followCall(term, trace);
    } else if (expr instanceof Expr.Cast
        || (expr instanceof Expr.Unary unary
            && Set.of("&", "*", "new").contains(unary.operator()))) {
      Term operand = term.with(expr.operands().get(0));
      Type type = typing.of(operand);
      boolean isIterator =
          expr instanceof Expr.Unary unary
              && unary.operator().equals("*")
              && !(type instanceof Type.Pointer)
              && (Family.of(type) == Family.LIST || Family.of(type) == Family.MAP);
      return isIterator
          ? followElements(term, operand, false, trace)
          : followAll(List.of(operand), trace);
    } else if (expr instanceof Expr.Choice choice) {
      return followAll(List.of(term.with(choice.first()), term.with(choice.second())), trace);
    } else if (expr instanceof Expr.Element element) {
      return followElements(term, term.with(element.container()), false, trace);
    } else if (expr instanceof Expr.Binary binary && binary.operator().equals("[")) {
      return followElements(term, term.with(binary.left()), false, trace);
    }
    return expr instanceof Expr.Binary binary
        && binary.operator().equals("=")
        && followAll(List.of(term.with(binary.right())), trace);
  }

  private boolean followElements(Term from, Term container, boolean isKey, Trace trace) {
    Family family = Family.of(typing.of(container));
    if (family != Family.LIST && family != Family.MAP) {
      return false;
    }
    Contents contents = contentsOf(List.of(container), family == Family.MAP);
    List<Term> elements =
        contents.entries().stream()
            .flatMap(entry -> isKey ? entry.key().stream() : Stream.of(entry.value()))
            .toList();
    return follow(from, new Found(elements, contents.isWhole() && !elements.isEmpty()), trace);
  }

  /** The two sides of a map's entry, or of each pair in a list. */
  private boolean followPair(Term term, Trace trace) {
    if (!(term.expr() instanceof Expr.Member member)
        || !Set.of("first", "second").contains(member.name().name())) {
      return false;
    }
    boolean isFirst = member.name().name().equals("first");
    Term holder = term.with(member.receiver());
    Term given =
        holder.expr() instanceof Expr.Variable variable
            ? variable.local().first().map(holder.frame()::at).orElse(holder)
            : holder;
    if (given.expr() instanceof Expr.Element element
        && Family.of(typing.of(given.with(element.container()))) == Family.MAP) {
      return followElements(term, given.with(element.container()), isFirst, trace);
    }
    Trace pairs = trace(List.of(holder));
    List<Term> sides =
        pairs.leaves.stream()
            .flatMap(pair -> Contents.Entry.of(pair).stream())
            .map(pair -> isFirst ? pair.key().orElseThrow() : pair.value())
            .toList();
    return follow(
        term,
        new Found(sides, pairs.unfollowed.isEmpty() && sides.size() == pairs.leaves.size()),
        trace);
  }

  private boolean followCall(Term call, Trace trace) {
    Optional<Type> made = typing.referents.constructed(call);
    List<Term> arguments = call.arguments();
    if (made.isPresent()) {
      boolean isCopy =
          arguments.size() == 1
              && (Family.of(made.get()) != Family.OTHER || made.get() instanceof Type.Pointer);
      boolean isWrapper =
          Family.of(made.get()) != Family.LIST
              && Family.of(made.get()) != Family.MAP
              && Family.of(made.get()) != Family.PAIR;
      return isCopy && followAll(isWrapper ? unbraced(arguments) : arguments, trace);
    }
    Optional<List<Frame>> frames = framesOf(call);
    if (frames.isPresent()) {
      return !frames.get().isEmpty()
          && frames.get().stream().allMatch(frame -> followAll(resultsOf(frame), trace));
    } else if (LibraryCalls.passesArgumentOn(call)) {
      return followAll(arguments, trace);
    }
    Term receiver = call.receiver().orElse(null);
    if (receiver == null) {
      return false;
    } else if (LibraryCalls.givesIterator(call)
        || LibraryCalls.passesReceiverOn(
            call, typing.holderOf(call.with(((Expr.Call) call.expr()).callee())))) {
      return followAll(List.of(receiver), trace);
    }
    boolean isKey = call.function().equals("key");
    return (isKey || LibraryCalls.givesElement(call))
        && followElements(call, receiver, isKey, trace)
        && followAll(
            call.function().equals("value") && arguments.size() == 2
                ? arguments.subList(1, 2)
                : List.of(),
            trace);
  }

  private static List<Term> unbraced(List<Term> arguments) {
    return arguments.size() == 1
            && arguments.get(0).expr() instanceof Expr.Braces braces
            && braces.operands().size() == 1
        ? List.of(arguments.get(0).with(braces.operands().get(0)))
        : arguments;
  }

  /** Whether a call runs code of the project's that can be seen. */
  public boolean isOwnFunction(Term call) {
    return framesOf(call).filter(frames -> !frames.isEmpty()).isPresent();
  }

  public static List<Term> resultsOf(Frame frame) {
    return frame.routine().returns.stream().map(result -> new Term(result, frame)).toList();
  }

  /**
   * The functions that a call may run. Nothing for a library's, and none if their code cannot be
   * seen.
   */
  Optional<List<Frame>> framesOf(Term call) {
    Term function = call.with(((Expr.Call) call.expr()).callee());
    boolean isTooDeep = call.frame().depth() > MAX_CALLS;
    if (function.expr() instanceof Expr.Variable || function.expr() instanceof Expr.Lambda) {
      Trace held = trace(List.of(function));
      boolean isKnown =
          !isTooDeep
              && held.unfollowed.isEmpty()
              && held.leaves.stream().allMatch(leaf -> leaf.expr() instanceof Expr.Lambda);
      return Optional.of(
          !isKnown
              ? List.of()
              : held.leaves.stream()
                  .map(
                      leaf ->
                          new Frame(
                              ((Expr.Lambda) leaf.expr()).routine(),
                              leaf.frame(),
                              call,
                              leaf.frame().self(),
                              leaf.frame().arguments()))
                  .toList());
    }
    return typing
        .referents
        .calleeOf(call)
        .map(
            callee -> {
              List<Body> bodies =
                  isTooDeep || callee.isConstructor()
                      ? List.of()
                      : definitionsOf(callee.owner().type(), callee.name(), callee.isVirtual())
                          .stream()
                          .filter(body -> usages.mayRun(call, body))
                          .toList();
              boolean isRecursive = bodies.stream().anyMatch(call.frame()::runs);
              return isRecursive
                  ? List.of()
                  : bodies.stream()
                      .map(body -> typing.frameOf(body, callee.owner(), call))
                      .toList();
            });
  }

  /** With those of the subclasses, if it is virtual. None if one of them cannot be seen. */
  public List<Body> definitionsOf(NativeClass owner, String name, boolean isVirtual) {
    List<Body> all = new ArrayList<>(program.bodies.definitionsOf(owner, name));
    for (NativeClass heir : isVirtual ? program.heirsOf(owner) : List.<NativeClass>of()) {
      if (!heir.methodsNamed(name).isEmpty()
          && !all.addAll(program.bodies.definitionsOf(heir, name))
          && program.heirsOf(heir).isEmpty()) {
        return List.of();
      }
    }
    return all;
  }

  /** What the function or the lambda returns that an expression names. */
  public Found resultsOfFunction(Term function) {
    Trace held = trace(List.of(function));
    List<Term> results = new ArrayList<>();
    boolean isWhole = held.unfollowed.isEmpty();
    for (Term leaf : held.leaves) {
      List<Frame> frames =
          leaf.expr() instanceof Expr.Lambda lambda
              ? List.of(leaf.frame().of(lambda.routine()))
              : typing.referents.entityOf(leaf).stream()
                  .flatMap(
                      entity ->
                          program
                              .bodies
                              .definitionsOf(entity.owner().type(), entity.name())
                              .stream())
                  .map(typing::frameOf)
                  .toList();
      frames.forEach(frame -> results.addAll(resultsOf(frame)));
      isWhole &= !frames.isEmpty();
    }
    return new Found(results, isWhole);
  }

  private Found sourcesOf(Local local, Frame frame, Trace trace) {
    List<Term> sources = new ArrayList<>();
    local.first().map(frame::at).ifPresent(sources::add);
    boolean isWhole = true;
    if (local.index >= 0) {
      Found calls =
          frame.call() != null ? new Found(List.of(frame.call()), true) : usages.callsOf(frame);
      isWhole = calls.isWhole() && !calls.terms().isEmpty();
      for (Term call : calls.terms()) {
        List<Term> given = call.arguments();
        boolean isBraced =
            given.size() == 1
                && given.get(0).expr() instanceof Expr.Braces
                && typing.referents.constructed(call).isPresent();
        List<Term> arguments =
            isBraced ? given.get(0).expr().operands().stream().map(call::with).toList() : given;
        sources.addAll(arguments.stream().skip(local.index).limit(1).toList());
        isWhole &=
            local.index < arguments.size()
                || local.type.pointers() > 0; // the default of a pointer is null
      }
    }
    return withAssigned(
        sources, new Found(local.uses.stream().map(frame::at).toList(), isWhole), trace);
  }

  private Found sourcesOf(Entity variable, Trace trace) {
    List<Term> sources = new ArrayList<>();
    program
        .bodies
        .definitionsOf(variable.owner().type(), variable.name())
        .forEach(body -> sources.addAll(resultsOf(typing.frameOf(body))));
    return withAssigned(sources, usages.of(variable), trace);
  }

  private Found withAssigned(List<Term> sources, Found uses, Trace trace) {
    boolean isWhole = uses.isWhole();
    for (Term use : uses.terms()) {
      use.rightOf("=").ifPresent(sources::add);
      use.asCallee()
          .filter(call -> typing.referents.constructed(call).isPresent())
          .ifPresent(sources::add);
      use.methodCall()
          .filter(
              call ->
                  call.function().equals("reset")
                      || (call.function().equals("setValue") && call.arguments().size() == 1))
          .filter(call -> typing.referents.calleeOf(call).isEmpty())
          .ifPresent(call -> sources.addAll(call.arguments()));
      isWhole &= !isOverwrittenByCall(use);
    }
    trace.uses.addAll(uses.terms());
    return new Found(sources, isWhole);
  }

  /** Whether a function gets a reference to the variable, or its address, and may assign to it. */
  private boolean isOverwrittenByCall(Term use) {
    Term parent = use.parent().orElse(use);
    if (parent.expr() instanceof Expr.Unary unary) {
      return unary.operator().equals(">")
          || (unary.operator().equals("&")
              && parent.parent().filter(outer -> outer.expr() instanceof Expr.Unary).isEmpty()
              && (Family.of(typing.of(use)) != Family.OTHER
                  || typing.of(use) instanceof Type.Pointer));
    }
    int index = parent.arguments().indexOf(use);
    if (index < 0 || parent.function().equals("swap") || parent.function().equals("Q_RETURN_ARG")) {
      return index >= 0;
    }
    return typing.referents.calleeOf(parent).stream()
        .flatMap(callee -> callee.overloads().stream())
        .flatMap(method -> method.parameters().stream().skip(index).limit(1))
        .anyMatch(
            parameter ->
                parameter.type().isChangeable()
                    && parameter.type().pointers() == 0
                    && Family.of(typing.of(use)) != Family.MAP
                    && Family.of(typing.of(use)) != Family.LIST);
  }
}
