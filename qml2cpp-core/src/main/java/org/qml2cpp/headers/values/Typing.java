package org.qml2cpp.headers.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qml2cpp.headers.scopes.Entity;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Place;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.Local;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.Parameter;
import org.qml2cpp.headers.syntax.Routine;
import org.qml2cpp.headers.syntax.TypeName;

/** The declared types of expressions. */
public final class Typing {
  private static final Set<String> CONDITIONS = LibraryCalls.words("== != && || ! < > <=");
  private static final Set<String> SINGLETONS =
      LibraryCalls.words("instance getInstance self Instance");

  public final Referents referents;
  private final Program program;
  private final Budget budget;
  private final Map<Term, Type> types = new HashMap<>();

  Typing(Program program, Budget budget) {
    this.program = program;
    this.budget = budget;
    this.referents = new Referents(program, this, budget);
  }

  /** A function as any call of it sees it. */
  public Frame frameOf(Body body) {
    return new Frame(
        body.routine(),
        null,
        null,
        new Type.Own(program.bodies.ownerOf(body).orElse(body.scope)),
        Map.of());
  }

  /** A function as one call sees it. */
  Frame frameOf(Body body, Type.Own owner, Term call) {
    Type.Own self =
        program
            .bodies
            .ownerOf(body)
            .filter(type -> type != owner.type())
            .map(Type.Own::new)
            .orElse(owner);
    return new Frame(
        body.routine(),
        null,
        call,
        self,
        templateArguments(body.templateParameters, body.parameters, call));
  }

  /** Those that a call writes, and those that its arguments show. */
  private Map<String, Type> templateArguments(
      List<String> names, List<Parameter> parameters, Term call) {
    Map<String, Type> found = new HashMap<>();
    List<TypeName> written =
        call.expr() instanceof Expr.Call made ? made.function().arguments() : List.of();
    List<Term> arguments = call.arguments();
    for (int i = 0; i < names.size(); i++) {
      Type type = i < written.size() ? resolve(written.get(i), call.frame()) : Type.unknown();
      for (int k = 0;
          type.equals(Type.unknown()) && k < Math.min(parameters.size(), arguments.size());
          k++) {
        TypeName parameter = parameters.get(k).type();
        String name = names.get(i);
        if (parameter.is(name)) {
          type = parameter.pointers() > 0 ? of(arguments.get(k)).plain() : of(arguments.get(k));
        } else if (parameter.last().arguments().stream().anyMatch(inner -> inner.is(name))) {
          type = Family.elementOf(of(arguments.get(k))).plain();
        }
      }
      found.put(names.get(i), type);
    }
    return found;
  }

  Place placeOf(Frame frame) {
    Body body = frame.routine().body;
    Map<String, Type> arguments = frame.arguments();
    if (arguments.isEmpty() && !body.templateParameters.isEmpty()) {
      arguments =
          body.templateParameters.stream()
              .distinct()
              .collect(Collectors.toMap(name -> name, Type.Unknown::new));
    }
    return new Place(
        frame.self(),
        body.file(),
        arguments,
        frame.routine().usings,
        operand -> of(new Term(operand, frame)));
  }

  public Type resolve(TypeName name, Frame frame) {
    return program.scopes.resolve(name, placeOf(frame));
  }

  public Type of(Term term) {
    Type type = types.get(term);
    if (type == null) {
      type = budget.within(() -> compute(term), () -> Type.unknown());
      if (!(type instanceof Type.Unknown) || budget.hasStepsLeft()) {
        types.put(term, type);
      }
    }
    return type;
  }

  private Type compute(Term term) {
    Expr expr = term.expr();
    if (expr instanceof Expr.Variable variable) {
      return ofLocal(variable.local(), term.frame().of(variable.local().owner));
    } else if (expr instanceof Expr.Name name && name.name().is("this")) {
      return new Type.Pointer(term.frame().self());
    } else if (expr instanceof Expr.Name || expr instanceof Expr.Member) {
      return referents.entityOf(term).map(this::ofEntity).orElseGet(() -> ofPairMember(term));
    } else if (expr instanceof Expr.Call) {
      return ofCall(term);
    } else if (expr instanceof Expr.Cast cast) {
      return resolve(cast.type(), term.frame());
    } else if (expr instanceof Expr.Unary unary) {
      return ofUnary(unary.operator(), of(term.with(unary.operand())));
    } else if (expr instanceof Expr.Binary binary) {
      return ofBinary(binary, term);
    } else if (expr instanceof Expr.Choice choice) {
      Type first = of(term.with(choice.first()));
      return term.with(choice.second()).isNothing() || first.equals(of(term.with(choice.second())))
          ? first
          : Type.unknown();
    } else if (expr instanceof Expr.Element element) {
      Type container = of(term.with(element.container()));
      return Family.of(container) == Family.MAP ? Type.unknown() : Family.elementOf(container);
    } else if (expr instanceof Expr.Braces) {
      return ofReturnedBraces(term);
    } else if (expr instanceof Expr.Literal literal && !term.isNothing()) {
      return Type.library(
          Character.isDigit(literal.text().charAt(0))
              ? "double"
              : literal.text().contains("'") ? "char" : "bool");
    }
    return expr instanceof Expr.Text ? Type.library("QString") : Type.unknown();
  }

