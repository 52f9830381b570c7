package org.qml2cpp.analysis.link;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.scene.ExpressionTypes;
import org.qml2cpp.analysis.scene.NameTypes;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlType;

/**
 * Says what an expression is from its text. It knows more than the inference of parameters does, as
 * it only ever shows that a type is wrong.
 */
final class Operands {
  private static final int DIGITS_OF_LARGEST_INT = 10;
  private static final Set<String> FRACTIONS =
      Set.of(
          "now",
          "random",
          "sqrt",
          "pow",
          "sin",
          "cos",
          "tan",
          "atan2",
          "exp",
          "log",
          "getTime",
          "parseFloat");

  private final Frame frame;
  private final ExpressionTypes types = new ExpressionTypes(this::known);

  private Operands(Frame frame) {
    this.frame = frame;
  }

  static Operand of(Script script, Frame frame) {

    return new Operand(
        new Operands(frame).types.of(script),
        script instanceof Script.Literal literal ? literal.text() : null,
        AccessPath.lastName(script));
  }

  static List<Operand> of(Call call) {
    return call.isSpelled()
        ? call.scripts.stream().map(script -> of(script, call.frame)).toList()
        : List.of(Operand.ANY_NUMBER);
  }

  /** What an assignment stores: "x /= 2" a fraction, and "x += 1" a number. */
  static Operand assigned(Script.Assignment assignment, Frame frame) {
    return switch (assignment.operator()) {
      case "/=" -> Operand.of(DataTypes.REAL);
      case "++" -> Operand.of(DataTypes.INT);
      default -> of(assignment.value(), frame);
    };
  }

  private @Nullable DataType known(Script script) {
    if (script instanceof Script.ObjectLiteral) {
      return new DataType.Basic(BasicType.MAP);
    } else if (script instanceof Script.ArrayLiteral) {
      return DataTypes.LIST;
    } else if (script instanceof Script.Literal literal) {
      boolean large =
          literal.text().length() >= DIGITS_OF_LARGEST_INT
              && literal.text().chars().allMatch(digit -> digit >= '0' && digit <= '9')
              && Double.parseDouble(literal.text()) > Integer.MAX_VALUE;
      return literal.kind() == Script.Literal.Kind.INTEGER && large ? DataTypes.REAL : null;
    } else if (script instanceof Script.Operation operation) {
      return ExpressionTypes.isArithmetic(operation.operators()) ? arithmetic(operation) : null;
    }
    Script.Name head = AccessPath.head(script);
    return head == null ? null : ofChain(head, AccessPath.of(script));
  }

  private DataType arithmetic(Script.Operation operation) {
    List<DataType> operands = operation.operands().stream().map(types::of).toList();
    if (operands.size() > 1
        && operands.contains(DataTypes.STRING)
        && operation.operators().contains("+")) {
      return DataTypes.STRING;
    }
    if (operands.contains(DataTypes.REAL) || operation.operators().contains("/")) {
      return DataTypes.REAL;
    }
    return operands.stream().allMatch(DataTypes.INT::equals) ? DataTypes.INT : DataType.VAR;
  }

  private DataType ofChain(Script.Name head, List<Script.Step> steps) {
    if (!steps.isEmpty() && steps.get(steps.size() - 1) instanceof Script.Call) {
      String function =
          steps.size() == 1 ? head.text() : AccessPath.member(steps, steps.size() - 2);
      boolean builtIn = Globals.isGlobal(head.text()) || function.equals("getTime");
      if (builtIn && FRACTIONS.contains(function)) {
        return DataTypes.REAL;
      }
      if (head.text().startsWith("qsTr")) {
        return DataTypes.STRING;
      }
    }
    Frame.Local local = frame.local(head.text());
    if (local != null) {
      return NameTypes.membersOf(frame.file, frame.file.scope.type(local.type()), steps);
    }
    Use use = frame.resolve(head);
    PropertyReference property = use == null ? null : use.slot();
    if (property != null || frame.site == null) {
      return NameTypes.membersOf(frame.file, property == null ? null : property.type(), steps);
    }
    ObjectType provided = NameTypes.providedBy(head.text(), frame.file, frame.site.scene());
    return NameTypes.membersOf(
        frame.file, provided == null ? null : new QmlType.Instance(provided), steps);
  }
}
