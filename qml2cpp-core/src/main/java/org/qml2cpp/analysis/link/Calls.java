package org.qml2cpp.analysis.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.declared.TypeDeclaration;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Script;

/** Calls each sort of value: functions, signals, the methods of arrays, and those of C++. */
final class Calls {
  /** How many callers of one function are told apart. The rest share one run through it. */
  private static final int MAX_ACTIVATIONS = 24;

  /** What takes a value only to look at it. */
  private static final Set<String> ONLY_LOOKING =
      Globals.words(
          "console print String Boolean Number Math JSON isNaN isFinite parseInt parseFloat qsTr qsTrId qsTranslate isQtObject isArray arg indexOf lastIndexOf includes");

  private static final Set<String> ADDING = Set.of("push", "unshift", "splice", "fill", "concat");

  private final Flow flow;
  private final Map<Frame.@Nullable Site, Map<Script.Function, Integer>> activations =
      new HashMap<>();
  private final Map<Call, Cell> mappedElements = new HashMap<>();

  Calls(Flow flow) {
    this.flow = flow;
  }

  Closure closure(Script.Function function, Frame frame, boolean isResultUsed) {
    return new Closure(function, frame, isResultUsed, activate(function, frame, isResultUsed));
  }

  private Closure.Activation activate(Script.Function function, Frame outer, boolean isResultUsed) {
    Closure.Activation activation = new Closure.Activation(new Composite(flow, true), flow.cell());
    Map<String, Frame.Local> locals = flow.interpreter.localsOf(function.body(), true);
    locals.put("arguments", new Frame.Local(flow.cell(activation.arguments()), ""));
    locals.put(
        function.name(),
        new Frame.Local(flow.cell(new Closure(function, outer, isResultUsed, activation)), ""));
    for (Script.Variable parameter : function.parameters()) {
      parameter.names().forEach(name -> locals.put(name, flow.interpreter.local(parameter, outer)));
    }
    if (!function.resultType().isEmpty()) {
      flow.typed.addObjectsOf(outer.file.scope.type(function.resultType()), activation.result());
    }
    Frame frame = outer.inFunction(locals, activation.result(), isResultUsed);
    for (int i = 0; i < function.parameters().size(); i++) {
      flow.interpreter.bind(
          function.parameters().get(i), activation.arguments().field(Integer.toString(i)), frame);
    }
    flow.interpreter.evaluate(function.body(), frame, false);
    return activation;
  }

  /** Calls what a name or an expression gives. */
  void function(Cell callee, Script.@Nullable Name name, Call call) {
    invoke(callee, call);
    Use use =
        name == null || call.frame.local(name.text()) != null ? null : call.frame.resolve(name);
    if (use != null && use.provider() != null) {
      ofQt(flow.cell(new Value.Instance(use.provider())), use.name(), call);
    }
    if (name == null || !ONLY_LOOKING.contains(name.text())) {
      flow.losses.ifNotFollowed(call);
    }
  }

  /** Takes the receiver's name if it is one of JavaScript's, such as Qt or Math; else empty. */
  void method(Cell receiver, String global, String name, Call call) {
    if (global.equals("Qt") && ofQtObject(name, call)) {
      return;
    }
    receiver.on(
        value -> {
          method(value, name, call);
          if (TypedRoutes.isTyped(value)
              || (value instanceof Value.Instance instance
                  && TypedRoutes.behind(instance.object(), name) != null)) {
            flow.typed.weigh(receiver, name, call.position);
          }
        });
    ofQt(receiver, name, call);
    if (isConnecting(name)) { // whoever sends the signal, it calls this
      call.argument(Math.max(0, call.arguments.size() - 1))
          .on(Value.Derived.class, method -> invoke(method, call.madeWith(List.of(), flow.cell())));
    }
    flow.losses.ifDoubtful(receiver, name, call);
    if (!ONLY_LOOKING.contains(global) && !ONLY_LOOKING.contains(name)) {
      flow.losses.ifNotFollowed(call);
    }
  }

