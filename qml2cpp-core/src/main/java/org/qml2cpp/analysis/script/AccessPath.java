package org.qml2cpp.analysis.script;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.syntax.Script;

/**
 * The steps after a name. Here they are {@code .get}, {@code (0)} and {@code .name}:
 *
 * <pre>
 * Text {
 *     text: c_users.get(0).name }
 * </pre>
 */
public final class AccessPath {
  private AccessPath() {}

  /** The name that a step accesses, or an empty string if it is something else or not there. */
  public static String member(List<Script.Step> steps, int index) {
    return index < steps.size() && steps.get(index) instanceof Script.Access access
        ? access.name()
        : "";
  }

  /** The arguments of a step, if it is a call. */
  public static @Nullable List<Script> arguments(List<Script.Step> steps, int index) {
    return index < steps.size() && steps.get(index) instanceof Script.Call call
        ? call.arguments()
        : null;
  }

  /** The steps of a script that is a name or a chain. */
  public static List<Script.Step> of(Script script) {
    return script instanceof Script.Chain chain ? chain.steps() : List.of();
  }

  /** The last name in a script that is a name or a chain; else empty. */
  public static String lastName(Script script) {
    List<Script.Step> steps = of(script);
    return script instanceof Script.Name name
        ? name.text()
        : steps.isEmpty() ? "" : member(steps, steps.size() - 1);
  }

  /** The name that a script starts from, if it is a name or a chain on one. */
  public static Script.@Nullable Name head(Script script) {
    return (script instanceof Script.Chain chain ? chain.head() : script)
            instanceof Script.Name name
        ? name
        : null;
  }

  /** The names in a script such as {@code Store.Mode.Busy}; none if it has anything else. */
  public static List<String> names(Script script) {
    Script.Name head = head(script);
    List<Script.Step> steps = of(script);
    return head == null || !steps.stream().allMatch(Script.Access.class::isInstance)
        ? List.of()
        : Stream.concat(
                Stream.of(head.text()), steps.stream().map(step -> ((Script.Access) step).name()))
            .toList();
  }
}
