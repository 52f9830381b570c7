package org.qml2cpp.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds statements, functions and declarations from ANTLR's parse tree. */
final class ScriptBuilder {
  final ExpressionBuilder expressions = new ExpressionBuilder(this);

  /** The text of a name or type, with its escapes resolved. */
  static String name(ParseTree tree) {
    ParseTree only = tree;
    while (only.getChildCount() == 1) {
      only = only.getChild(0); // whose text is shared
    }
    return Literals.unescape(only.getText(), offsetOf(tree));
  }

  static int offsetOf(ParseTree tree) {
    Token first =
        tree instanceof TerminalNode terminal
            ? terminal.getSymbol()
            : ((ParserRuleContext) tree).getStart();
    return first.getStartIndex();
  }

  Script statement(ParserRuleContext tree) {
    switch (tree.getRuleIndex()) {
      case QmlParser.RULE_statement,
          QmlParser.RULE_script,
          QmlParser.RULE_expressionStatement,
          QmlParser.RULE_forStart -> {
        ParserRuleContext inner = tree.getChild(ParserRuleContext.class, 0);
        return inner == null ? new Script.Block(List.of()) : statement(inner);
      }
      case QmlParser.RULE_expression -> {
        Script value = expressions.expression((QmlParser.ExpressionContext) tree);
        return tree.getParent() instanceof QmlParser.IfStatementContext
            ? new Script.Condition(value)
            : value;
      }
      case QmlParser.RULE_variables -> {
        QmlParser.VariablesContext variables = (QmlParser.VariablesContext) tree;
        return new Script.Declaration(
            variables.kind.getType() == QmlLexer.VAR, variables(variables.bindingElement()));
      }
      case QmlParser.RULE_pattern -> { // of a catch clause
        return new Script.Declaration(
            false, List.of(variable((QmlParser.PatternContext) tree, "", null)));
      }
      case QmlParser.RULE_functionDeclaration -> {
        QmlParser.FunctionDeclarationContext function = (QmlParser.FunctionDeclarationContext) tree;
        return declare(true, function.NAME(), function("", function.functionRest()));
      }
      case QmlParser.RULE_classDeclaration -> {
        QmlParser.ClassDeclarationContext type = (QmlParser.ClassDeclarationContext) tree;
        return declare(false, type.NAME(), classBody(null, type.classRest()));
      }
      default -> {
        List<Script> parts = parts(tree);
        boolean returns =
            tree instanceof QmlParser.JumpContext jump && jump.RETURN() != null && !parts.isEmpty();
        return returns ? new Script.Return(parts.get(0)) : new Script.Block(parts);
      }
    }
  }

  private List<Script> parts(ParserRuleContext tree) {
    List<Script> parts = new ArrayList<>();
    for (ParseTree child : tree.children) {
      if (child instanceof QmlParser.SwitchCaseContext switchCase) {
        parts.addAll(parts(switchCase)); // all cases share one scope
      } else if (child instanceof ParserRuleContext rule) {
        parts.add(statement(rule));
      }
    }
    return List.copyOf(parts);
  }

  Script.Function function(String name, QmlParser.FunctionRestContext tree) {
    return new Script.Function(
        name,
        parameters(tree.parameters()),
        tree.type() == null ? "" : name(tree.type()),
        statement(tree.bracedStatements()));
  }

  Script.Function arrowFunction(QmlParser.ArrowFunctionContext tree) {
    List<Script.Variable> parameters =
        tree.ARROW_PARAMETER() != null
            ? List.of(named(tree.ARROW_PARAMETER(), List.of()))
            : parameters(tree.parameters());
    Script body =
        tree.block() != null ? statement(tree.block()) : new Script.Return(tree.assignment().built);
    return new Script.Function("", parameters, "", body);
  }

  Script classBody(@Nullable TerminalNode ownName, QmlParser.ClassRestContext tree) {
    List<Script> parts = new ArrayList<>();
    if (ownName != null) {
      parts.add(new Script.Declaration(false, List.of(named(ownName, List.of()))));
    }
    if (tree.operand() != null) {
      parts.add(expressions.operand(tree.operand()));
    }
    for (QmlParser.MethodContext method : tree.method()) {
      if (method.computedKey() != null) {
        parts.add(method.computedKey().assignment().built);
      }
      parts.add(function("", method.functionRest()));
    }
    return new Script.Block(List.copyOf(parts));
  }

  private static Script declare(boolean hoisted, TerminalNode name, Script value) {
    return new Script.Declaration(hoisted, List.of(named(name, List.of(value))));
  }

  private static Script.Variable named(TerminalNode name, List<Script> values) {
    return new Script.Variable(offsetOf(name), name(name), "", List.of(name(name)), values);
  }

  private List<Script.Variable> parameters(QmlParser.@Nullable ParametersContext tree) {
    return tree == null ? List.of() : variables(tree.bindingElement());
  }

  private List<Script.Variable> variables(List<QmlParser.BindingElementContext> elements) {
    List<Script.Variable> variables = new ArrayList<>();
    for (QmlParser.BindingElementContext element : elements) {
      variables.add(
          variable(
              element.pattern(),
              element.type() == null ? "" : name(element.type()),
              element.assignment()));
    }
    return List.copyOf(variables);
  }

  private Script.Variable variable(
      QmlParser.PatternContext pattern,
      String type,
      QmlParser.@Nullable AssignmentContext initial) {
    List<String> names = new ArrayList<>();
    List<Script> values = new ArrayList<>();
    collect(pattern, names, values);
    if (initial != null) {
      values.add(initial.built);
    }
    return new Script.Variable(
        offsetOf(pattern),
        pattern.NAME() == null ? "" : name(pattern.NAME()),
        type,
        List.copyOf(names),
        List.copyOf(values));
  }

  private void collect(ParseTree tree, List<String> names, List<Script> values) {
    if (tree instanceof QmlParser.AssignmentContext value) {
      values.add(value.built);
    } else if (tree instanceof TerminalNode terminal) {
      if (terminal.getSymbol().getType() == QmlLexer.NAME) {
        names.add(name(terminal));
      }
    } else if (!(tree instanceof QmlParser.TypeContext)) {
      for (int i = 0; i < tree.getChildCount(); i++) {
        collect(tree.getChild(i), names, values);
      }
    }
  }
}
