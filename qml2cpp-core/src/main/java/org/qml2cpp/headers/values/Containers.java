package org.qml2cpp.headers.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.Routine;

/** Gathers what is put in a list or a map: by its braces, and by each use of its variables. */
final class Containers {
  private static final Set<String> ADDING =
      LibraryCalls.words(
          "append prepend push_back push_front emplace_back enqueue push insert insertMulti emplace try_emplace insert_or_assign replace unite fill");
  private static final Set<String> REPLACING = LibraryCalls.words("swap assign merge");

  private final Typing typing;
  private final Budget budget;
  private final Function<List<Term>, Trace> tracer;
  private final Function<Term, Optional<List<Frame>>> frames;

  /** The containers that are being gathered. One may be filled from its own elements. */
  private final Set<List<Term>> open = new HashSet<>();

  Containers(
      Typing typing,
      Budget budget,
      Function<List<Term>, Trace> tracer,
      Function<Term, Optional<List<Frame>>> frames) {
    this.typing = typing;
    this.budget = budget;
    this.tracer = tracer;
    this.frames = frames;
  }

  private record Gathering(boolean isMap, Contents contents, Set<Term> seen) {}

  Contents contentsOf(List<Term> terms, boolean isMap) {
    Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
    if (open.add(terms)) {
      budget.within(
          () -> addAll(terms, new Gathering(isMap, contents, new HashSet<>())),
          () -> contents.others().addAll(terms));
      open.remove(terms);
    } else {
      contents.others().addAll(terms);
    }
    return contents;
  }

  private boolean addAll(List<Term> containers, Gathering into) {
    Trace trace = tracer.apply(containers);
    into.contents().others().addAll(trace.unfollowed);
    trace.leaves.forEach(leaf -> add(leaf, this::addLeaf, into));
    trace.uses.forEach(use -> add(use, this::addUse, into));
    return true;
  }

  private void add(Term term, BiPredicate<Term, Gathering> reader, Gathering into) {
    if (into.seen().add(term) && !budget.within(() -> reader.test(term, into), () -> false)) {
      into.contents().others().add(term);
    }
  }

  /** False if it is not understood. */
  private boolean addLeaf(Term leaf, Gathering into) {
    if (leaf.expr() instanceof Expr.Braces braces) {
      braces.operands().forEach(element -> addElement(leaf.with(element), into));
      return true;
    } else if (leaf.expr() instanceof Expr.Binary binary
        && (binary.operator().equals("<<") || binary.operator().equals("+"))) {
      addElement(leaf.with(binary.right()), into);
      return addAll(List.of(leaf.with(binary.left())), into);
    }
    return leaf.arguments().isEmpty()
        && typing
            .referents
            .constructed(leaf)
            .filter(type -> type instanceof Type.Library)
            .isPresent();
  }

  /** A list that is appended to a list gives its elements, and so does a map to a map. */
  private void addElement(Term element, Gathering into) {
    Optional<Contents.Entry> pair = into.isMap() ? Contents.Entry.of(element) : Optional.empty();
    if (pair.isPresent()) {
      into.contents().entries().add(pair.get());
    } else if (into.isMap() || Family.of(typing.of(element)) == Family.LIST) {
      addAll(List.of(element), into);
      if (!into.isMap() && Family.elementOf(typing.of(element)).is("QString")) {
        into.contents()
            .entries()
            .add(new Contents.Entry(Optional.empty(), element)); // in a list of variants it is one
      }
    } else {
      into.contents().entries().add(new Contents.Entry(Optional.empty(), element));
    }
  }

  private boolean addUse(Term use, Gathering into) {
    Routine routine = use.frame().routine();
    Term parent = use.parent().orElse(use);
    Optional<Term> key = use.rightOf("[");
    if (key.isPresent()) {
      parent
          .rightOf("=")
          .ifPresent(value -> into.contents().entries().add(new Contents.Entry(key, value)));
    }
    use.rightOf("+=").ifPresent(element -> addElement(element, into));
    for (Term left = use; left.rightOf("<<").isPresent(); left = left.parent().orElseThrow()) {
      addElement(left.rightOf("<<").orElseThrow(), into);
    }
    routine
        .declaredWith(use.expr())
        .filter(local -> local.type.isChangeable())
        .ifPresent(
            local -> local.uses.forEach(other -> add(use.frame().at(other), this::addUse, into)));
    Optional<Term> method = use.methodCall();
    boolean isUnderstood =
        method.isPresent() ? addMethod(method.get(), into) : addArgument(use, parent, into);
    return isUnderstood && routine.unknownParts.isEmpty();
  }

  private boolean addMethod(Term call, Gathering into) {
    List<Term> arguments = call.arguments();
    if (ADDING.contains(call.function()) && into.isMap() && arguments.size() == 2) {
      into.contents()
          .entries()
          .add(new Contents.Entry(Optional.of(arguments.get(0)), arguments.get(1)));
    } else if (ADDING.contains(call.function()) && !arguments.isEmpty()) {
      addElement(arguments.get(arguments.size() - 1), into);
    }
    return !REPLACING.contains(call.function());
  }

  /** A function of the project's that takes a reference may add more. */
  private boolean addArgument(Term use, Term call, Gathering into) {
    int index = call.arguments().indexOf(use);
    boolean isChangeable =
        index >= 0
            && typing.referents.calleeOf(call).stream()
                .flatMap(callee -> callee.overloads().stream())
                .flatMap(method -> method.parameters().stream().skip(index).limit(1))
                .anyMatch(parameter -> parameter.type().isChangeable());
    if (!isChangeable
        && !(index >= 0 && ((Expr.Call) call.expr()).callee() instanceof Expr.Variable)) {
      return index < 0 || onlyReads(call);
    }
    List<Frame> called = frames.apply(call).orElse(List.of());
    for (Frame frame : called) {
      frame.routine().parameters.stream()
          .skip(index)
          .limit(1)
          .flatMap(parameter -> parameter.uses.stream())
          .map(frame::at)
          .forEach(
              inner -> {
                inner.rightOf("=").ifPresent(value -> addAll(List.of(value), into));
                add(inner, this::addUse, into);
              });
    }
    return !called.isEmpty();
  }

  /**
   * Whether a call that has no parameter for a reference in the project leaves its arguments alone.
   */
  private boolean onlyReads(Term call) {
    String name = call.function();
    boolean isOfQt =
        call.receiver()
            .map(typing::of)
            .map(Family::pointee)
            .filter(type -> type.name().matches("Q[A-Z]\\w*"))
            .isPresent();
    return isOfQt
        || (ADDING.contains(name) && call.receiver().isPresent())
        || LibraryCalls.passesArgumentOn(call)
        || name.matches("(set|from|q|Q_)[A-Z].*|dataChanged|sort")
        || typing.referents.calleeOf(call).isPresent()
        || typing.referents.constructed(call).isPresent();
  }
}
