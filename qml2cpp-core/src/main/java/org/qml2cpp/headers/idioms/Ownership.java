package org.qml2cpp.headers.idioms;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.headers.Outline;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Trace;
import org.qml2cpp.headers.values.Values;

/**
 * Finds the objects that a method keeps and returns, though nothing stops the engine from taking
 * them over.
 */
public final class Ownership {
  private static final List<String> PROTECTING =
      List.of("setObjectOwnership", "setParent", "setParentItem");

  private final Values values;
  private final Program program;

  /** The files that set an owner or a parent. */
  private @Nullable List<Outline> protecting;

  public Ownership(Values values) {
    this.values = values;
    this.program = values.program;
  }

  /** Where such an object is made. */
  public Optional<Position> unownedResultOf(NativeClass type, String method) {
    if (mayProtect(type)) {
      return Optional.empty();
    }
    Trace trace = values.tracer.trace(values.resultsOf(type, method).terms());

    return trace.leaves.stream()
        .filter(leaf -> isMadeWithoutParent(leaf) && isStored(leaf, trace))
        .filter(leaf -> trace.uses.stream().noneMatch(use -> mayProtect(use.frame().self().type())))
        .map(Term::position)
        .findFirst();
  }

  /** A new object that the method itself makes and returns is the engine's to delete. */
  private static boolean isStored(Term made, Trace trace) {
    Body body = made.frame().routine().body;
    return body.isVariable
        || trace.uses.stream()
            .anyMatch(
                use ->
                    !(use.expr() instanceof Expr.Variable) && use.frame().routine().body == body);
  }

  private boolean isMadeWithoutParent(Term leaf) {
    Type made =
        leaf.function().startsWith("make")
            ? Family.pointee(values.typing.of(leaf))
            : values.typing.referents.constructed(leaf).orElse(Type.unknown());
    boolean isObject =
        made instanceof Type.Own own
            ? own.type().kind() == NativeClass.Kind.OBJECT
                && !mayProtect(own.type())
                && !choosesItsParent(own.type())
            : made.is("QObject");
    return isObject
        && !(made instanceof Type.Pointer)
        && leaf.arguments().stream().noneMatch(this::mayBeParent);
  }

  private boolean mayBeParent(Term argument) {
    Type type = values.typing.of(argument);
    boolean isNull = argument.expr() instanceof Expr.Literal;
    return !isNull
        && (type instanceof Type.Pointer
            || type instanceof Type.Unknown
            || Family.of(type) == Family.POINTER
            || type instanceof Type.Own);
  }

  /** Whether a constructor gives its base class something other than one of its own parameters. */
  private boolean choosesItsParent(NativeClass type) {
    return program.lineOf(type).stream()
        .map(Type.Own::type)
        .flatMap(
            each ->
                program.bodies.definitionsOf(each, each.simpleName()).stream()
                    .flatMap(
                        body ->
                            body.routine().initialisers.stream()
                                .filter(call -> !each.variables.containsKey(call.name()))))
        .flatMap(call -> call.arguments().stream())
        .anyMatch(
            argument -> !(argument instanceof Expr.Variable || argument instanceof Expr.Literal));
  }

  /** Whether the code of a class, or of a base, ever sets an owner or a parent. */
  private boolean mayProtect(NativeClass type) {
    if (protecting == null) {
      protecting =
          PROTECTING.stream()
              .flatMap(word -> program.files.having(word).stream())
              .distinct()
              .toList();
    }
    List<Outline> files = protecting;
    return program.lineOf(type).stream()
        .map(Type.Own::type)
        .anyMatch(
            each ->
                files.stream()
                    .anyMatch(
                        file ->
                            file.source == each.file()
                                || each.isNamespace
                                || file.has(each.simpleName())));
  }
}
