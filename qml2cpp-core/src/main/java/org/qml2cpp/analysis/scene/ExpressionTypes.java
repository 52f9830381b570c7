package org.qml2cpp.analysis.scene;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Script;

/** The type of an expression, where literals and declared names make it sure; else a variant. */
public final class ExpressionTypes {
  private static final Set<String> COMPARISONS =
      Set.of("==", "!=", "===", "!==", "<", ">", "<=", ">=", "in", "instanceof");
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%", "**");

  private final Function<Script, @Nullable DataType> known;

  /**
   * Takes what its user knows of a script, such as the type of a name; null where that is nothing.
   */
  public ExpressionTypes(Function<Script, @Nullable DataType> known) {
    this.known = known;
  }

  /** For expressions in the same script as a use. */
  public static ExpressionTypes beside(Use use, Scene scene) {
    return new ExpressionTypes(new NameTypes(scene, use)::of);
  }

  public static boolean isArithmetic(List<String> operators) {
    return ARITHMETIC.containsAll(operators);
  }

  public DataType of(Script script) {
    DataType told = known.apply(script);
    if (told != null) {
      return told;
    }
    if (script instanceof Script.Literal literal) {
      return switch (literal.kind()) {
        case STRING -> DataTypes.STRING;
        case INTEGER -> DataTypes.INT;
        case REAL -> DataTypes.REAL;
        case BOOLEAN -> DataTypes.BOOL;
        case OTHER -> DataType.VAR;
      };
    }
    if (script instanceof Script.Conditional choice) {
      return DataTypes.merge(of(choice.then()), of(choice.otherwise()));
    }
    if (script instanceof Script.Operation operation) {
      return ofOperation(operation);
    }
    return DataType.VAR;
  }

  private DataType ofOperation(Script.Operation operation) {
    List<String> operators = operation.operators();
    List<DataType> operands = operation.operands().stream().map(this::of).toList();
    if (operands.size() == 1 && operators.get(0).equals("!")) {
      return DataTypes.BOOL;
    }
    if (!ARITHMETIC.containsAll(operators)) {
      boolean compares =
          operators.stream()
              .allMatch(
                  operator -> ARITHMETIC.contains(operator) || COMPARISONS.contains(operator));
      boolean logical =
          Set.of("&&", "||").containsAll(operators)
              && operands.stream().allMatch(DataTypes.BOOL::equals);
      return compares || logical ? DataTypes.BOOL : DataType.VAR;
    }
    if (operands.size() > 1
        && Set.of("+").containsAll(operators)
        && operands.contains(DataTypes.STRING)) {
      return DataTypes.STRING;
    }
    if (!Set.of(DataTypes.INT, DataTypes.REAL).containsAll(operands)) {
      return DataType.VAR;
    }
    return operands.contains(DataTypes.REAL) || operators.contains("/") || operators.contains("**")
        ? DataTypes.REAL
        : DataTypes.INT;
  }
}
