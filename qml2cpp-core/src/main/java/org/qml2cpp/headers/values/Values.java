package org.qml2cpp.headers.values;

import java.util.List;
import java.util.Optional;
import org.qml2cpp.headers.scopes.Entity;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.NativeClass;

/** The questions that can be asked about the expressions of one program. One thread may ask. */
public final class Values {
  public final Program program;
  public final Typing typing;
  public final Usages usages;
  public final Tracer tracer;
  public final Texts texts;
  public final Origins origins;
  private final Budget budget = new Budget();

  public Values(Program program) {
    this.program = program;
    typing = new Typing(program, budget);
    usages = new Usages(program, typing, budget);
    tracer = new Tracer(program, typing, usages, budget);
    texts = new Texts(typing, tracer, budget);
    origins = new Origins(program, typing, tracer, texts, budget);
  }

  public long steps() {
    return program.steps() + budget.steps();
  }

  /**
   * What a method of a class or of its bases returns, on an object of that class or of a subclass.
   */
  public Found resultsOf(NativeClass type, String method) {
    Optional<Entity> declared =
        program
            .scopes
            .memberOf(new Type.Own(type), method)
            .filter(entity -> entity.kind() == Entity.Kind.FUNCTION);
    NativeClass owner = declared.map(entity -> entity.owner().type()).orElse(type);
    List<Body> bodies =
        tracer.definitionsOf(
            owner,
            method,
            owner.methodsNamed(method).stream().anyMatch(NativeClass.Method::isVirtual));
    return new Found(
        bodies.stream().flatMap(body -> Tracer.resultsOf(typing.frameOf(body)).stream()).toList(),
        !bodies.isEmpty());
  }

  /** What a property holds. */
  public Found valuesOf(NativeClass type, NativeClass.Field property) {
    if (!property.getter().isEmpty()) {
      return resultsOf(type, property.getter());
    }
    Optional<Entity> member =
        program
            .scopes
            .memberOf(new Type.Own(type), property.member())
            .filter(entity -> entity.kind() == Entity.Kind.VARIABLE);
    Found uses = member.map(usages::of).orElse(Found.UNKNOWN);
    return new Found(
        uses.terms().stream().limit(1).toList(), uses.isWhole() && !uses.terms().isEmpty());
  }

  /** What a signal is emitted with. */
  public Found argumentsOf(NativeClass type, String signal, int index) {
    Found calls = usages.callsOf(type, signal);
    return new Found(
        calls.terms().stream()
            .flatMap(call -> call.arguments().stream().skip(index).limit(1))
            .toList(),
        calls.isWhole() && !calls.terms().isEmpty());
  }
}
