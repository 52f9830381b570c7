package org.qml2cpp.analysis.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.analysis.script.Precedence;
import org.qml2cpp.analysis.script.Precedence.Level;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Script;

/** What operators do with their operands. */
final class Operators {

  /** Evaluates an operand. */
  interface Evaluator {
    Cell evaluate(Script script, Frame frame, boolean used);
  }

  private final Cells cells;
  private final Trace trace;
  private final Losses losses;
  private final MemberAccess members;
  private final Evaluator evaluator;

  Operators(Cells cells, Trace trace, Losses losses, MemberAccess members, Evaluator evaluator) {
    this.cells = cells;
    this.trace = trace;
    this.losses = losses;
    this.members = members;
    this.evaluator = evaluator;
  }

  Cell evaluate(Script.Operation operation, Frame frame, boolean used) {
    List<String> operators = operation.operators();
    List<Script> operands = operation.operands();
    if (operators.contains("new")) {
      construct(operands.get(0), frame);
      return Cell.NOTHING;
    }
    if (operands.size() == 1) {
      Cell operand = evaluator.evaluate(operands.get(0), frame, true);

      return unary(operators.get(operators.size() - 1), operand, frame.positionOf(operands.get(0)));
    }
    if (operators.get(0).equals(",")) {
      operands
          .subList(0, operands.size() - 1)
          .forEach(each -> evaluator.evaluate(each, frame, false));
      return evaluator.evaluate(operands.get(operands.size() - 1), frame, used);
    }
    Precedence parts = Precedence.of(operation);
    return apply(parts.level(), parts.operators(), parts.operands(), frame, used);
  }

  /** What a constructor keeps of its arguments is not followed. */
  private void construct(Script creation, Frame frame) {
    List<Script.Step> steps = AccessPath.of(creation);
    List<Script> arguments = steps.isEmpty() ? null : AccessPath.arguments(steps, steps.size() - 1);
    evaluator.evaluate(
        arguments == null
            ? creation
            : new Script.Chain(
                ((Script.Chain) creation).head(), steps.subList(0, steps.size() - 1)),
        frame,
        true);
    for (Script argument : arguments == null ? List.<Script>of() : arguments) {
      losses.lose(
          evaluator.evaluate(argument, frame, true),
          frame.positionOf(argument),
          "is passed to a constructor");
    }
  }

  private Cell unary(String operator, Cell operand, Position position) {
    switch (operator) {
      case "..." -> {
        return members.elements(operand);
      }
      case "!", "typeof" -> trace.treat(operand, Trace.Treatment.TESTED, DataTypes.BOOL);
      case "yield" -> losses.lose(operand, position, "is yielded");
      case "-" -> trace.treat(operand, Trace.Treatment.COMPUTED_WITH, DataTypes.REAL);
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
      values.add(evaluator.evaluate(operands.get(i), frame, used || !gives));
    }
    if (Collections.frequency(values, Cell.NOTHING) == values.size()) {
      return Cell.NOTHING;
    }
    if (logical) {
      values
          .subList(0, values.size() - 1)
          .forEach(value -> trace.treat(value, Trace.Treatment.TESTED, DataTypes.BOOL));
      return level == Level.AND ? values.get(values.size() - 1) : cells.union(values);
    }
    if (level == Level.SUM) {
      return sum(operators, operands, values, frame);
    }
    if (level == Level.COMPARISON) {
      compare(operators.get(0), operands.get(0), values.get(1), frame);
      compare(operators.get(0), operands.get(1), values.get(0), frame);
    } else if (level == Level.PRODUCT) {
      values.forEach(value -> trace.treat(value, Trace.Treatment.COMPUTED_WITH, DataTypes.REAL));
    }
    return Cell.NOTHING;
  }

  private Cell sum(List<String> operators, List<Script> operands, List<Cell> values, Frame frame) {
    List<DataType> types = new ArrayList<>();
    for (Script operand : operands) {
      types.add(Operands.of(operand, frame).type());
    }
    if (types.contains(DataTypes.STRING)) {
      Cell text = cells.cell();
      values.forEach(
          value -> value.on(Value.Tracked.class, part -> text.add(new Value.Joined(part))));
      return text;
    }
    if (operators.contains("-")
        || types.contains(DataTypes.INT)
        || types.contains(DataTypes.REAL)) {
      values.forEach(value -> trace.treat(value, Trace.Treatment.COMPUTED_WITH, DataTypes.REAL));
    }
    return Cell.NOTHING;
  }

  private void compare(String operator, Script other, Cell value, Frame frame) {
    if (operator.equals("in") && other instanceof Script.Literal key) {
      value.on(
          Value.Tracked.class,
          object ->
              trace.clue(
                  new Value.Derived(object, key.text(), false),
                  Trace.Treatment.TESTED,
                  DataTypes.BOOL));
    } else if ((other instanceof Script.Literal literal && literal.text().equals("null"))
        || AccessPath.lastName(other).equals("undefined")) {
      trace.treat(value, Trace.Treatment.TESTED, DataTypes.BOOL);
    } else if (other instanceof Script.Literal) {
      trace.treat(value, Trace.Treatment.COMPARED, Operands.of(other, frame).type());
    }
  }
}
