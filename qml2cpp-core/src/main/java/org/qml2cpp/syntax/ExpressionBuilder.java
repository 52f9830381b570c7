package org.qml2cpp.syntax;

import static org.qml2cpp.syntax.ScriptBuilder.name;
import static org.qml2cpp.syntax.ScriptBuilder.offsetOf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.syntax.Script.Literal.Kind;

/** Builds expressions from ANTLR's parse tree. */
final class ExpressionBuilder {
  private static final Script NOTHING = new Script.Block(List.of());

  /** See {@link Document#casts}. */
  final Map<Integer, String> casts = new HashMap<>();

  private final ScriptBuilder statements;

  ExpressionBuilder(ScriptBuilder statements) {
    this.statements = statements;
  }

  Script expression(QmlParser.ExpressionContext tree) {
    if (tree.getChildCount() == 1) {
      return tree.assignment(0).built;
    }
    List<Script> operands = new ArrayList<>();
    for (QmlParser.AssignmentContext operand : tree.assignment()) {
      operands.add(operand.built);
    }
    return new Script.Operation(List.of(","), List.copyOf(operands));
  }

  Script assignment(QmlParser.AssignmentContext tree) {
    if (tree.getChild(0) instanceof QmlParser.ArrowFunctionContext arrow) {
      return statements.arrowFunction(arrow);
    }
    Script left = operation(tree.operation());
    if (tree.getChildCount() == 1) {
      return left;
    }
    if (tree.operator == null) {
      return new Script.Conditional(left, tree.assignment(0).built, tree.assignment(1).built);
    }
    if (left instanceof Script.Operation || left instanceof Script.Literal) {
      throw new SyntaxFailure(
          tree.operator.getStartIndex(),
          "what stands before '" + tree.operator.getText() + "' cannot be assigned to");
    }
    return new Script.Assignment(left, tree.operator.getText(), tree.assignment(0).built);
  }

  private Script operation(QmlParser.OperationContext tree) {
    if (tree.getChildCount() == 1) {
      return operand(tree.operand(0));
    }
    List<String> operators = new ArrayList<>();
    List<Script> operands = new ArrayList<>();
    for (ParseTree child : tree.children) {
      if (child instanceof QmlParser.OperandContext operand) {
        operands.add(operand(operand));
      } else if (child instanceof QmlParser.BinaryOperatorContext) {
        operators.add(child.getText());
      } else if (child instanceof QmlParser.CastContext cast && cast.LIST_OPEN() == null) {
        Script.Name last = lastNameIn(operands.get(operands.size() - 1));
        if (last != null) {
          casts.put(last.offset(), name(cast.qualifiedName(0)));
        }
      }
    }
    return operators.isEmpty()
        ? operands.get(0)
        : new Script.Operation(List.copyOf(operators), List.copyOf(operands));
  }

  private static Script.@Nullable Name lastNameIn(Script script) {
    Script.Name last =
        (script instanceof Script.Chain chain ? chain.head() : script) instanceof Script.Name head
            ? head
            : null;
    for (Script.Step step :
        script instanceof Script.Chain chain ? chain.steps() : List.<Script.Step>of()) {
      last =
          step instanceof Script.Access access
              ? new Script.Name(access.offset(), access.name())
              : last;
    }
    return last;
  }

  Script operand(QmlParser.OperandContext tree) {
    Script value = primary(tree.primary());
    if (tree.getChildCount() == 1) {
      return value;
    }
    List<Script.Step> steps = new ArrayList<>();
    for (QmlParser.StepContext step : tree.step()) {
      steps.add(step(step));
    }
    List<QmlParser.PrefixOperatorContext> prefixes = tree.prefixOperator();
    // "new" takes only the steps up to the first arguments, so new A().b can be assigned to.
    for (int step = 0; step + 1 < steps.size() && endsWithNew(prefixes); step++) {
      if (steps.get(step) instanceof Script.Call) {
        value =
            new Script.Operation(
                List.of("new"),
                List.of(new Script.Chain(value, List.copyOf(steps.subList(0, step + 1)))));
        steps = steps.subList(step + 1, steps.size());
        prefixes = prefixes.subList(0, prefixes.size() - 1);
        step = -1;
      }
    }
    if (!steps.isEmpty()) {
      if (value instanceof Script.Chain inner) { // (a.b).c
        steps.addAll(0, inner.steps());
        value = inner.head();
      }
      value = new Script.Chain(value, List.copyOf(steps));
    }
    List<String> operators = new ArrayList<>();
    boolean stepped = tree.POSTFIX() != null;
    for (QmlParser.PrefixOperatorContext operator : prefixes) {
      if (operator.STEP() != null) {
        stepped = true;
      } else {
        operators.add(operator.getText());
      }
    }
    if (stepped) {
      value = new Script.Assignment(value, "++", NOTHING);
    }
    return operators.isEmpty()
        ? value
        : new Script.Operation(List.copyOf(operators), List.of(value));
  }

