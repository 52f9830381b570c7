package org.qml2cpp.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.ANTLRInputStream;
import org.antlr.v4.runtime.Token;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.io.SourceReader;

/**
 * Runs the lexer over a whole file, and settles what the tokens before a token decide: division or
 * regular expression, brace or template, keyword or member name, prefix or postfix.
 */
final class Tokenizer extends QmlLexer {
  private static final int MAX_NESTING = 500;

  private final String source;
  private final List<QmlToken> tokens = new ArrayList<>();
  private final Deque<Integer> openBrackets = new ArrayDeque<>();
  private final Map<String, String> texts = new HashMap<>();
  private boolean afterOperand;

  // The stream that replaces this one counts code points, and positions here count chars.
  @SuppressWarnings("deprecation")
  private Tokenizer(String source) {
    super(new ANTLRInputStream(source));
    this.source = source;
  }

  static List<QmlToken> tokenize(String source) {
    return new Tokenizer(source).run();
  }

  @Override
  public Token emit() {
    QmlToken token =
        new QmlToken(_tokenFactorySourcePair, _type, _tokenStartCharIndex, getCharIndex() - 1);
    emit(token);
    return token;
  }

  @Override
  public Token emitEOF() {
    QmlToken token =
        new QmlToken(_tokenFactorySourcePair, Token.EOF, source.length(), source.length() - 1);
    emit(token);
    return token;
  }

  String textOf(int start, int end) {
    String text = source.substring(start, end);
    return texts.computeIfAbsent(text, String::intern);
  }

  private List<QmlToken> run() {
    int previousEnd = 0;
    QmlToken token;
    do {
      skipIndentation();
      token = inContext((QmlToken) nextToken());
      if (token.getType() == SHEBANG && token.getStartIndex() == 0) {
        continue;
      }
      for (int i = previousEnd; i < token.getStartIndex() && !token.afterLineBreak; i++) {
        char c = source.charAt(i);
        token.afterLineBreak = c == '\n' || c == '\u2028' || c == '\u2029';
      }
      previousEnd = token.getStopIndex() + 1;
      classify(token);
      pairBrackets(token);
      tokens.add(token);
      afterOperand = endsOperand(token);
    } while (token.getType() != Token.EOF);
    return tokens;
  }

  /** Spaces are a third of a file, and a plain loop passes them much faster than the lexer does. */
  private void skipIndentation() {
    int next = _input.index();
    while (next < source.length() && (source.charAt(next) == ' ' || source.charAt(next) == '\n')) {
      next++;
    }
    if (next > _input.index()) {
      _input.seek(next);
    }
  }

  private QmlToken inContext(QmlToken token) {
    int type = token.getType();
    if ((type == SLASH || type == SLASH_ASSIGN) && !afterOperand) {
      return again(token, IN_REGEX);
    }
    if (type == BRACE_CLOSE && !openBrackets.isEmpty()) {
      int opener = tokens.get(openBrackets.element()).getType();
      if (opener == TEMPLATE_HEAD || opener == TEMPLATE_MIDDLE) {
        return again(token, IN_TEMPLATE);
      }
    }
    if (type == QUESTION_DOT && _input.LA(1) >= '0' && _input.LA(1) <= '9') { // a ?.5 : 1
      token.setType(QUESTION);
      token.setStopIndex(token.getStartIndex());
      rewind(token.getStartIndex() + 1);
    }
    return token;
  }

  private QmlToken again(QmlToken token, int mode) {
    rewind(token.getStartIndex());
    mode(mode);
    QmlToken result = (QmlToken) nextToken();
    mode(DEFAULT_MODE);
    return result;
  }

  private void rewind(int offset) {
    _input.seek(offset);
    _hitEOF = false;
  }

  private void classify(QmlToken token) {
    int previous = typeAt(tokens.size() - 1);
    if (token.isReservedWord() && (previous == DOT || previous == QUESTION_DOT)) {
      token.setType(NAME);
    }
    switch (token.getType()) {
      case NAME -> checkLetters(token);
      case STEP -> {
        if (afterOperand && !token.afterLineBreak) {
          token.setType(POSTFIX);
        }
      }
      case DOT -> retypePrevious(NEW, NEW_TARGET);
      case ARROW -> {
        retypePrevious(NAME, ARROW_PARAMETER);
        int opener = previous == PAREN_CLOSE ? last().partner : -1;
        if (typeAt(opener) == PAREN_OPEN) {
          tokens.get(opener).setType(ARROW_OPEN);
        }
      }
      case LESS -> {
        if (typeAt(tokens.size() - 2) == AS && last().is("list")) {
          token.setType(LIST_OPEN);
        }
      }
      case UNEXPECTED, UNCLOSED_COMMENT ->
          throw unexpected(token.getStartIndex(), token.getType() == UNCLOSED_COMMENT);
      default -> {}
    }
    if (previous == NAME && !token.afterLineBreak) {
      classifyWordBefore(token);
    }
  }

