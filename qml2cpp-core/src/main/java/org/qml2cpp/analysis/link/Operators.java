package org.qml2cpp.analysis.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Script;

/**
 * What operators do with their operands. The tree has them in one flat list, without precedence.
 */
final class Operators {
  /** From the loosest to the tightest. */
  private enum Level {
    CHOICE,
    AND,
    BITS,
    COMPARISON,
    SUM,
    PRODUCT;

    static Level of(String operator) {
      return switch (operator) {
        case "??", "||" -> CHOICE;
        case "&&" -> AND;
        case "|", "^", "&", "<<", ">>", ">>>" -> BITS;
        case "+", "-" -> SUM;
        case "*", "/", "%", "**" -> PRODUCT;
        default -> COMPARISON;
      };
    }
  }

  private final Flow flow;

  Operators(Flow flow) {
    this.flow = flow;
  }

  static boolean isSpread(Script script) {
    return script instanceof Script.Operation operation
        && operation.operators().equals(List.of("..."));
  }

  Cell evaluate(Script.Operation operation, Frame frame, boolean used) {
    List<String> operators = operation.operators();
    List<Script> operands = operation.operands();
    if (operators.contains("new")) {
      construct(operands.get(0), frame);
      return Cell.NOTHING;
    }
    if (operands.size() == 1) {
      Cell operand = flow.interpreter.evaluate(operands.get(0), frame, true);
      if (operators.contains("typeof")) {
        flow.typed.probe(operand, frame);
      }
      return unary(
          operators.get(operators.size() - 1),
          operand,
          Interpreter.positionOf(operands.get(0), frame));
    }
    if (operators.get(0).equals(",")) {
      operands
          .subList(0, operands.size() - 1)
          .forEach(each -> flow.interpreter.evaluate(each, frame, false));
      return flow.interpreter.evaluate(operands.get(operands.size() - 1), frame, used);
    }
    if (operators.size() != operands.size() - 1) { // a template
      return apply(Level.SUM, operators, operands, frame, used);
    }
    Level loosest = operators.stream().map(Level::of).min(Comparator.naturalOrder()).orElseThrow();
    List<String> between = new ArrayList<>();
    List<Script> groups = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < operands.size(); i++) {
      if (i == operators.size() || Level.of(operators.get(i)) == loosest) {
        groups.add(
            i == first
                ? operands.get(i)
                : new Script.Operation(
                    operators.subList(first, i), operands.subList(first, i + 1)));
        between.addAll(operators.subList(i, Math.min(i + 1, operators.size())));
        first = i + 1;
      }
    }
    return apply(loosest, between, groups, frame, used);
  }

  /** What a constructor keeps of its arguments is not followed. */
  private void construct(Script creation, Frame frame) {
    List<Script.Step> steps = AccessPath.of(creation);
    List<Script> arguments = steps.isEmpty() ? null : AccessPath.arguments(steps, steps.size() - 1);
    flow.interpreter.evaluate(
        arguments == null
            ? creation
            : new Script.Chain(
                ((Script.Chain) creation).head(), steps.subList(0, steps.size() - 1)),
        frame,
        true);
    for (Script argument : arguments == null ? List.<Script>of() : arguments) {
      flow.losses.lose(
          flow.interpreter.evaluate(argument, frame, true),
          Interpreter.positionOf(argument, frame),
          "is passed to a constructor");
    }
  }

  private Cell unary(String operator, Cell operand, Position position) {
    switch (operator) {
      case "..." -> {
        return flow.members.elements(operand);
      }
      case "!", "typeof" -> flow.treat(operand, Trace.Treatment.TESTED, DataTypes.BOOL);
      case "yield" -> flow.losses.lose(operand, position, "is yielded");
      case "-" -> flow.treat(operand, Trace.Treatment.COMPUTED_WITH, DataTypes.REAL);
      default -> {}
    }
    return Cell.NOTHING;
  }

  private Cell apply(
      Level level, List<String> operators, List<Script> operands, Frame frame, boolean used) {
    boolean logical = level == Level.CHOICE || level == Level.AND;
    List<Cell> values = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      boolean gives =
          (logical && i == operands.size() - 1)
              || (level == Level.CHOICE && !operators.contains("||"));
      values.add(flow.interpreter.evaluate(operands.get(i), frame, used || !gives));
    }
    if (values.stream().allMatch(value -> value == Cell.NOTHING)) {
      return Cell.NOTHING;
    }
    if (logical) {
      values
          .subList(0, values.size() - 1)
          .forEach(value -> flow.treat(value, Trace.Treatment.TESTED, DataTypes.BOOL));
      return level == Level.AND ? values.get(values.size() - 1) : flow.union(values);
    }
    if (level == Level.SUM) {
      return sum(operators, operands, values, frame);
    }
    if (level == Level.COMPARISON) {
      compare(operators.get(0), operands.get(0), values.get(1), frame);
      compare(operators.get(0), operands.get(1), values.get(0), frame);
    } else if (level == Level.PRODUCT) {
      values.forEach(value -> flow.treat(value, Trace.Treatment.COMPUTED_WITH, DataTypes.REAL));
    }
    return Cell.NOTHING;
  }

  private Cell sum(List<String> operators, List<Script> operands, List<Cell> values, Frame frame) {
    List<DataType> types =
        operands.stream().map(operand -> Operands.of(operand, frame).type()).toList();
    if (types.contains(DataTypes.STRING)) {
      Cell text = flow.cell();
      values.forEach(
          value -> value.on(Value.Tracked.class, part -> text.add(new Value.Joined(part))));
      return text;
    }
    if (operators.contains("-")
        || types.contains(DataTypes.INT)
        || types.contains(DataTypes.REAL)) {
      values.forEach(value -> flow.treat(value, Trace.Treatment.COMPUTED_WITH, DataTypes.REAL));
    }
    return Cell.NOTHING;
  }

  private void compare(String operator, Script other, Cell value, Frame frame) {
    Operand operand = Operands.of(other, frame);
    if (operand.name().equals("undefined")) {
      flow.typed.probe(value, frame);
    }
    if (operator.equals("in") && other instanceof Script.Literal key) {
      value.on(Value.Tracked.class, object -> flow.typed.guard(object, key.text(), frame));
      value.on(
          Value.Tracked.class,
          object ->
              flow.trace.clue(
                  new Value.Derived(object, key.text(), false),
                  Trace.Treatment.TESTED,
                  DataTypes.BOOL));
    } else if ("null".equals(operand.literal()) || operand.name().equals("undefined")) {
      flow.treat(value, Trace.Treatment.TESTED, DataTypes.BOOL);
    } else if (operand.literal() != null) {
      flow.treat(value, Trace.Treatment.COMPARED, operand.type());
    }
  }
}
