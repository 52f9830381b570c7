package org.qml2cpp.headers.idioms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Text;
import org.qml2cpp.headers.values.Trace;
import org.qml2cpp.headers.values.Values;

/** The calls by which C++ names a QML object or one of its members in a string. */
final class Reaches {
  /** An object of the QML: the one with an objectName, or else a root. */
  private record Target(String objectName, boolean isOfUnknownQml) {}

  private Reaches() {}

  static void objectName(Term call, Glue glue) {
    call.arguments()
        .forEach(
            name ->
                glue.objectNames.add(
                    name.expr() instanceof Expr.Variable
                        ? ""
                        : glue.values.texts.only(name).map(Text::last).orElse("")));
  }

  static void child(Term call, Glue glue) {
    Optional<Target> holder =
        findsItem(call)
            ? Optional.of(new Target("", false))
            : call.receiver().flatMap(receiver -> targetOf(receiver, glue.values));
    add(Glue.Request.OBJECT, holder, call, 0, glue);
  }

  static void property(Term call, Glue glue) {
    add(
        call.function().equals("property") ? Glue.Request.READ : Glue.Request.WRITE,
        call.receiver().flatMap(receiver -> targetOf(receiver, glue.values)),
        call,
        0,
        glue);
  }

  static void method(Term call, Glue glue) {
    if (call.arguments().size() > 1 && !(call.arguments().get(1).expr() instanceof Expr.Lambda)) {
      add(Glue.Request.CALL, targetOf(call.arguments().get(0), glue.values), call, 1, glue);
    }
  }

  /** Takes the {@code SIGNAL(name())} of a {@code connect}. */
  static void connection(Term macro, Glue glue) {
    List<Term> arguments =
        macro
            .parent()
            .filter(call -> call.function().equals("connect"))
            .map(Term::arguments)
            .orElse(List.of());
    int index = arguments.indexOf(macro);
    if ((index == 1 || index == 3) && macro.arguments().size() == 1) {
      Term member = macro.arguments().get(0);
      targetOf(arguments.get(index - 1), glue.values)
          .ifPresent(
              target ->
                  glue.reaches.add(
                      new Glue.Reach(
                          macro.function().equals("SLOT")
                              ? Glue.Request.CALL
                              : Glue.Request.CONNECT,
                          target.objectName(),
                          member.function(),
                          target.isOfUnknownQml(),
                          member.position(),
                          Optional.empty())));
    }
  }

  private static void add(
      Glue.Request request, Optional<Target> target, Term call, int argument, Glue glue) {
    if (target.isPresent() && argument < call.arguments().size()) {
      Term name = call.arguments().get(argument);
      glue.values
          .texts
          .only(name)
          .ifPresent(
              text ->
                  glue.reaches.add(
                      new Glue.Reach(
                          request,
                          target.get().objectName(),
                          text.last(),
                          target.get().isOfUnknownQml(),
                          text.position(),
                          request == Glue.Request.CALL
                              ? argumentTypesOf(call)
                              : Optional.empty())));
    }
  }

  private static Optional<List<String>> argumentTypesOf(Term call) {
    List<String> types = new ArrayList<>();
    for (Term argument : call.arguments().subList(2, call.arguments().size())) {
      if (argument.function().equals("Q_ARG")
          && argument.arguments().size() == 2
          && argument.arguments().get(0).expr() instanceof Expr.Name type) {
        types.add(type.name().path());
      } else if (!argument.function().matches("Q_RETURN_ARG|qReturnArg")
          && !(argument.expr() instanceof Expr.Name name
              && name.name().last().name().endsWith("Connection"))) {
        return Optional.empty();
      }
    }
    return Optional.of(types);
  }

  private static boolean findsItem(Term call) {
    return ((Expr.Call) call.expr())
        .function().arguments().stream().anyMatch(type -> type.is("QQuickItem"));
  }

