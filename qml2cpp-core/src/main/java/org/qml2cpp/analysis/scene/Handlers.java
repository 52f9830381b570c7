package org.qml2cpp.analysis.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Signature;

/** The parameters that a signal gives to its handler. */
public final class Handlers {
  /** An answer that an unknown type may withhold. */
  public enum Knowledge {
    YES,
    NO,
    UNKNOWN
  }

  private Handlers() {}

  /**
   * Whether a free name is a parameter that the signal injects into a handler without a function.
   */
  public static Knowledge isParameter(Use use, Scene scene) {
    Member owner = use.reference().owner();
    if (!ScriptScanner.isHandler(owner.name()) || functionOf(owner) != null) {
      return Knowledge.NO;
    }
    Signature signal = signalOf(use, scene);
    if (signal == null) {
      boolean foreign = Views.isConnections(use.node().type) && !owner.name().contains(".");
      return foreign && !owner.name().endsWith("Changed") ? Knowledge.UNKNOWN : Knowledge.NO;
    }
    return signal.parameters().stream().anyMatch(parameter -> parameter.name().equals(use.name()))
        ? Knowledge.YES
        : Knowledge.NO;
  }

  /** The signal whose handler holds a use, if it is known. */
  static @Nullable Signature signalOf(Use use, Scene scene) {
    String handler = use.reference().owner().name();
    ObjectType sender = use.unit().scope.holderOf(use.node().type, handler);
    if (sender != null && Views.isConnections(sender)) {
      List<SceneObject> targets = scene.objectsIn(use.node().slot("target"));
      sender = targets.isEmpty() ? null : targets.get(0).type;
    }
    return sender == null ? null : sender.signal(ScriptScanner.signalOf(handler));
  }

  /** The function that a member is or is bound to, if any. */
  public static Script.@Nullable Function functionOf(Member member) {
    if (member instanceof Member.Method method) {
      return method.function();
    }
    return member instanceof Member.Binding binding
            && binding.script() instanceof Script.Function function
        ? function
        : null;
  }

  /**
   * In a handler without a function, of a signal from C++, a name that nothing else explains is a
   * parameter.
   */
  public static List<Use> impliedParameters(SceneObject connections, Member handler, Scene scene) {
    return connections.uses.stream()
        .filter(
            use ->
                use.reference().owner().offset() == handler.offset()
                    && use.isFree()
                    && use.arguments(0) == null
                    && !Globals.isGlobal(use.name())
                    && !scene.isContextName(use.name())
                    && !ViewNames.INJECTED.contains(use.name()))
        .toList();
  }
}
