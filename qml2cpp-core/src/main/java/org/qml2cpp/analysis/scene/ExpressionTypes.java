package org.qml2cpp.analysis.scene;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Signature;

/** The type of an expression, where literals and declared names make it sure; else a variant. */
public final class ExpressionTypes {
  private static final Set<String> COMPARISONS =
      Set.of("==", "!=", "===", "!==", "<", ">", "<=", ">=", "in", "instanceof");
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%", "**");
  private static final Set<String> STRING_FUNCTIONS =
      Set.of("qsTr", "qsTrId", "qsTranslate", "String");

  private final Scene scene;
  private final Use beside;

  /** Prepares for expressions in the same script as a use. */
  public ExpressionTypes(Scene scene, Use beside) {
    this.scene = scene;
    this.beside = beside;
  }

  public DataType of(Script script) {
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
    Script.Name head = AccessPath.head(script);
    return head == null ? DataType.VAR : ofChain(head, script);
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

  private DataType ofChain(Script.Name head, Script script) {
    Use use = NameResolver.resolve(script, beside);
    if (use == null) {
      return membersOf(
          typeOfLocal(requireNonNull(beside.reference().locals().get(head))),
          AccessPath.of(script));
    }
    PropertyReference slot = use.slot();
    Signature signal =
        Handlers.functionOf(beside.reference().owner()) == null
            ? Handlers.signalOf(beside, scene)
            : null;
    for (Signature.Parameter parameter :
        signal == null ? List.<Signature.Parameter>of() : signal.parameters()) {
      if (parameter.name().equals(head.text())) {
        return membersOf(parameter.type(), AccessPath.of(script));
      }
    }
    if (slot != null) {
      return membersOf(slot.type(), use.steps());
    }
    if (STRING_FUNCTIONS.contains(use.name())
        && use.arguments(0) != null
        && (use.steps().size() == 1 || use.member(use.steps().size() - 2).equals("arg"))) {
      return DataTypes.STRING;
    }
    boolean index =
        use.steps().isEmpty()
            ? use.name().equals("index")
            : use.name().equals("model") && use.member(0).equals("index");
    return index ? DataTypes.INT : DataType.VAR;
  }

  private @Nullable QmlType typeOfLocal(Script.Variable variable) {
    if (!variable.type().isEmpty()) {
      return beside.unit().type(variable.type());
    }
    Script.Function handler = Handlers.functionOf(beside.reference().owner());
    Signature signal = Handlers.signalOf(beside, scene);
    for (int i = 0;
        handler != null
            && signal != null
            && i < Math.min(handler.parameters().size(), signal.parameters().size());
        i++) {
      if (handler.parameters().get(i).offset() == variable.offset()) {
        return signal.parameters().get(i).type();
      }
    }
    return null;
  }

  private DataType membersOf(@Nullable QmlType start, List<Script.Step> steps) {
    QmlType type = start;
    for (int i = 0; i < steps.size() && type != null; i++) {
      ObjectType members = beside.unit().membersOf(type);
      Property property = members == null ? null : members.property(AccessPath.member(steps, i));
      type = property == null ? null : property.type();
    }
    return DataTypes.ofValue(type);
  }
}
