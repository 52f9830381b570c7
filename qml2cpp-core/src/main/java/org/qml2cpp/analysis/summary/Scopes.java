package org.qml2cpp.analysis.summary;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.syntax.Script;

/** The JavaScript variables that are visible at the present place, with their registers. */
final class Scopes {
  private final Emitter code;
  private final Deque<Map<String, Integer>> open = new ArrayDeque<>();

  Scopes(Emitter code) {
    this.code = code;
  }

  /** Opens a scope with the hoisted declarations of a body, or with the others at its top. */
  void open(Script body, boolean hoisted) {
    open.push(new HashMap<>());
    if (body instanceof Script.Block) {
      Map<String, Script.Variable> declared = new LinkedHashMap<>();
      ScriptScanner.declare(body, hoisted, declared);
      declared.forEach((name, variable) -> declare(name, variable.type()));
    }
  }

  void close() {
    open.pop();
  }

  /** Declares a variable in the innermost scope. */
  int declare(String name, String type) {
    int register = code.define(new Instruction.Declare(code.next(), name, type));
    open.element().put(name, register);
    return register;
  }

  /** The register of a variable; null if JavaScript does not bind the name. */
  @Nullable Integer find(String name) {
    for (Map<String, Integer> scope : open) {
      Integer register = scope.get(name);
      if (register != null) {
        return register;
      }
    }
    return null;
  }

  Map<String, Integer> visible() {
    Map<String, Integer> all = new TreeMap<>();
    open.forEach(scope -> scope.forEach(all::putIfAbsent));
    return Collections.unmodifiableMap(all);
  }
}