  private static boolean endsWithNew(List<QmlParser.PrefixOperatorContext> prefixes) {
    return !prefixes.isEmpty() && prefixes.get(prefixes.size() - 1).getText().equals("new");
  }

  private Script.Step step(QmlParser.StepContext tree) {
    ParseTree last = tree.getChild(tree.getChildCount() - 1);
    if (last instanceof QmlParser.ArgumentsContext arguments) {
      return new Script.Call(elements(arguments.element()), tree.getChildCount() > 1);
    }
    if (last instanceof QmlParser.TemplateContext template) {
      return new Script.Call(List.of(template(template)), false);
    }
    if (last instanceof QmlParser.IndexContext index) {
      Script key = expression(index.expression());
      return key instanceof Script.Literal literal && literal.isString()
          ? new Script.Access(literal.offset(), literal.text())
          : new Script.Index(key);
    }
    return new Script.Access(offsetOf(last), name(last));
  }

  private List<Script> elements(List<QmlParser.ElementContext> trees) {
    List<Script> elements = new ArrayList<>();
    for (QmlParser.ElementContext tree : trees) {
      Script value = tree.assignment().built;
      elements.add(
          tree.getChildCount() == 1 ? value : new Script.Operation(List.of("..."), List.of(value)));
    }
    return List.copyOf(elements);
  }

  private Script primary(QmlParser.PrimaryContext tree) {
    Token first = tree.getStart();
    int offset = first.getStartIndex();
    return switch (first.getType()) {
      case QmlLexer.NAME -> new Script.Name(offset, name(tree.getChild(0)));
      case QmlLexer.STRING ->
          new Script.Literal(offset, Kind.STRING, Literals.string(first.getText(), offset));
      case QmlLexer.NUMBER ->
          new Script.Literal(
              offset,
              Literals.isInteger(first.getText()) ? Kind.INTEGER : Kind.REAL,
              first.getText());
      case QmlLexer.TRUE, QmlLexer.FALSE ->
          new Script.Literal(offset, Kind.BOOLEAN, first.getText());
      case QmlLexer.PAREN_OPEN -> expression(tree.expression());
      case QmlLexer.TEMPLATE, QmlLexer.TEMPLATE_HEAD -> template(tree.template());
      case QmlLexer.BRACKET_OPEN ->
          new Script.ArrayLiteral(elements(tree.arrayLiteral().element()));
      case QmlLexer.BRACE_OPEN -> objectLiteral(tree.objectLiteral());
      case QmlLexer.FUNCTION -> {
        QmlParser.FunctionExpressionContext function = tree.functionExpression();
        yield statements.function(
            function.NAME() == null ? "" : name(function.NAME()), function.functionRest());
      }
      case QmlLexer.CLASS ->
          statements.classBody(tree.classExpression().NAME(), tree.classExpression().classRest());
      default -> new Script.Literal(offset, Kind.OTHER, first.getText());
    };
  }

  private Script template(QmlParser.TemplateContext tree) {
    int offset = offsetOf(tree);
    if (tree.TEMPLATE() != null) {
      return new Script.Literal(offset, Kind.STRING, Literals.string(tree.getText(), offset));
    }
    List<Script> operands = new ArrayList<>();
    for (ParseTree part : tree.children) {
      if (part instanceof QmlParser.ExpressionContext value) {
        operands.add(expression(value));
      } else {
        // The escapes stay as they are, since a tagged template may have any.
        String text = part.getText();
        int end = text.length() - (text.endsWith("`") ? "`" : "${").length();
        operands.add(new Script.Literal(offsetOf(part), Kind.STRING, text.substring(1, end)));
      }
    }
    return new Script.Operation(List.of("+"), List.copyOf(operands));
  }

  static String key(TerminalNode key) {
    String text = key.getText();
    return text.startsWith("\"") || text.startsWith("'")
        ? Literals.string(text, offsetOf(key))
        : name(key);
  }

  private Script objectLiteral(QmlParser.ObjectLiteralContext tree) {
    List<Script.Entry> entries = new ArrayList<>();
    for (QmlParser.EntryContext entry : tree.entry()) {
      int offset = offsetOf(entry);
      String key = "";
      if (entry.computedKey() != null) {
        entries.add(new Script.Entry(offset, "", entry.computedKey().assignment().built));
      } else if (entry.KEY() != null) {
        key = key(entry.KEY());
      } else if (entry.NAME() != null) {
        entries.add(
            new Script.Entry(
                offset, name(entry.NAME()), new Script.Name(offset, name(entry.NAME()))));
      }
      if (entry.functionRest() != null) {
        entries.add(new Script.Entry(offset, key, statements.function("", entry.functionRest())));
      } else if (entry.assignment() != null) {
        entries.add(new Script.Entry(offset, key, entry.assignment().built));
      }
    }
    return new Script.ObjectLiteral(List.copyOf(entries));
  }
}
