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
import org.qml2cpp.analysis.declared.ModelDeclaration;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.script.ArrayMethod;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Precedence;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.Signature;

/** Calls each sort of value: functions, signals, the methods of arrays, and those of C++. */
final class Calls {
  /** How many callers of one function are told apart. The rest share one run through it. */
  private static final int MAX_ACTIVATIONS = 24;

  private final Cells cells;
  private final Heap heap;
  private final Trace trace;
  private final Losses losses;
  private final Sharing sharing;
  private final DeclaredObjects declared;
  private final MemberAccess members;
  private final ViewRoutes views;
  private final PageRoutes pages;
  private final Map<Frame.@Nullable Site, Map<Script.Function, Integer>> activations =
      new HashMap<>();
  private final Map<Call, Cell> mappedElements = new HashMap<>();

  Calls(
      Cells cells,
      Heap heap,
      Trace trace,
      Losses losses,
      Sharing sharing,
      DeclaredObjects declared,
      MemberAccess members,
      ViewRoutes views,
      PageRoutes pages) {
    this.cells = cells;
    this.heap = heap;
    this.trace = trace;
    this.losses = losses;
    this.sharing = sharing;
    this.declared = declared;
    this.members = members;
    this.views = views;
    this.pages = pages;
  }

  /** Calls what a name or an expression gives. */
  void function(Cell callee, Script.@Nullable Name name, Call call) {
    invoke(callee, call);
    Use use =
        name == null || call.frame.local(name.text()) != null ? null : call.frame.resolve(name);
    if (use != null && use.provider() != null) {
      ofQt(cells.cell(new Value.Instance(use.provider())), use.name(), call);
    }
    if (name == null || !Globals.onlyLooksAtArguments(name.text())) {
      losses.ifNotFollowed(call);
    }
  }

  /** Takes the receiver's name if it is one of JavaScript's, such as Qt or Math; else empty. */
  void method(Cell receiver, String global, String name, Call call) {
    if (global.equals("Qt") && ofQtObject(name, call)) {
      return;
    }
    receiver.on(value -> method(value, name, call));
    ofQt(receiver, name, call);
    if (isConnecting(name)) { // whoever sends the signal, it calls this
      call.argument(Math.max(0, call.arguments.size() - 1))
          .on(
              Value.Derived.class,
              method -> invoke(method, call.madeWith(List.of(), cells.cell())));
    }
    losses.ifDoubtful(receiver, name, call);
    if (!Globals.onlyLooksAtArguments(global) && !Globals.onlyLooksAtArguments(name)) {
      losses.ifNotFollowed(call);
    }
  }

  private static boolean isConnecting(String method) {
    return method.equals("connect") || method.equals("disconnect");
  }

  private void ofQt(Cell receiver, String name, Call call) {
    pages.call(receiver, name, call);
    views.call(receiver, name, call);
  }