  /**
   * In {@code return {{"ink", 1}};} the braces make the list or the map that the function declares.
   */
  private Type ofReturnedBraces(Term braces) {
    Routine routine = braces.frame().routine();
    boolean isReturned =
        routine.outer == null
            && routine.returns.stream().anyMatch(result -> result == braces.expr());
    List<Type> results =
        braces
            .frame()
            .self()
            .type()
            .methodsNamed(isReturned ? routine.body.simpleName() : "")
            .stream()
            .map(method -> resolve(method.result(), braces.frame()))
            .distinct()
            .toList();
    return results.size() == 1
            && (Family.of(results.get(0)) == Family.MAP || Family.of(results.get(0)) == Family.LIST)
        ? results.get(0)
        : Type.unknown();
  }

  private Type ofLocal(Local local, Frame frame) {
    if (!local.type.is("auto")) {
      return resolve(local.type, frame);
    }
    List<Term> given = frame.call() == null ? List.of() : frame.call().arguments();
    return local.index >= 0 && local.index < given.size()
        ? of(given.get(local.index))
        : local.first().map(first -> of(frame.at(first))).orElse(Type.unknown());
  }

  Type ofEntity(Entity entity) {
    NativeClass owner = entity.owner().type();
    if (entity.kind() == Entity.Kind.KEY) {
      return owner.enums.entrySet().stream()
          .filter(each -> each.getValue().contains(entity.name()))
          .findFirst()
          .<Type>map(each -> new Type.Enumeration(owner, each.getKey()))
          .orElse(Type.unknown());
    }
    NativeClass.Variable variable =
        entity.kind() == Entity.Kind.VARIABLE ? owner.variables.get(entity.name()) : null;
    return variable == null
        ? Type.unknown()
        : program.scopes.resolve(variable.type(), Place.in(entity.owner()));
  }

  private Type ofPairMember(Term term) {
    if (term.expr() instanceof Expr.Member member
        && Set.of("first", "second").contains(member.name().name())) {
      Type pair = of(term.with(member.receiver()));
      if (Family.of(pair) == Family.PAIR || Family.of(pair) == Family.MAP) {
        return member.name().name().equals("first") ? Family.keyOf(pair) : Family.elementOf(pair);
      }
    }
    return Type.unknown();
  }

  private static Type ofUnary(String operator, Type operand) {
    return switch (operator) {
      case "new", "&" -> operand instanceof Type.Unknown ? operand : new Type.Pointer(operand);
      case "*" ->
          operand instanceof Type.Pointer pointer ? pointer.target() : Family.elementOf(operand);
      case "!" -> Type.library("bool");
      default -> operand;
    };
  }

  private Type ofBinary(Expr.Binary binary, Term term) {
    if (CONDITIONS.contains(binary.operator())) {
      return binary.right() instanceof Expr.Unary
          ? Type.unknown()
          : Type.library("bool"); // ">>" is two signs
    }
    Type left = of(term.with(binary.left()));
    if (binary.operator().equals("[")) {
      return Family.elementOf(left);
    }
    return binary.operator().equals("=")
            || binary.operator().equals("<<")
            || Family.of(left) != Family.OTHER
            || left.equals(of(term.with(binary.right())))
        ? left
        : Type.unknown();
  }

  /** The class whose members {@code .} or {@code ->} gives. */
  Type holderOf(Term member) {
    Expr.Member access = (Expr.Member) member.expr();
    Type type = of(member.with(access.receiver()));
    boolean isIterator =
        access.hasArrow() && !(type instanceof Type.Pointer) && Family.of(type) == Family.LIST;
    return !access.hasArrow()
        ? type.plain()
        : Family.pointee(isIterator ? Family.elementOf(type) : type);
  }

  private Type ofCall(Term call) {
    Optional<Type> made = referents.constructed(call);
    Optional<Callee> callee =
        made.isPresent()
            ? Optional.empty()
            : referents.calleeOf(call).filter(found -> !found.isConstructor());
    if (callee.isEmpty()) {
      return made.orElseGet(() -> ofLibraryCall(call));
    }
    List<Type> results =
        callee.get().overloads().stream()
            .map(method -> resultOf(method, callee.get(), call))
            .distinct()
            .toList();
    return results.size() == 1 ? results.get(0) : Type.unknown();
  }

  private Type resultOf(NativeClass.Method method, Callee callee, Term call) {
    if (method.result().is("auto")) {
      return program.bodies.definitionsOf(callee.owner().type(), method.name()).stream()
          .limit(1)
          .flatMap(
              body ->
                  body.routine().returns.stream()
                      .limit(1)
                      .map(frameOf(body, callee.owner(), call)::at))
          .findFirst()
          .map(this::of)
          .orElse(Type.unknown());
    }
    return program.scopes.resolve(
        method.result(),
        Place.in(callee.owner())
            .with(templateArguments(method.templateParameters(), method.parameters(), call)));
  }

  Type ofLibraryCall(Term call) {
    Expr.Call made = (Expr.Call) call.expr();
    Type receiver =
        made.callee() instanceof Expr.Member
            ? holderOf(call.with(made.callee()))
            : made.callee() instanceof Expr.Name name && name.name().parts().size() > 1
                ? resolve(name.name().qualifier(), call.frame())
                : Type.unknown();
    if (receiver instanceof Type.Own own
        && !own.type().isNamespace
        && SINGLETONS.contains(made.name())) {
      return new Type.Pointer(receiver); // a library's base class or macro makes the singleton
    } else if (Set.of("move", "qAsConst", "as_const").contains(made.name())
        && made.arguments().size() == 1) {
      return of(call.arguments().get(0));
    }
    List<TypeName> arguments = made.function().arguments();
    return LibraryCalls.resultOf(
        call,
        receiver,
        arguments.isEmpty() ? Type.unknown() : resolve(arguments.get(0), call.frame()));
  }
}
