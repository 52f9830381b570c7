package org.qml2cpp.analysis.infer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.link.DirectFlow;
import org.qml2cpp.analysis.scene.ExpressionTypes;
import org.qml2cpp.analysis.scene.Handlers;
import org.qml2cpp.analysis.scene.NameResolver;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.Signature;

/** Finds the properties, methods and signals that QML uses on an object from C++. */
final class MemberFinder {
  private final Scene scene;
  private final MemberUses result;

  private final Diagnostics diagnostics;

  MemberFinder(Scene scene, MemberUses result, Diagnostics diagnostics) {
    this.scene = scene;
    this.result = result;

    this.diagnostics = diagnostics;
  }

  /** Whether QML does something to the value that only an object allows. */
  static boolean needsObject(DirectFlow flow) {
    for (Use use : flow.uses) {
      boolean called = use.arguments(1) != null && !Globals.isValueMethod(use.member(0));
      boolean written = use.steps().size() == 1 && use.usage() instanceof Reference.Written;
      if (!use.member(0).isEmpty() && (called || written || isConnection(use))) {
        return true;
      }
    }
    return !flow.connections().isEmpty();
  }

  private static boolean isConnection(Use use) {
    return (use.member(1).equals("connect") || use.member(1).equals("disconnect"))
        && use.arguments(2) != null;
  }

  void find(DirectFlow flow) {
    for (Use use : flow.uses) {
      String name = use.member(0);
      if (name.isEmpty() || Globals.isOfAnyObject(name)) {
        continue;
      }
      use.placeOfMember(0).text(name, diagnostics);
      if (use.arguments(1) != null) {
        inCall(result.method(name), use);
      } else if (isConnection(use)) {
        inConnect(result.signal(name), use);
      } else {
        inProperty(result.property(name), use.after(1));
        if (use.steps().size() == 1 && use.usage() instanceof Reference.CalledLater later) {
          inCallLater(
              result.calledLater.computeIfAbsent(name, key -> new OperationDraft()), use, later);
        }
      }
    }
    flow.connections().forEach(this::inConnections);
  }

  private void inProperty(Evidence evidence, Use value) {
    if (value.steps().isEmpty()
        && value.usage() instanceof Reference.Written written
        && written.value() != null) {
      DataType type = ExpressionTypes.beside(value, scene).of(written.value());
      if (!type.equals(DataType.VAR)) {
        evidence.add(Evidence.Weight.USE, type);
      }
    }
    inValue(evidence, value);
  }

  private static void inValue(Evidence evidence, Use value) {
    PropertyReference target = DirectFlow.targetOf(value);
    if (target != null) {
      evidence.addTarget(target);
    } else if (value.steps().isEmpty()
        && value.usage() instanceof Reference.Returned returned
        && !returned.type().equals("var")) {
      evidence.add(
          Evidence.Weight.USE, DataTypes.ofValue(value.unit().scope.type(returned.type())));
    }
  }

  private void inCall(OperationDraft method, Use use) {
    addArguments(method, requireNonNull(use.arguments(1)), use);
    method.resultUsed |= use.steps().size() > 2 || use.usage() != Reference.Plain.DISCARDED;
    inValue(method.result, use.after(2));
  }

  private void addArguments(OperationDraft method, List<Script> arguments, Use use) {
    ExpressionTypes types = ExpressionTypes.beside(use, scene);
    for (int i = 0; i < arguments.size(); i++) {
      method
          .parameter(i, AccessPath.lastName(arguments.get(i)))
          .add(Evidence.Weight.USE, types.of(arguments.get(i)));
    }
    method.fewestArguments = Math.min(method.fewestArguments, arguments.size());
  }

  /** A method that is connected to a signal takes that signal's parameters. */
  private void inCallLater(OperationDraft method, Use use, Reference.CalledLater later) {
    addArguments(method, later.arguments(), use);
    Use sender = later.signal() == null ? null : NameResolver.resolve(later.signal(), use);
    PropertyReference slot = sender == null ? null : sender.slot();
    Signature signal = slot == null ? null : slot.node().type.signal(slot.property());
    for (int i = 0; signal != null && i < signal.parameters().size(); i++) {
      Signature.Parameter parameter = signal.parameters().get(i);
      method
          .parameter(i, parameter.name())
          .add(Evidence.Weight.USE, DataTypes.ofValue(parameter.type()));
    }
  }

  private void inConnect(OperationDraft signal, Use use) {
    for (Script argument : requireNonNull(use.arguments(2))) {
      Use target = NameResolver.resolve(argument, use);
      PropertyReference slot = target == null ? null : target.slot();
      if (argument instanceof Script.Function function) {
        addParameters(signal, function.parameters(), use.unit());
      }
      for (SceneObject.Layer layer :
          slot == null ? List.<SceneObject.Layer>of() : slot.node().layers) {
        Member receiver = layer.declaration().declaration(requireNonNull(slot).property());
        if (receiver instanceof Member.Method method) {
          addParameters(signal, method.function().parameters(), layer.declaration().unit());
        } else if (receiver instanceof Member.Signal forwarded) {
          addParameters(signal, forwarded.parameters(), layer.declaration().unit());
        }
      }
    }
  }

  private void inConnections(SceneObject connections) {
    for (SceneObject.Layer layer : connections.layers) {
      for (Member handler : layer.declaration().object().members()) {
        String name = handler.name().contains(".") ? "" : ScriptScanner.signalOf(handler.name());
        boolean ownChange =
            name.endsWith("Changed")
                && layer
                        .declaration()
                        .declaration(name.substring(0, name.length() - "Changed".length()))
                    != null;
        if (name.isEmpty() || Globals.isOfAnyObject(name) || ownChange) {
          continue;
        }
        Script.Function function = Handlers.functionOf(handler);
        if (function != null) {
          addParameters(result.signal(name), function.parameters(), layer.declaration().unit());
        } else {
          addInjectedParameters(result.signal(name), connections, handler);
        }
      }
    }
  }

  private static void addParameters(
      OperationDraft signal, List<Script.Variable> parameters, QmlFile unit) {
    for (int i = 0; i < parameters.size(); i++) {
      Evidence evidence = signal.parameter(i, parameters.get(i).name());
      if (!parameters.get(i).type().isEmpty()) {
        evidence.add(
            Evidence.Weight.DECLARED, DataTypes.ofValue(unit.scope.type(parameters.get(i).type())));
      }
    }
  }

  private void addInjectedParameters(
      OperationDraft signal, SceneObject connections, Member handler) {
    for (Use use : Handlers.impliedParameters(connections, handler, scene)) {
      int position = signal.names.indexOf(use.name());
      inValue(signal.parameter(position < 0 ? signal.names.size() : position, use.name()), use);
    }
  }
}