  /** Nothing unless all that it may be is one object of the QML. */
  private static Optional<Target> targetOf(Term object, Values values) {
    return targetOf(object, values, 0);
  }

  private static Optional<Target> targetOf(Term object, Values values, int depth) {
    Trace trace =
        values.tracer.trace(
            List.of(object),
            term ->
                isFromList(term)
                    || (!(term.expr() instanceof Expr.Cast) && !mayBeOfQml(values.typing.of(term))),
            UnaryOperator.identity());
    Set<Optional<Target>> targets = new HashSet<>();
    for (Term leaf : depth < 4 ? trace.leaves : List.<Term>of()) {
      targets.add(ofLeaf(leaf, values, depth));
    }
    return trace.unfollowed.isEmpty() && targets.size() == 1
        ? targets.iterator().next()
        : Optional.empty();
  }

  private static boolean mayBeOfQml(Type type) {
    Type held = Family.pointee(type);
    return held instanceof Type.Unknown
        || Family.of(held) == Family.VARIANT
        || held.name().matches("QObject|QWindow|QQuickItem|QQuickWindow");
  }

  /** Whether it is an element of {@code rootObjects()}. */
  private static boolean isFromList(Term term) {
    Optional<Term> list =
        term.expr() instanceof Expr.Binary binary && binary.operator().equals("[")
            ? Optional.of(term.with(binary.left()))
            : term.receiver();
    return list.flatMap(
            each ->
                each.expr() instanceof Expr.Variable variable
                    ? variable.local().first().map(each::with)
                    : Optional.of(each))
        .filter(each -> each.function().equals("rootObjects"))
        .isPresent();
  }

  private static Optional<Target> ofLeaf(Term leaf, Values values, int depth) {
    String function = leaf.function();
    if (function.equals("rootObject") || isFromList(leaf)) {
      return Optional.of(new Target("", false));
    } else if (function.equals("findChild") && !leaf.arguments().isEmpty()) {
      Optional<Target> holder =
          leaf.receiver()
              .flatMap(receiver -> targetOf(receiver, values, depth + 1))
              .or(() -> Optional.of(new Target("", false)).filter(any -> findsItem(leaf)));
      return holder.flatMap(
          found ->
              values
                  .texts
                  .only(leaf.arguments().get(0))
                  .filter(name -> !name.last().isEmpty())
                  .map(name -> new Target(name.last(), found.isOfUnknownQml())));
    }
    return leaf.receiver()
        .filter(
            component ->
                function.matches("create.*|beginCreate")
                    && Family.pointee(values.typing.of(component)).is("QQmlComponent"))
        .map(component -> new Target("", !isOfKnownFile(component, values)));
  }

  /** Whether a component is only ever given the URL of a file that the text names. */
  private static boolean isOfKnownFile(Term component, Values values) {
    Trace trace = values.tracer.trace(List.of(component));
    List<Term> calls =
        Stream.concat(
                trace.leaves.stream(),
                trace.uses.stream().flatMap(use -> use.methodCall().stream()))
            .toList();
    List<Text> urls =
        calls.stream()
            .filter(
                call ->
                    call.function().equals("loadUrl")
                        || values.typing.referents.constructed(call).isPresent())
            .flatMap(
                call ->
                    call.arguments().stream()
                        .skip(call.function().equals("loadUrl") ? 0 : 1)
                        .limit(1))
            .filter(
                argument ->
                    !(values.typing.of(argument) instanceof Type.Pointer pointer)
                        || pointer.is("char"))
            .flatMap(argument -> values.texts.of(argument).stream())
            .toList();
    return trace.unfollowed.isEmpty()
        && calls.stream().noneMatch(call -> call.function().equals("setData"))
        && urls.stream().allMatch(url -> url.last().matches("(?s).*\\w\\.qml"))
        && (!urls.isEmpty()
            || calls.stream().anyMatch(call -> call.function().equals("loadFromModule")));
  }
}
