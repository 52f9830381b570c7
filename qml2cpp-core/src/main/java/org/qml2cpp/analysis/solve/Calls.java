package org.qml2cpp.analysis.solve;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.ArrayMethod;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.summary.Instruction;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;

/** Calls each kind of value: functions, signals, the methods of arrays, and those of Qt and C++. */
final class Calls {
  private final Cells cells;
  private final Fallbacks fallbacks;
  private final Escapes escapes;
  private final Signals signals;
  private final QtCalls qt;
  private final Sites sites;
  private final Keys keys;
  private final Set<Position> connected = new HashSet<>();

  Calls(
      Cells cells,
      Fallbacks fallbacks,
      Escapes escapes,
      Signals signals,
      QtCalls qt,
      Sites sites,
      Keys keys) {
    this.keys = keys;
    this.cells = cells;
    this.fallbacks = fallbacks;
    this.escapes = escapes;
    this.signals = signals;
    this.qt = qt;
    this.sites = sites;
  }

  /** Wires a call, and returns the cell of its result. */
  Cell call(Instruction.Call call, Scope scope) {
    Frame frame = scope.frame();
    Cell callees = frame.cell(call.callee());
    if (callees.isConstant()
        && callees.values().stream()
            .allMatch(callee -> callee instanceof Value.Global global && global.onlyLooks())) {
      boolean parses =
          frame.cell(call.callee()).values().stream()
              .anyMatch(callee -> ((Value.Global) callee).path().equals("JSON.parse"));
      return cells.unknown(parses ? Gap.PARSED : Gap.NOT_CPP);
    }
    List<Cell> arguments = call.arguments().stream().map(frame::cell).toList();
    Invocation invocation =
        call.isCounted()
            ? new Invocation(scope, call, arguments, cells.nothing, cells.expecting())
            : new Invocation(scope, call, List.of(), cells.union(arguments), cells.expecting());
    ArrayResults made = new ArrayResults();
    callees.on(callee -> invoke(callee, invocation, made));
    if (QtCalls.mayPush(invocation)) {
      fallbacks.add(Fallbacks.Stage.UNKNOWN_STACKS, () -> pushIfUnknown(callees, invocation));
    }
    return invocation.result();
  }

  /** The array that one call makes. In {@code w = w.map(f)} each result is a receiver too. */
  private final class ArrayResults {
    private @Nullable Composite array;

    Composite array() {
      array = array == null ? cells.composite(true) : array;
      return array;
    }
  }

  private void pushIfUnknown(Cell callees, Invocation call) {
    Gap gap = callees.values().isEmpty() ? Gap.NOT_CPP : null;
    for (Value callee : callees.values()) {
      gap = callee instanceof Value.Unknown unknown ? Gap.worse(gap, unknown.gap()) : gap;
    }
    if (gap != null) {
      qt.pushUnseen(call, gap);
    }
  }

  private void invoke(Value callee, Invocation call, ArrayResults made) {
    if (callee instanceof Closure) {
      signals.pass(callee, call.arguments(), call.further(), call.result());
    } else if (callee instanceof Value.Member member) {
      invokeMember(member, call, made);
    } else if (callee instanceof Value.Global global
        && !global.onlyLooks()
        && !qt.callGlobal(global.path(), call)) {
      invokeUnknown(Gap.NOT_CPP, call);
    } else if (callee instanceof Value.Unknown unknown) {
      invokeUnknown(unknown.gap(), call);
    }
  }

  private void invokeMember(Value.Member callee, Invocation call, ArrayResults made) {
    Value receiver = callee.receiver();
    if (receiver instanceof Value.Of object) {
      signals.pass(callee, call.arguments(), call.further(), call.result());
      invokeMethod(object, callee.name(), call);
    } else if (receiver instanceof Composite array) {
      invokeOnArray(array, ArrayMethod.named(callee.name()), call, made);
    } else if (receiver instanceof Value.Component component) {
      qt.callOnComponent(component, callee.name(), call);
    } else if (callee.name().endsWith("connect")) {
      connect(receiver, call);
    } else if (callee.name().equals("call")) {
      signals.pass(
          receiver, call.arguments().stream().skip(1).toList(), call.further(), call.result());
    } else if (callee.name().equals("bind") && call.arguments().size() < 2) {
      call.result().add(receiver);
    } else {
      escapes.handOver(cells.of(receiver), Gap.NOT_CPP);
      invokeUnknown(Gap.NOT_CPP, call);
    }
  }

  private void connect(Value signal, Invocation call) {
    if (!(signal instanceof Value.Member member) || call.arguments().isEmpty()) {
      return;
    }
    int last = call.arguments().size() - 1;
    Cell sender = cells.of(member.receiver());
    signals.connect(sender, member.name(), call.argument(last));
    // A function with a name may have further parameters for its other callers.
    Frame frame = call.scope().frame();
    if (frame.definition(call.call().arguments().get(last)) instanceof Instruction.Function
        && frame.definition(call.call().callee()) instanceof Instruction.Read read
        && frame.definition(read.receiver()) instanceof Instruction.Read named
        && connected.add(frame.at(named.member().offset()))) {
      call.argument(last)
          .on(
              Closure.class,
              handler ->
                  sites.add(
                      Site.of(
                          frame.at(named.member().offset()),
                          member.name(),
                          ResolvedUse.Action.HANDLE,
                          frame.cell(named.receiver()),
                          () -> handler.declared)));
    }
  }

