package org.qml2cpp.analysis.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Precedence;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.QmlFile;

/**
 * Goes through a script once, and wires the cell of each expression to those that it comes from.
 */
final class Interpreter {
  private static final String THIS = "this";

  private final Cells cells;
  private final Trace trace;
  private final Losses losses;
  private final DeclaredObjects declared;
  private final MemberAccess members;
  private final ViewRoutes views;
  private final PageRoutes pages;
  private final Calls calls;
  private final Names names;
  private final Operators operators;

  Interpreter(
      Cells cells,
      Trace trace,
      Losses losses,
      DeclaredObjects declared,
      MemberAccess members,
      ViewRoutes views,
      PageRoutes pages,
      Calls calls,
      Names names) {
    this.cells = cells;
    this.trace = trace;
    this.losses = losses;
    this.declared = declared;
    this.members = members;
    this.views = views;
    this.pages = pages;
    this.calls = calls;
    this.names = names;
    this.operators = new Operators(cells, trace, losses, members, this::evaluate);
  }

  /** Takes whether anything uses the value, which decides whether a method has a result. */
  Cell evaluate(Script script, Frame frame, boolean used) {
    if (script instanceof Script.Literal literal) {
      return literal(literal, frame);
    } else if (script instanceof Script.Name name) {
      return declared.cast(names.read(name, frame), name.offset(), frame);
    } else if (script instanceof Script.Chain chain) {
      return chain(chain, chain.steps().size(), frame, used);
    } else if (script instanceof Script.Operation operation) {
      return operators.evaluate(operation, frame, used);
    } else if (script instanceof Script.Assignment assignment) {
      return assignment(assignment, frame);
    } else if (script instanceof Script.Conditional choice) {
      test(choice.condition(), frame);
      return cells.union(
          List.of(evaluate(choice.then(), frame, used), evaluate(choice.otherwise(), frame, used)));
    } else if (script instanceof Script.ArrayLiteral array) {
      return array(array, frame);
    } else if (script instanceof Script.ObjectLiteral object) {
      return object(object, frame);
    } else if (script instanceof Script.Function function) {
      return cells.cell(closure(function, frame, false));
    } else if (script instanceof Script.Elements each) {
      return members.elements(evaluate(each.value(), frame, true));
    } else if (script instanceof Script.Block block) {
      return block(block, frame, used);
    }
    statement(script, frame);
    return Cell.NOTHING;
  }

  private void statement(Script script, Frame frame) {
    if (script instanceof Script.Declaration declaration) {
      declaration.variables().forEach(variable -> bind(variable, Cell.NOTHING, frame));
    } else if (script instanceof Script.Return returned) {
      Cell value = evaluate(returned.value(), frame, frame.isResultUsed);
      if (frame.result != Cell.NOTHING) {
        frame.result.include(value);
      }
    } else if (script instanceof Script.Condition condition) {
      test(condition.value(), frame);
    } else if (script instanceof Script.Consumed consumed) {
      losses.lose(
          evaluate(consumed.value(), frame, true),
          frame.positionOf(consumed.value()),
          "is used by a statement that cannot be followed");
    }
  }

  private void test(Script condition, Frame frame) {
    trace.treat(evaluate(condition, frame, true), Trace.Treatment.TESTED, DataTypes.BOOL);
  }

  private Cell literal(Script.Literal literal, Frame frame) {
    if (literal.isString() && literal.text().endsWith(".qml")) {
      Path path = frame.file.locate(literal.text());
      QmlFile file = path == null ? null : frame.file.sibling(path);
      return file == null || !file.isComponent() ? Cell.NOTHING : cells.cell(new Value.Url(file));
    }
    if (literal.isString() || !literal.text().equals(THIS)) {
      return Cell.NOTHING;
    }
    // An arrow function in an object keeps the outer one, and the tree does not tell the two apart.
    Frame.Local owner = frame.local(THIS);
    return cells.union(
        List.of(
            owner == null ? Cell.NOTHING : owner.cell(),
            frame.site == null
                ? Cell.NOTHING
                : cells.cell(new Value.Instance(frame.site.object()))));
  }

  /**
   * New variables for the hoisted declarations at any depth of a body, or the others at its top.
   */
  Map<String, Frame.Local> localsOf(Script body, boolean hoisted) {
    Map<String, Script.Variable> declared = new HashMap<>();
    ScriptScanner.declare(body, hoisted, declared);
    Map<String, Frame.Local> locals = new HashMap<>();
    declared.forEach(
        (name, variable) -> locals.put(name, new Frame.Local(cells.cell(), variable.type())));
    return locals;
  }

  /** A new variable for a parameter, which holds what its type says. */
  Frame.Local local(Script.Variable parameter, Frame frame) {
    Cell cell = cells.cell();
    if (!parameter.type().isEmpty()) {
      declared.addObjectsOf(frame.file.scope.type(parameter.type()), cell);
    }
    return new Frame.Local(cell, parameter.type());
  }

