package org.qml2cpp.analysis.script;

import java.util.ArrayList;
import java.util.List;
import org.qml2cpp.syntax.Script;

/**
 * Gives an operation the structure that the syntax tree leaves out. {@code a + b < c} is a
 * comparison of {@code a + b} and {@code c}.
 *
 * @param operators those of the loosest level, which stand between the operands
 */
public record Precedence(Level level, List<String> operators, List<Script> operands) {
  /** From the loosest to the tightest. */
  public enum Level {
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

  /** Takes an operation with two or more operands, other than a list with commas. */
  public static Precedence of(Script.Operation operation) {
    List<String> operators = operation.operators();
    List<Script> operands = operation.operands();
    if (operators.size() != operands.size() - 1) { // a template
      return new Precedence(Level.SUM, operators, operands);
    }
    Level loosest = Level.PRODUCT;
    for (String operator : operators) {
      loosest = Level.of(operator).compareTo(loosest) < 0 ? Level.of(operator) : loosest;
    }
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
    return new Precedence(loosest, between, groups);
  }

  /** Whether an element or an argument is written with {@code ...} before it. */
  public static boolean isSpread(Script script) {
    return script instanceof Script.Operation operation
        && operation.operators().get(0).equals("...");
  }
}