  private static boolean isConnecting(String method) {
    return method.equals("connect") || method.equals("disconnect");
  }

  private void ofQt(Cell receiver, String name, Call call) {
    flow.pages.call(receiver, name, call);
    flow.views.call(receiver, name, call);
  }

  private boolean ofQtObject(String name, Call call) {
    switch (name) {
      case "callLater" -> {
        Call later = call.withoutFirst();
        Call made =
            new Call(
                later.frame, later.position, later.scripts, later.arguments, false, flow.cell());
        invoke(call.argument(0), made);
        flow.losses.ifNotFollowed(made);
      }
      case "binding" -> invoke(call.argument(0), call.madeWith(List.of(), call.result));
      case "resolvedUrl" -> call.result.include(call.argument(0));
      case "createComponent", "createQmlObject" -> {
        if (name.equals("createComponent") && flow.pages.fromModule(call)) {
          return true;
        }
        call.result.include(call.argument(0));
        flow.pages.expectUrl(call, name.equals("createQmlObject"));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void method(Value receiver, String name, Call call) {
    boolean connects = isConnecting(name);
    if (receiver instanceof Value.Signal signal && connects) {
      flow.heap.receiversOf(signal).include(call.argument(Math.max(0, call.arguments.size() - 1)));
    } else if (receiver instanceof Value.Derived signal && connects && !signal.isResult()) {
      call.arguments.forEach(
          argument ->
              argument.on(
                  Closure.class,
                  handler ->
                      flow.objects.handle(
                          signal.base(),
                          signal.name(),
                          call.position,
                          // A function with a name may have further parameters for its other
                          // callers.
                          TypedRoutes.isTyped(signal)
                                  && call.scripts.stream()
                                      .noneMatch(Script.Function.class::isInstance)
                              ? List.of()
                              : handler.function.parameters(),
                          handler)));
      flow.trace.touch(Trace.Action.HANDLE, signal.base(), signal.name(), call.position);
    } else if (isCallable(receiver) && Set.of("call", "apply", "bind").contains(name)) {
      indirectly(receiver, name, call);
    } else if (receiver instanceof Value.Tracked tracked) {
      call.isFollowed = true;
      flow.trace.touch(
          Trace.Action.CALL, tracked, name, call.position, Operands.of(call), call.isUsed);
      flow.members.derive(tracked, name, true, call.result);
      if (!(tracked instanceof Value.Typed typed)
          || TypeDeclaration.hasBuiltIn(typed.type(), name)) {
        flow.views.ofListModel(tracked, name, call);
      }
    } else if (receiver instanceof Value.Instance instance) {
      Value.Typed behind = TypedRoutes.behind(instance.object(), name);
      if (behind != null) {
        method(behind, name, call);
      }
      invoke(flow.heap.of(instance.object(), name), call);
    } else if (receiver instanceof Composite composite) {
      invoke(composite.field(name), call);
      ofArray(composite, name, call);
    }
  }

  private static boolean isCallable(Value value) {
    return value instanceof Closure
        || value instanceof Value.Signal
        || (value instanceof Value.Derived member && !member.isResult());
  }

  private void indirectly(Value function, String how, Call call) {
    if (function instanceof Value.Derived) { // or it is an object with a method of that name
      flow.trace.doubtfulCalls.add(call.position);
    }
    if (how.equals("bind")) {
      call.result.add(function);
      call.isFollowed |= call.arguments.size() < 2;
    } else if (how.equals("call")) {
      call.isFollowed = true;
      invoke(function, call.withoutFirst());
    } else {
      invoke(
          function,
          call.madeWith(List.of(), call.result)); // what apply() passes is reported as lost
    }
  }

  /** Any method of an array may give it, an element, or what a callback makes of an element. */
  private void ofArray(Composite array, String name, Call call) {
    if (!array.isArray || !Globals.isValueMethod(name)) {
      return;
    }
    call.isFollowed = true;
    if (name.equals("join")) { // which makes text of a function too
      array.elements.on(
          Value.Derived.class,
          element -> {
            if (TypedRoutes.isTyped(element)) {
              flow.trace.clue(element, Trace.Treatment.SHOWN_IN_TEXT, DataTypes.STRING);
            }
          });
    }
    if (name.equals("map") || name.equals("flatMap")) {
      mappedElements.computeIfAbsent(call, this::map).include(array.elements);
      return;
    }
    for (Cell argument : call.arguments) {
      if (ADDING.contains(name)) {
        array.unkeyed.include(
            name.equals("concat")
                ? flow.union(List.of(argument, flow.members.elements(argument)))
                : argument);
      } else {
        boolean pairs = name.equals("sort") || name.startsWith("reduce");
        argument.on(
            Closure.class,
            callback ->
                invoke(
                    callback,
                    call.madeWith(
                        Collections.nCopies(pairs ? 2 : 1, array.elements), flow.cell())));
      }
    }
    if (Set.of("pop", "shift", "at", "find", "findLast").contains(name)
        || name.startsWith("reduce")) {
      call.result.include(array.elements);
    } else if (Set.of("slice", "filter", "sort", "reverse", "splice", "concat", "flat", "values")
        .contains(name)) {
      array.unkeyed.include(array.elements); // each may now be at any place
      call.result.add(array);
    }
  }

  /**
   * Gives a call of {@code map} its result, and returns the cell of the elements that it maps. The
   * result is one array for the call, not one for each receiver: in {@code w = w.map(f)} each
   * result is a receiver too, so there would be no last one.
   */
  private Cell map(Call call) {
    Cell elements = flow.cell();
    Composite mapped = new Composite(flow, true);
    invoke(call.argument(0), call.madeWith(List.of(elements), mapped.unkeyed));
    call.result.add(mapped);
    return elements;
  }

  void invoke(Cell callees, Call call) {
    callees.on(callee -> invoke(callee, call));
  }

  private void invoke(Value callee, Call call) {
    if (!isCallable(callee) || !call.callees.add(callee)) {
      return;
    }
    call.isFollowed = true;
    if (callee instanceof Closure closure) {
      enter(closure, call);
    } else if (callee instanceof Value.Signal signal) {
      call.arguments.forEach(argument -> flow.sharing.expose(signal.sender(), argument));
      invoke(flow.heap.receiversOf(signal), call.madeBySignal());
    } else if (callee instanceof Value.Derived method) {
      flow.trace.touch(
          Trace.Action.CALL,
          method.base(),
          method.name(),
          call.position,
          Operands.of(call),
          call.isUsed);
      flow.members.derive(method.base(), method.name(), true, call.result);
    }
  }

  private void enter(Closure closure, Call call) {
    call.result.include(closure.shared.result());
    if (call.isUsed) {
      flow.treat(call.result, Trace.Treatment.TAKEN, DataType.VAR);
    }
    List<Closure.Activation> own = new ArrayList<>(1);
    boolean counted = true;
    for (int i = 0; i < call.arguments.size(); i++) {
      counted &= call.scripts.isEmpty() || !Operators.isSpread(call.scripts.get(i));
      String key = counted ? Integer.toString(i) : null;
      call.arguments
          .get(i)
          .on(
              value -> {
                if (own.isEmpty()) {
                  own.add(activationFor(closure));
                  call.result.include(own.get(0).result());
                }
                (key == null ? own.get(0).arguments().unkeyed : own.get(0).arguments().field(key))
                    .add(value);
              });
    }
  }

  private Closure.Activation activationFor(Closure closure) {
    int count =
        activations
            .computeIfAbsent(closure.outer.site, key -> new IdentityHashMap<>())
            .merge(closure.function, 1, Integer::sum);
    return count > MAX_ACTIVATIONS
        ? closure.shared
        : activate(closure.function, closure.outer, closure.isResultUsed);
  }
}
