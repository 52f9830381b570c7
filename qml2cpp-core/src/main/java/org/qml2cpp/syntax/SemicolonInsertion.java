package org.qml2cpp.syntax;

import java.util.Objects;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.qml2cpp.diagnostic.Code;

/**
 * What the parser does with a token that does not fit. JavaScript defines automatic semicolons in
 * just these terms: the token that does not fit follows a line break, or closes a block. Any other
 * such token is a syntax error.
 */
final class SemicolonInsertion extends DefaultErrorStrategy {
  private static final int MAX_QUOTED = 30;

  @Override
  public void sync(Parser parser) {}

  @Override
  public void reportError(Parser parser, RecognitionException cause) {
    throw failure(parser);
  }

  @Override
  public Token recoverInline(Parser parser) {
    if (expectsSemicolon(parser) && mayOmitSemicolon(parser)) {
      return parser.getCurrentToken();
    }
    throw failure(parser);
  }

  private static boolean expectsSemicolon(Parser parser) {
    IntervalSet label = parser.getATN().states.get(parser.getState()).transition(0).label();
    return label != null && label.contains(QmlLexer.SEMICOLON);
  }

  private static boolean mayOmitSemicolon(Parser parser) {
    QmlToken next = (QmlToken) parser.getCurrentToken();
    if (parser.getContext() instanceof QmlParser.LoopContext loop) {
      return loop.getStart().getType() == QmlLexer.DO; // and never in the head of a for
    }
    return next.afterLineBreak
        || next.getType() == QmlLexer.BRACE_CLOSE
        || next.getType() == Token.EOF;
  }

  private static SyntaxFailure failure(Parser parser) {
    QmlToken found = (QmlToken) parser.getCurrentToken();
    if (found.getType() == Token.EOF) {
      return endOfFile(parser, found);
    }
    String text = found.getText().lines().findFirst().orElse("");
    String quoted = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    String expected = expected(parser);
    String message =
        (expected.isEmpty() ? "unexpected '" : "expected " + expected + " but found '")
            + quoted
            + "'";
    boolean inScript = parser.getContext() instanceof QmlParser.ExpressionStatementContext;
    String fix =
        inScript && found.getType() == QmlLexer.COLON
            ? "if this is an object literal, put it in parentheses: ({ key: value })"
            : "";
    return new SyntaxFailure(Code.SYNTAX, found.getStartIndex(), message, fix);
  }

  private static SyntaxFailure endOfFile(Parser parser, QmlToken end) {
    if (end.getTokenIndex() == 0) {
      return new SyntaxFailure(
          Code.SYNTAX,
          0,
          "the file holds no QML object",
          "write one, or list the file in excludes");
    }
    for (int i = end.getTokenIndex() - 1; i >= 0; i--) {
      QmlToken token = (QmlToken) parser.getTokenStream().get(i);
      if (token.partner < 0 && token.getText().matches("[{(\\[]")) {
        return new SyntaxFailure(
            token.getStartIndex(), "this '" + token.getText() + "' is never closed");
      }
    }
    return new SyntaxFailure(
        parser.getTokenStream().get(end.getTokenIndex() - 1).getStopIndex() + 1,
        "unexpected end of file");
  }

  private static String expected(Parser parser) {
    IntervalSet types = parser.getExpectedTokens();
    if (types.contains(QmlLexer.REGEX)) {
      return "a value";
    }
    if (types.contains(QmlLexer.ON)) {
      return "':' or '{'";
    }
    if (types.contains(QmlLexer.NAME)) {
      return "a name";
    }
    if (types.size() != 1) {
      return "";
    }
    return switch (types.getMinElement()) {
      case Token.EOF -> "the end of the file";
      case QmlLexer.SEMICOLON ->
          parser.getContext() instanceof QmlParser.LoopContext ? "';'" : "';' or a new line";
      default ->
          Objects.requireNonNullElse(
              parser.getVocabulary().getLiteralName(types.getMinElement()), "");
    };
  }
}
