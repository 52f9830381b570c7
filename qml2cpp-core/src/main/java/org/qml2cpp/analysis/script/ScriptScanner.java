package org.qml2cpp.analysis.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.analysis.script.Reference.Plain;
import org.qml2cpp.analysis.script.Reference.Usage;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;

/** Applies JavaScript's scope rules to an object's scripts, and lists the names that are left. */
public final class ScriptScanner {
  /** How far a variable such as {@code row = model.get(i)} is followed. */
  private static final int MAX_INHERITED_STEPS = 8;

  private final Member owner;
  private final List<Reference> references;
  private final IdentityHashMap<Script.Name, Script.Variable> locals = new IdentityHashMap<>(0);
  private final IdentityHashMap<Script.Variable, Reference> standsFor = new IdentityHashMap<>(0);
  private final Deque<Map<String, Script.Variable>> scopes = new ArrayDeque<>();
  private Usage result = Plain.READ;

  private ScriptScanner(Member owner, List<Reference> references) {
    this.owner = owner;
    this.references = references;
  }

  static List<Reference> scan(QmlObject object) {
    List<Reference> references = new ArrayList<>();
    for (Member member : object.members()) {
      if (member instanceof Member.Method method) {
        new ScriptScanner(member, references).function(method.function(), isHandler(member.name()));
      } else if (member instanceof Member.Binding binding
          && !binding.name().equals("id")
          && !(binding.script() instanceof Script.Literal)) {
        new ScriptScanner(member, references).binding(binding);
      }
    }
    return references;
  }

  /** The names in one script that JavaScript does not bind. */
  public static List<String> namesIn(Script script) {
    return referencesIn(script).stream().map(Reference::name).toList();
  }

  /** The same names, each with the members that the script reads of it. */
  public static List<Reference> referencesIn(Script script) {
    List<Reference> references = new ArrayList<>();
    Member.Binding binding = new Member.Binding(0, "", List.of(), script);
    new ScriptScanner(binding, references).binding(binding);
    return references;
  }

  public static boolean isHandler(String name) {
    return !signalOf(name).isEmpty();
  }

  /** The signal that a name such as {@code Keys.onPressed} handles, or an empty string. */
  public static String signalOf(String handler) {
    int start = handler.lastIndexOf('.') + 1;
    int letter = start + 2;
    while (letter < handler.length() && handler.charAt(letter) == '_') {
      letter++;
    }
    if (!handler.startsWith("on", start)
        || letter >= handler.length()
        || !Character.isUpperCase(handler.charAt(letter))) {
      return "";
    }
    return handler.substring(start + 2, letter)
        + Character.toLowerCase(handler.charAt(letter))
        + handler.substring(letter + 1);
  }

  private void binding(Member.Binding binding) {
    boolean handler = isHandler(binding.name());
    if (binding.script() instanceof Script.Function function) {
      function(function, handler);
      return;
    }
    result = handler ? Plain.DISCARDED : Plain.BOUND;
    Map<String, Script.Variable> scope = new HashMap<>();
    declare(binding.script(), true, scope);
    scopes.push(scope);
    visit(binding.script(), result);
  }

  private void function(Script.Function function, boolean handler) {
    Map<String, Script.Variable> scope = new HashMap<>();
    declare(function.body(), true, scope);
    for (String implicit : List.of("arguments", function.name())) {
      scope.put(implicit, Script.Variable.named(0, implicit, "", List.of()));
    }
    for (Script.Variable parameter : function.parameters()) {
      parameter.names().forEach(name -> scope.put(name, parameter));
    }
    Usage outer = result;
    result =
        handler
            ? Plain.DISCARDED
            : function.resultType().isEmpty()
                ? Plain.READ
                : new Reference.Returned(function.resultType());
    scopes.push(scope);
    for (Script.Variable parameter : function.parameters()) {
      visitAll(parameter.values());
    }
    visit(function.body(), Plain.DISCARDED);
    scopes.pop();
    result = outer;
  }

  /** Collects the hoisted declarations at any depth of a body, or the others at its top. */
  public static void declare(Script body, boolean hoisted, Map<String, Script.Variable> scope) {
    for (Script part : body instanceof Script.Block block ? block.parts() : List.<Script>of()) {
      if (part instanceof Script.Declaration declaration && declaration.hoisted() == hoisted) {
        for (Script.Variable variable : declaration.variables()) {
          variable.names().forEach(name -> scope.putIfAbsent(name, variable));
        }
      } else if (hoisted) {
        declare(part, true, scope);
      }
    }
  }

