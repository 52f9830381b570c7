package org.qml2cpp.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    return Literals.unescape(
        only.getChildCount() == 0 ? only.getText() : only.getText().intern(), offsetOf(tree));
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
        ParserRuleContext parent = tree.getParent();
        if (parent instanceof QmlParser.IfStatementContext) {
          return new Script.Condition(value);
        }
        Script.Statement consumer = consumerOf(tree, parent);
        return consumer == null ? value : new Script.Consumed(value, consumer);
      }
      case QmlParser.RULE_loop -> {
        return loop((QmlParser.LoopContext) tree);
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

  private static Script.@Nullable Statement consumerOf(
      ParserRuleContext expression, ParserRuleContext parent) {
    if (parent instanceof QmlParser.LoopContext loop) {
      // The last part of "for (start; test; step)" is the only one whose value is dropped.
      int place = loop.children.indexOf(expression);
      boolean isStep =
          loop.getChild(place - 1).getText().equals(";")
              && loop.getChild(place + 1).getText().equals(")");
      return isStep ? null : Script.Statement.LOOP;
    } else if (parent instanceof QmlParser.SwitchStatementContext) {
      return Script.Statement.SWITCH;
    } else if (parent instanceof QmlParser.SwitchCaseContext) {
      return Script.Statement.CASE;
    } else if (parent instanceof QmlParser.WithStatementContext) {
      return Script.Statement.WITH;
    }
    return parent instanceof QmlParser.JumpContext jump && jump.RETURN() == null
        ? Script.Statement.THROW
        : null;
  }

  /** "for (const x of list)" reads as a declaration of x with each element. */
  private Script loop(QmlParser.LoopContext tree) {
    List<Script> parts = new ArrayList<>(parts(tree));
    if (tree.EACH_IN() != null && tree.EACH_IN().getText().equals("of")) {
      Script each = new Script.Elements(((Script.Consumed) parts.remove(1)).value());
      if (parts.get(0) instanceof Script.Declaration declaration) {
        Script.Variable first = declaration.variables().get(0);
        List<Script> values = new ArrayList<>(first.values());
        values.add(each);
        Script.Variable variable =
            new Script.Variable(
                first.offset(),
                first.name(),
                first.type(),
                first.names(),
                first.paths(),
                first.keyOffsets(),
                List.copyOf(values));
        parts.set(0, new Script.Declaration(declaration.hoisted(), List.of(variable)));
      } else {
        parts.set(0, new Script.Assignment(parts.get(0), "=", each));
      }
    }
    return new Script.Block(List.copyOf(parts));
  }

  List<Script> parts(ParserRuleContext tree) {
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
    return Script.Variable.named(offsetOf(name), name(name), "", values);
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
    List<List<String>> paths = new ArrayList<>();
    Map<String, Integer> keyOffsets = new HashMap<>();
    new PatternNames(names, paths, keyOffsets, values).collect(pattern, List.of());
    if (initial != null) {
      values.add(initial.built);
    }
    return new Script.Variable(
        offsetOf(pattern),
        pattern.NAME() == null ? "" : name(pattern.NAME()),
        type,
        List.copyOf(names),
        List.copyOf(paths),
        Map.copyOf(keyOffsets),
        List.copyOf(values));
  }
}