  /** Gives a variable, or the names of a pattern, its own initial value and one more. */
  void bind(Script.Variable variable, Cell given, Frame frame) {
    List<Cell> values = new ArrayList<>(List.of(given));
    variable.values().forEach(value -> values.add(evaluate(value, frame, true)));
    // The initial value is the last; those before it are the defaults inside a pattern.
    Cell whole = cells.union(List.of(given, values.get(values.size() - 1)));
    for (int i = 0; i < variable.names().size(); i++) {
      Cell value = whole;
      for (String key : variable.paths().get(i)) {
        Position position = frame.at(variable.keyOffsets().getOrDefault(key, variable.offset()));
        value =
            key.equals(Script.Variable.COMPUTED)
                ? members.readAny(value, frame.at(variable.offset()))
                : members.read(value, key, position);
      }
      Frame.Local local = frame.local(variable.names().get(i));
      if (local != null) {
        local.cell().include(value);
        values.subList(0, values.size() - 1).stream().skip(1).forEach(local.cell()::include);
      }
    }
  }

  /** The value of a block, as of a binding, is that of the last statement that runs. */
  private Cell block(Script.Block block, Frame outer, boolean used) {
    Map<String, Frame.Local> locals = localsOf(block, false);
    Frame frame = locals.isEmpty() ? outer : outer.inBlock(locals);
    List<Script> parts = block.parts();
    boolean branches = !parts.isEmpty() && parts.get(0) instanceof Script.Condition;
    List<Cell> values = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Cell value = evaluate(parts.get(i), frame, used && (branches || i == parts.size() - 1));
      if (used && (branches || i == parts.size() - 1 || parts.get(0) instanceof Script.Consumed)) {
        values.add(value);
      }
    }
    return cells.union(values);
  }

  private Cell array(Script.ArrayLiteral array, Frame frame) {
    Composite made = new Composite(cells, true);
    boolean counted = true;
    for (int i = 0; i < array.elements().size(); i++) {
      Script element = array.elements().get(i);
      counted &= !Precedence.isSpread(element);
      Cell value = evaluate(element, frame, true);
      if (value != Cell.NOTHING) {
        (counted ? made.field(Integer.toString(i)) : made.unkeyed).include(value);
      }
    }
    return cells.cell(made);
  }

  private Cell object(Script.ObjectLiteral object, Frame frame) {
    Composite made = new Composite(cells, false);
    for (Script.Entry entry : object.entries()) {
      Cell value =
          evaluate(
              entry.value(),
              entry.value() instanceof Script.Function
                  ? frame.inBlock(Map.of(THIS, new Frame.Local(cells.cell(made), "")))
                  : frame,
              true);
      if (entry.key().isEmpty()) {
        losses.lose(value, frame.at(entry.offset()), "is spread, or put under a computed key");
      } else {
        made.put(
            new Value.Key(entry.key(), frame.at(entry.offset()), Operands.of(entry.value(), frame)),
            value);
      }
    }
    return cells.cell(made);
  }

  private Cell assignment(Script.Assignment assignment, Frame frame) {
    Cell value = evaluate(assignment.value(), frame, true);
    String operator = assignment.operator();
    boolean whole = Set.of("=", "??=", "||=", "&&=").contains(operator);
    Operand operand = Operands.assigned(assignment, frame);
    if (!whole
        && !operand.type().equals(DataTypes.STRING)
        && !(operator.equals("+=") && operand.type().equals(DataType.VAR))) {
      trace.treat(
          evaluate(assignment.target(), frame, true),
          Trace.Treatment.COMPUTED_WITH,
          DataTypes.REAL);
    }
    if (AccessPath.lastName(assignment.target()).equals("source")) {
      pages.assigned(holderOf(assignment.target(), frame), assignment.value(), value, frame);
    }
    assign(assignment.target(), whole ? value : Cell.NOTHING, operand, frame);
    return value;
  }

  /** The objects whose member a name or a chain is. */
  private Cell holderOf(Script member, Frame frame) {
    if (member instanceof Script.Chain chain) {
      return chain(chain, chain.steps().size() - 1, frame, true);
    }
    Use use =
        member instanceof Script.Name name && frame.local(name.text()) == null
            ? frame.resolve(name)
            : null;
    return use == null || use.slot() == null
        ? Cell.NOTHING
        : cells.cell(new Value.Instance(use.slot().node()));
  }

  private void assign(Script target, Cell value, Operand operand, Frame frame) {
    if (target instanceof Script.Name name) {
      names.write(name, value, operand, frame);
    } else if (target instanceof Script.Chain chain) {
      int last = chain.steps().size() - 1;
      Cell receiver = chain(chain, last, frame, true);
      if (chain.steps().get(last) instanceof Script.Access access) {
        members.write(
            receiver, new Value.Key(access.name(), frame.at(access.offset()), operand), value);
      } else if (chain.steps().get(last) instanceof Script.Index index) {
        evaluate(index.index(), frame, true);
        members.writeAny(receiver, value, frame.positionOf(chain));
      }
    } else if (target instanceof Script.ObjectLiteral pattern) {
      for (Script.Entry entry : pattern.entries()) {
        assign(
            entry.value(),
            members.read(value, entry.key(), frame.at(entry.offset())),
            Operand.UNKNOWN,
            frame);
      }
    } else if (target instanceof Script.ArrayLiteral pattern) {
      for (int i = 0; i < pattern.elements().size(); i++) {
        Script element = pattern.elements().get(i);
        assign(
            element,
            members.read(value, Integer.toString(i), frame.positionOf(element)),
            Operand.UNKNOWN,
            frame);
      }
    }
  }

  /** The value after the first steps of a chain. */
  private Cell chain(Script.Chain chain, int count, Frame frame, boolean used) {
    List<Script.Step> steps = chain.steps();
    String global =
        chain.head() instanceof Script.Name name && isFree(name, frame) ? name.text() : "";
    Cell value =
        chain.head() instanceof Script.Name name
            ? names.read(name, frame)
            : evaluate(chain.head(), frame, true);
    Position position = frame.positionOf(chain);
    int i = 0;
    if (value == Cell.NOTHING
        && !global.isEmpty()
        && count > 0
        && steps.get(0) instanceof Script.Access first) {
      Cell qualified = qualified(global, first.name(), frame);
      i = qualified == Cell.NOTHING ? 0 : 1;
      value = qualified;
    }
    for (; i < count; i++) {
      Script.Step step = steps.get(i);
      if (step instanceof Script.Access access) {
        value = declared.cast(value, position.offset(), frame);
        position = frame.at(access.offset());

        if (i + 1 < count && steps.get(i + 1) instanceof Script.Call call) {
          Call made = call(call, position, frame, used || i + 2 < count);
          calls.method(value, i == 0 ? global : "", access.name(), made);
          value = made.result;
          i++;
        } else {
          value = members.read(value, access.name(), position);
        }
      } else if (step instanceof Script.Call call) {
        Call made = call(call, position, frame, used || i + 1 < count);
        calls.function(
            value, i == 0 && chain.head() instanceof Script.Name name ? name : null, made);
        value = made.result;
      } else if (step instanceof Script.Index index) {
        evaluate(index.index(), frame, true);
        value =
            index.index() instanceof Script.Literal number
                    && number.kind() == Script.Literal.Kind.INTEGER
                ? members.read(value, number.text(), position)
                : members.readAny(value, position);
      }
    }
    return declared.cast(value, position.offset(), frame);
  }

  /** What a name after a qualifier or an attaching type gives, as in ListView.view. */
  private Cell qualified(String qualifier, String name, Frame frame) {
    if (name.equals("view") && qualifier.endsWith("View") && frame.site != null) {
      return views.viewAround(frame.site);
    }
    return Character.isUpperCase(qualifier.charAt(0))
            && !name.isEmpty()
            && Character.isUpperCase(name.charAt(0))
        ? names.imported(qualifier + "." + name, frame)
        : Cell.NOTHING;
  }

  private Call call(Script.Call call, Position position, Frame frame, boolean used) {
    List<Cell> arguments = new ArrayList<>();
    call.arguments().forEach(argument -> arguments.add(evaluate(argument, frame, true)));
    return new Call(frame, position, call.arguments(), arguments, used, cells.cell());
  }

  private static boolean isFree(Script.Name name, Frame frame) {
    return Globals.isGlobal(name.text()) && frame.local(name.text()) == null;
  }

  Closure closure(Script.Function function, Frame frame, boolean isResultUsed) {
    return closure(function, frame, isResultUsed, activate(function, frame, isResultUsed));
  }

  private Closure closure(
      Script.Function function, Frame frame, boolean isResultUsed, Closure.Activation shared) {
    return new Closure(function, frame, shared, () -> activate(function, frame, isResultUsed));
  }

  private Closure.Activation activate(Script.Function function, Frame outer, boolean isResultUsed) {
    Closure.Activation activation =
        new Closure.Activation(new Composite(cells, true), cells.cell());
    Map<String, Frame.Local> locals = localsOf(function.body(), true);
    locals.put("arguments", new Frame.Local(cells.cell(activation.arguments()), ""));
    locals.put(
        function.name(),
        new Frame.Local(cells.cell(closure(function, outer, isResultUsed, activation)), ""));
    for (Script.Variable parameter : function.parameters()) {
      parameter.names().forEach(name -> locals.put(name, local(parameter, outer)));
    }
    if (!function.resultType().isEmpty()) {
      declared.addObjectsOf(outer.file.scope.type(function.resultType()), activation.result());
    }
    Frame frame = outer.inFunction(locals, activation.result(), isResultUsed);
    for (int i = 0; i < function.parameters().size(); i++) {
      bind(function.parameters().get(i), activation.arguments().field(Integer.toString(i)), frame);
    }
    evaluate(function.body(), frame, false);
    return activation;
  }
}