  private void visit(Script script, Usage usage) {
    if (script instanceof Script.Name name) {
      reference(name, List.of(), usage);
    } else if (script instanceof Script.Chain chain) {
      chain(chain, usage);
    } else if (script instanceof Script.Operation operation) {
      operation(operation, usage);
    } else if (script instanceof Script.Assignment assignment) {
      boolean plain = assignment.operator().equals("=");
      visit(assignment.target(), new Reference.Written(plain ? assignment.value() : null));
      visit(assignment.value(), plain ? new Reference.Stored(assignment.target()) : Plain.READ);
    } else if (script instanceof Script.Conditional conditional) {
      visit(conditional.condition(), Plain.READ);
      visit(conditional.then(), usage);
      visit(conditional.otherwise(), usage);
    } else if (script instanceof Script.ArrayLiteral array) {
      visitAll(array.elements());
    } else if (script instanceof Script.ObjectLiteral object) {
      object.entries().forEach(entry -> visit(entry.value(), Plain.READ));
    } else if (script instanceof Script.Function function) {
      function(function, false);
    } else if (script instanceof Script.Declaration declaration) {
      declaration.variables().forEach(this::variable);
    } else if (script instanceof Script.Return returned) {
      visit(returned.value(), result);
    } else if (script instanceof Script.Condition condition) {
      visit(condition.value(), Plain.READ);
    } else if (script instanceof Script.Consumed consumed) {
      visit(consumed.value(), Plain.READ);
    } else if (script instanceof Script.Elements elements) {
      visit(elements.value(), Plain.READ);
    } else if (script instanceof Script.Block block) {
      block(block, usage);
    }
  }

  private void visitAll(List<Script> scripts) {
    for (Script script : scripts) {
      visit(script, Plain.READ);
    }
  }

  private void operation(Script.Operation operation, Usage usage) {
    // "a ?? b" is one of its operands, and "ready && go()" as a statement drops the last one.
    boolean choice = operation.operators().stream().allMatch("??"::equals);
    boolean guard =
        usage == Plain.DISCARDED && Set.of("&&", "||", ",").containsAll(operation.operators());
    for (int i = 0; i < operation.operands().size(); i++) {
      visit(
          operation.operands().get(i),
          choice || (guard && i == operation.operands().size() - 1) ? usage : Plain.READ);
    }
  }

  private void block(Script.Block block, Usage usage) {
    Map<String, Script.Variable> scope = new HashMap<>();
    declare(block, false, scope);
    if (!scope.isEmpty()) {
      scopes.push(scope);
    }
    boolean branches = !block.parts().isEmpty() && block.parts().get(0) instanceof Script.Condition;
    for (int i = 0; i < block.parts().size(); i++) {
      // A binding's value is that of the last statement that runs.
      boolean last = branches || i == block.parts().size() - 1;
      visit(block.parts().get(i), usage == Plain.BOUND && last ? usage : Plain.DISCARDED);
    }
    if (!scope.isEmpty()) {
      scopes.pop();
    }
  }

  private void variable(Script.Variable variable) {
    int first = references.size();
    visitAll(variable.values());
    if (!variable.name().isEmpty() && !variable.values().isEmpty() && references.size() > first) {
      Script.Name head = AccessPath.head(variable.values().get(0));
      Reference value = references.get(first);
      if (head != null
          && (value.head().equals(head) || standsFor.containsKey(locals.get(head)))
          && value.steps().size() <= MAX_INHERITED_STEPS) {
        standsFor.put(variable, value);
      }
    }
  }

  private void chain(Script.Chain chain, Usage usage) {
    if (chain.head() instanceof Script.Name name) {
      reference(name, chain.steps(), usage);
    } else {
      visit(chain.head(), Plain.READ);
    }
    for (int i = 0; i < chain.steps().size(); i++) {
      if (chain.steps().get(i) instanceof Script.Call call) {
        arguments(chain, i, call.arguments());
      } else if (chain.steps().get(i) instanceof Script.Index index) {
        visit(index.index(), Plain.READ);
      }
    }
  }

  private void arguments(Script.Chain chain, int step, List<Script> arguments) {
    String method = step == 0 ? "" : AccessPath.member(chain.steps(), step - 1);
    int function =
        switch (method) {
          case "callLater" -> 0;
          case "connect", "disconnect" -> arguments.size() - 1;
          default -> -1;
        };
    for (int i = 0; i < arguments.size(); i++) {
      visit(
          arguments.get(i),
          i == function
              ? new Reference.CalledLater(
                  arguments.subList(i + 1, arguments.size()),
                  method.equals("callLater")
                      ? null
                      : new Script.Chain(chain.head(), chain.steps().subList(0, step - 1)))
              : Plain.READ);
    }
  }

  private void reference(Script.Name name, List<Script.Step> steps, Usage usage) {
    for (Map<String, Script.Variable> scope : scopes) {
      Script.Variable variable = scope.get(name.text());
      if (variable != null) {
        locals.put(name, variable);
        local(variable, steps, usage);
        return;
      }
    }
    references.add(new Reference(owner, name, steps, usage, locals));
  }

  private void local(Script.Variable variable, List<Script.Step> steps, Usage usage) {
    Reference value = standsFor.get(variable);
    if (steps.isEmpty() && usage instanceof Reference.Written) {
      standsFor.remove(variable);
    } else if (value != null) {
      List<Script.Step> whole = new ArrayList<>(value.steps());
      whole.addAll(steps);
      references.add(new Reference(owner, value.head(), whole, usage, locals));
    }
  }
}