  /** Makes a keyword of "as" or "yield" where the next token shows that it is no name. */
  private void classifyWordBefore(QmlToken next) {
    int type = next.getType();
    int before = typeAt(tokens.size() - 2);
    if (before == DOT || before == QUESTION_DOT) {
      return;
    }
    if (type == NAME
        && last().is("as")
        && tokens.size() > 1
        && (before == BRACE_CLOSE || endsOperand(tokens.get(tokens.size() - 2)))) {
      last().setType(AS);
    } else if (last().is("yield")) {
      switch (type) {
        case NAME,
            NUMBER,
            STRING,
            TRUE,
            FALSE,
            NULL,
            THIS,
            NEW,
            TYPEOF,
            VOID,
            NOT,
            FUNCTION,
            BRACE_OPEN,
            BRACKET_OPEN ->
            last().setType(YIELD);
        default -> {}
      }
    }
  }

  private void retypePrevious(int from, int to) {
    if (typeAt(tokens.size() - 1) == from) {
      last().setType(to);
    }
  }

  private void pairBrackets(QmlToken token) {
    int type = token.getType();
    boolean closes =
        type == BRACE_CLOSE
            || type == PAREN_CLOSE
            || type == BRACKET_CLOSE
            || type == TEMPLATE_MIDDLE
            || type == TEMPLATE_TAIL;
    if (closes && !openBrackets.isEmpty()) {
      token.partner = openBrackets.pop();
      tokens.get(token.partner).partner = tokens.size();
    }
    if (type == BRACE_OPEN
        || type == PAREN_OPEN
        || type == BRACKET_OPEN
        || type == TEMPLATE_HEAD
        || type == TEMPLATE_MIDDLE) {
      openBrackets.push(tokens.size());
      if (openBrackets.size() > MAX_NESTING) {
        throw new SyntaxFailure(
            Code.TOO_DEEP,
            token.getStartIndex(),
            "brackets nest more than " + MAX_NESTING + " deep",
            "move the inner part to a function or a file of its own");
      }
    }
  }

  private boolean endsOperand(QmlToken token) {
    return switch (token.getType()) {
      case NAME,
          NUMBER,
          STRING,
          REGEX,
          TEMPLATE,
          TEMPLATE_TAIL,
          TRUE,
          FALSE,
          NULL,
          THIS,
          SUPER,
          BRACKET_CLOSE,
          POSTFIX ->
          true;
      case PAREN_CLOSE -> {
        int keyword = typeAt(token.partner - 1);
        yield keyword != IF && keyword != WHILE && keyword != FOR && keyword != WITH;
      }
      default -> false;
    };
  }

  private void checkLetters(QmlToken name) {
    for (int i = name.getStartIndex(); i <= name.getStopIndex(); i++) {
      if (source.charAt(i) >= 0x80) {
        int c = source.codePointAt(i);
        boolean fits =
            i == name.getStartIndex()
                ? Character.isUnicodeIdentifierStart(c)
                : Character.isUnicodeIdentifierPart(c);
        if (!fits) {
          throw unexpected(i, false);
        }
        i += Character.charCount(c) - 1;
      }
    }
  }

  private SyntaxFailure unexpected(int offset, boolean comment) {
    int c = source.codePointAt(offset);
    if (c == SourceReader.UNDECODABLE || c == 0) {
      return new SyntaxFailure(
          Code.INVALID_ENCODING,
          offset,
          "these bytes are not text in the configured encoding",
          SourceReader.ENCODING_FIX);
    }
    String unclosed =
        switch (c) {
          case '"', '\'' -> "string";
          case '`', '}' -> "template string";
          case '/' -> comment ? "comment" : "regular expression";
          default -> "";
        };
    if (unclosed.isEmpty()) {
      String shown =
          c > ' ' && c < 0x7F ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
      return new SyntaxFailure(offset, "unexpected character " + shown);
    }
    return new SyntaxFailure(
        unclosed.equals("string") ? likelyUnclosedString(offset) : offset,
        "this " + unclosed + " is never closed");
  }

  /**
   * A lost quote pairs all later ones wrongly, so the first string to span lines is the suspect.
   */
  private int likelyUnclosedString(int lastQuote) {
    for (QmlToken token : tokens) {
      if (token.getType() == STRING
          && source.charAt(token.getStartIndex()) == source.charAt(lastQuote)
          && token.getText().contains("\n")) {
        return token.getStartIndex();
      }
    }
    return lastQuote;
  }

  private QmlToken last() {
    return tokens.get(tokens.size() - 1);
  }

  private int typeAt(int index) {
    return index < 0 ? Token.INVALID_TYPE : tokens.get(index).getType();
  }
}
