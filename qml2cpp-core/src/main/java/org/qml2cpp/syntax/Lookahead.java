package org.qml2cpp.syntax;

import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.qml2cpp.diagnostic.Code;

/**
 * The grammar's actions. All but {@link #build} run just before a choice that one token cannot
 * make, look further, and give the next token a type that can.
 */
abstract class Lookahead extends Parser {
  /** Bounds what nests without brackets: chains of {@code else if}, {@code ?:} and {@code =}. */
  private static final int MAX_RULE_DEPTH = 40_000;

  private static final Set<String> MODIFIERS =
      Set.of("default", "required", "readonly", "final", "virtual", "override");

  final ExpressionBuilder expressions = new ScriptBuilder().expressions;
  private int ruleDepth;

  Lookahead(TokenStream input) {
    super(input);
  }

  @Override
  public void enterRule(ParserRuleContext context, int state, int rule) {
    super.enterRule(context, state, rule);
    if (++ruleDepth > MAX_RULE_DEPTH) {
      throw new SyntaxFailure(
          Code.TOO_DEEP,
          next(0).getStartIndex(),
          "this chain of statements or conditions is too long",
          "split it, or use a table");
    }
  }

  @Override
  public void exitRule() {
    ruleDepth--;
    super.exitRule();
  }

  Script build(QmlParser.AssignmentContext tree) {
    Script built = expressions.assignment(tree);
    tree.children = List.of();
    return built;
  }

  void atHeader() {
    if (next(0).is("pragma")) {
      next(0).setType(QmlLexer.PRAGMA);
    }
  }

  void atMember() {
    int modifiers = 0;
    while (modifiers < MODIFIERS.size()
        && isWord(modifiers)
        && MODIFIERS.contains(next(modifiers).getText())) {
      modifiers++;
    }
    if (next(modifiers).is("property") && isWord(modifiers + 1) && !requiresProperty()) {
      for (int i = 0; i < modifiers; i++) {
        next(i).setType(QmlLexer.MODIFIER);
      }
      next(modifiers).setType(QmlLexer.PROPERTY);
    } else if (type(1) == QmlLexer.NAME) {
      if (next(0).is("required")) {
        next(0).setType(QmlLexer.REQUIRED);
      } else if (next(0).is("signal")) {
        next(0).setType(QmlLexer.SIGNAL);
      } else if (next(0).is("component")) {
        next(0).setType(QmlLexer.COMPONENT);
      }
    }
  }

  /** Qt 5 lets "required property" stand alone, for a property with that very name. */
  private boolean requiresProperty() {
    return next(0).is("required")
        && next(1).is("property")
        && next(2).afterLineBreak
        && (next(2).is("property") || type(3) == QmlLexer.COLON || startsObject(2));
  }

  void afterMemberName() {
    if (next(0).is("on")) {
      next(0).setType(QmlLexer.ON);
    }
  }

  void atDeclaredName() {
    if (type(0) == QmlLexer.NAME && type(1) == QmlLexer.COLON) {
      next(0).setType(QmlLexer.BOUND_NAME);
    }
  }

  /** After a binding's colon: an object, a list of objects, a block, or an object literal. */
  void atValue() {
    if (startsObject(0)) {
      next(0).setType(QmlLexer.OBJECT_TYPE);
    } else if (type(0) == QmlLexer.BRACKET_OPEN && (type(1) == QmlLexer.AT || startsObject(1))) {
      next(0).setType(QmlLexer.OBJECTS_OPEN);
    } else if (type(0) == QmlLexer.BRACE_OPEN
        && !((type(1) == QmlLexer.STRING || type(1) == QmlLexer.NUMBER)
            && type(2) == QmlLexer.COLON)) {
      next(0).setType(QmlLexer.BLOCK_OPEN);
    }
  }

  void atStatement() {
    switch (type(0)) {
      case QmlLexer.BRACE_OPEN -> next(0).setType(QmlLexer.BLOCK_OPEN);
      case QmlLexer.FUNCTION -> {
        if (type(1) != QmlLexer.PAREN_OPEN) {
          next(0).setType(QmlLexer.DECLARE_FUNCTION);
        }
      }
      case QmlLexer.CLASS -> next(0).setType(QmlLexer.DECLARE_CLASS);
      case QmlLexer.RETURN, QmlLexer.BREAK, QmlLexer.CONTINUE -> {
        if (next(1).afterLineBreak) {
          next(0).setType(QmlLexer.BARE_JUMP);
        }
      }
      case QmlLexer.NAME -> {
        if (type(1) == QmlLexer.COLON) {
          next(0).setType(QmlLexer.LABEL);
        } else {
          classifyLet(0);
        }
      }
      default -> {}
    }
  }

  /** At the parenthesis after "for": a head without a semicolon iterates with "in" or "of". */
  void atForHead() {
    if (type(0) != QmlLexer.PAREN_OPEN) {
      return;
    }
    classifyLet(1);
    int first =
        type(1) == QmlLexer.VAR || type(1) == QmlLexer.LET || type(1) == QmlLexer.CONST ? 2 : 1;
    int end = next(0).partner - _input.index();
    int keyword = 0;
    for (int i = first; i < end; i = Math.max(i + 1, next(i).partner - _input.index())) {
      if (type(i) == QmlLexer.SEMICOLON) {
        return;
      }
      if (keyword == 0 && i > first && (type(i) == QmlLexer.IN || next(i).is("of"))) {
        keyword = i;
      }
    }
    if (keyword > 0) {
      next(0).setType(QmlLexer.FOR_EACH);
      next(keyword).setType(QmlLexer.EACH_IN);
    }
  }

  void atArrowBody() {
    if (type(0) == QmlLexer.BRACE_OPEN) {
      next(0).setType(QmlLexer.BLOCK_OPEN);
    }
  }

  /** In an object literal, a pattern or a class, where any word or literal may be a key. */
  void atKey() {
    int i = 0;
    while (i < 2
        && (next(i).is("get") || next(i).is("set") || next(i).is("static"))
        && (isKey(i + 1) || type(i + 1) == QmlLexer.BRACKET_OPEN || type(i + 1) == QmlLexer.STAR)) {
      next(i++).setType(QmlLexer.METHOD_PREFIX);
    }
    if (type(i) == QmlLexer.STAR) {
      i++;
    }
    if (isKey(i) && (type(i + 1) == QmlLexer.COLON || type(i + 1) == QmlLexer.PAREN_OPEN)) {
      next(i).setType(QmlLexer.KEY);
    }
  }

  private void classifyLet(int i) {
    if (next(i).is("let")
        && (type(i + 1) == QmlLexer.NAME
            || type(i + 1) == QmlLexer.BRACKET_OPEN
            || type(i + 1) == QmlLexer.BRACE_OPEN)) {
      next(i).setType(QmlLexer.LET);
    }
  }

  private boolean startsObject(int from) {
    int i = from;
    while (type(i) == QmlLexer.NAME && type(i + 1) == QmlLexer.DOT) {
      i += 2;
    }
    return type(i) == QmlLexer.NAME && type(i + 1) == QmlLexer.BRACE_OPEN;
  }

  private boolean isWord(int i) {
    return type(i) == QmlLexer.NAME || next(i).isReservedWord();
  }

  private boolean isKey(int i) {
    return isWord(i) || type(i) == QmlLexer.STRING || type(i) == QmlLexer.NUMBER;
  }

  private int type(int i) {
    return next(i).getType();
  }

  private QmlToken next(int i) {
    return (QmlToken) _input.get(Math.min(_input.index() + i, _input.size() - 1));
  }
}