  /** What a callback returns settles another promise, which is JavaScript's own. */
  private void invokeOnPromise(TypeRef result, String name, Invocation call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Cell given = name.equals("then") && i == 0 ? cells.valuesOf(result) : cells.unknown;
      Cell returned = cells.empty();
      call.argument(i)
          .on(callback -> signals.pass(callback, List.of(given), cells.nothing, returned));
      escapes.lose(returned, call.position(), "is given to another promise");
    }
    call.result().include(cells.unknown);
  }

  private void invokeMethod(Value.Of receiver, String name, Invocation call) {
    Optional<TypeRef> promised = receiver.type().settlesWith();
    if (promised.isPresent()) {
      invokeOnPromise(promised.get(), name, call);
      return;
    }
    for (MemberSymbol member :
        receiver.type().find(name) instanceof Lookup.Found found
            ? found.members()
            : List.<MemberSymbol>of()) {
      if (member instanceof MemberSymbol.Method method
          && method.owner().origin != TypeSymbol.Origin.QML
          && !qt.callOnObject(receiver, method, call)) {
        TypeSymbol owner = method.owner();
        for (int i = 0; i < Math.min(call.arguments().size(), method.parameters().size()); i++) {
          keys.giveAs(method.parameters().get(i).type(), call.argument(i));
        }
        Gap gap =
            receiver.isOfCpp() && receiver.declaration() == null
                ? Gap.untypedValue(
                    receiver.object().label + "." + name + "()",
                    receiver.object().position.orElse(null))
                : Gap.NOT_CPP;
        call.result()
            .include(
                !owner.isOfCpp() && method.result().equals(TypeRef.ANY)
                    ? cells.unknown(gap)
                    : cells.valuesOf(method.result()));
        call.arguments().forEach(argument -> escapes.handOver(argument, gap));
      }
    }
  }

  private void invokeOnArray(
      Composite array, ArrayMethod method, Invocation call, ArrayResults made) {
    boolean copies = method.result() == ArrayMethod.Result.ELEMENTS;
    Composite target = copies && !call.name().equals("splice") ? made.array() : array;
    Cell returned =
        switch (method.result()) {
          case MAPPED -> made.array().unkeyed;
          case REDUCED -> call.result();
          default -> cells.nothing;
        };
    if (method.addsArguments()) {
      for (Cell argument :
          Stream.concat(call.arguments().stream(), Stream.of(call.further())).toList()) {
        argument.on(
            value ->
                target.unkeyed.include(
                    call.name().equals("concat") && value instanceof Composite list && list.isArray
                        ? list.elements
                        : cells.of(value)));
      }
    } else if (method.result() == ArrayMethod.Result.REDUCED) {
      call.result().include(call.arguments().size() > 1 ? call.argument(1) : array.elements);
      call.argument(0)
          .on(
              callback ->
                  signals.pass(
                      callback, List.of(call.result(), array.elements), cells.unknown, returned));
    } else {
      call.argument(0)
          .on(
              callback ->
                  signals.pass(
                      callback,
                      Collections.nCopies(method.elementsPerCallback(), array.elements),
                      cells.unknown,
                      returned));
    }
    if (copies || method.result() == ArrayMethod.Result.MAPPED) {
      made.array().unkeyed.include(copies ? array.elements : cells.nothing);
      if (call.name().startsWith("flat")) {
        made.array()
            .unkeyed
            .on(
                Composite.class,
                inner ->
                    made.array().unkeyed.include(inner.isArray ? inner.elements : cells.nothing));
      }
      call.result().add(made.array());
    } else if (method.result() == ArrayMethod.Result.ELEMENT) {
      call.result().include(array.elements);
    }
  }

  /** What comes back from a function that is not known may be what went into it. */
  private void invokeUnknown(Gap gap, Invocation call) {
    call.result().include(cells.unknown(gap.reason() == Reason.INFERRED ? Gap.NOT_CPP : gap));
    if (Globals.onlyLooksAtArguments(call.name())) {
      return;
    }
    for (Cell argument :
        Stream.concat(call.arguments().stream(), Stream.of(call.further())).toList()) {
      if (gap.isCounted()
          || QtCalls.mayPush(call)) { // the call itself is counted, or is followed as a push
        escapes.handOver(argument, gap);
      } else {
        escapes.lose(argument, call.position(), "is passed to a function that cannot be followed");
        argument.on(
            value -> {
              if (value instanceof Composite changed) {
                changed.unkeyed.add(Value.Unknown.NOT_CPP);
              } else if (value.isOfCpp()) {
                call.result()
                    .add(new Value.Unknown(Gap.notFollowed(call.name() + "()", call.position())));
              }
            });
      }
    }
  }
}