  private boolean ofQtObject(String name, Call call) {
    switch (name) {
      case "callLater" -> {
        Call later = call.withoutFirst();
        Call made =
            new Call(
                later.frame, later.position, later.scripts, later.arguments, false, cells.cell());
        invoke(call.argument(0), made);
        losses.ifNotFollowed(made);
      }
      case "binding" -> invoke(call.argument(0), call.madeWith(List.of(), call.result));
      case "resolvedUrl" -> call.result.include(call.argument(0));
      case "createComponent", "createQmlObject" -> {
        if (name.equals("createComponent") && pages.fromModule(call)) {
          return true;
        }
        call.result.include(call.argument(0));
        pages.expectUrl(call, name.equals("createQmlObject"));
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
      heap.receiversOf(signal).include(call.argument(Math.max(0, call.arguments.size() - 1)));
    } else if (receiver instanceof Value.Derived signal && connects && !signal.isResult()) {
      call.arguments.forEach(
          argument ->
              argument.on(
                  Closure.class,
                  handler ->
                      handle(
                          signal.base(),
                          signal.name(),
                          call.position,
                          handler.function.parameters(),
                          handler)));
      trace.touch(Trace.Action.HANDLE, signal.base(), signal.name(), call.position);
    } else if (isCallable(receiver) && Set.of("call", "apply", "bind").contains(name)) {
      indirectly(receiver, name, call);
    } else if (receiver instanceof Value.Tracked tracked) {
      call.isFollowed = true;
      trace.touch(Trace.Action.CALL, tracked, name, call.position, Operands.of(call), call.isUsed);
      members.derive(tracked, name, true, call.result);
      if (!(tracked instanceof Value.Typed typed)
          || ModelDeclaration.hasBuiltIn(typed.type(), name)) {
        views.ofListModel(tracked, name, call);
      }
    } else if (receiver instanceof Value.Instance instance) {
      Value.Typed behind = DeclaredObjects.behind(instance.object(), name);
      if (behind != null) {
        method(behind, name, call);
      }
      invoke(heap.of(instance.object(), name), call);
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
      trace.doubtfulCalls.add(call.position);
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

    ArrayMethod method = ArrayMethod.named(name);
    if (method.result() == ArrayMethod.Result.MAPPED) {
      mappedElements.computeIfAbsent(call, this::map).include(array.elements);
      return;
    }
    for (Cell argument : call.arguments) {
      if (method.addsArguments()) {
        array.unkeyed.include(
            name.equals("concat")
                ? cells.union(List.of(argument, members.elements(argument)))
                : argument);
      } else {

        argument.on(
            Closure.class,
            callback ->
                invoke(
                    callback,
                    call.madeWith(
                        Collections.nCopies(method.elementsPerCallback(), array.elements),
                        cells.cell())));
      }
    }
    if (method.result() == ArrayMethod.Result.ELEMENT
        || method.result() == ArrayMethod.Result.REDUCED) {
      call.result.include(array.elements);
    } else if (method.result() == ArrayMethod.Result.ELEMENTS) {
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
    Cell elements = cells.cell();
    Composite mapped = new Composite(cells, true);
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
      call.arguments.forEach(argument -> sharing.expose(signal.sender(), argument));
      invoke(heap.receiversOf(signal), call.madeBySignal());
    } else if (callee instanceof Value.Derived method) {
      trace.touch(
          Trace.Action.CALL,
          method.base(),
          method.name(),
          call.position,
          Operands.of(call),
          call.isUsed);
      members.derive(method.base(), method.name(), true, call.result);
    }
  }

  private void enter(Closure closure, Call call) {
    call.result.include(closure.shared.result());
    if (call.isUsed) {
      trace.treat(call.result, Trace.Treatment.TAKEN, DataType.VAR);
    }
    List<Closure.Activation> own = new ArrayList<>(1);
    boolean counted = true;
    for (int i = 0; i < call.arguments.size(); i++) {
      counted &= call.scripts.isEmpty() || !Precedence.isSpread(call.scripts.get(i));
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
    return count > MAX_ACTIVATIONS ? closure.shared : closure.activator.get();
  }

  /** Notes that a function handles a signal of something from C++. */
  void handle(
      Value.Tracked sender,
      String signal,
      Position position,
      List<Script.Variable> variables,
      Closure handler) {
    QmlFile file = handler.outer.file;
    if (sender instanceof Value.Typed typed) {
      deliver(typed, signal, handler, position);
    }
    List<Operand> parameters = new ArrayList<>();
    for (Script.Variable parameter : variables) {
      parameters.add(
          new Operand(
              DataTypes.ofValue(file.scope.type(parameter.type())), null, parameter.name()));
    }
    trace.touch(Trace.Action.HANDLE, sender, signal, position, parameters, true);
  }

  /** Gives a handler the objects that its signal's declaration says it gets. */
  private void deliver(Value.Typed sender, String name, Closure handler, Position position) {
    Signature signal = sender.type().signal(name);
    List<Cell> arguments = new ArrayList<>();
    for (Signature.Parameter parameter :
        signal == null ? List.<Signature.Parameter>of() : signal.parameters()) {
      arguments.add(cells.cell());
      declared.addObjectsOf(parameter.type(), arguments.get(arguments.size() - 1));
    }
    invoke(handler, new Call(handler.outer, position, List.of(), arguments, false, cells.cell()));
  }
}
