package org.qml2cpp.headers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ANTLRInputStream;
import org.antlr.v4.runtime.Token;

/** Turns text into tokens, and tokens into groups. */
public final class Tokens {
  private static final int MAX_DEPTH = 500;

  /** This many numbers and commas in a row are a table of data, and not a call's arguments. */
  private static final int TABLE_START = 64;

  private static final String PLAIN_SIGNS = "(){}[];,*>";

  private Tokens() {}

  // The stream that replaces this one copies the text and counts code points, and positions count
  // chars.
  @SuppressWarnings("deprecation")
  public static List<Node> of(String text) {
    char[] chars = text.toCharArray();
    CppLexer lexer = new CppLexer(new ANTLRInputStream(chars, chars.length));
    lexer.removeErrorListeners();
    List<Node> tokens = new ArrayList<>();
    Map<String, String> words = new HashMap<>(); // bodies are kept, and repeat their words
    int row = 0;
    int start = Blanks.skip(chars, 0);
    while (start < chars.length) {
      int end = endOfPlainToken(chars, start);
      int type =
          end == start + 1 && PLAIN_SIGNS.indexOf(chars[start]) >= 0
              ? CppLexer.SIGN
              : CppLexer.NAME;
      if (end == start) {
        lexer.getInputStream().seek(start);
        Token token = lexer.nextToken();
        type = token.getType();
        end = Math.max(start + 1, Math.min(text.length(), token.getStopIndex() + 1));
      }
      String word = text.substring(start, end);
      if (type == CppLexer.RAW_START) {
        String close = ")" + word.substring(word.indexOf('"') + 1, word.length() - 1) + "\"";
        int found = text.indexOf(close, end);
        word = text.substring(end, found < 0 ? text.length() : found);
        end = found < 0 ? text.length() : found + close.length();
      } else if (type == CppLexer.STRING) {
        word = word.substring(word.indexOf('"') + 1);
        word = word.endsWith("\"") ? word.substring(0, word.length() - 1) : word;
      }
      String shared = words.putIfAbsent(word, word);
      Node node = new Node(kindOf(type), shared == null ? word : shared, start, List.of());
      tokens.add(node);
      row = type == CppLexer.NUMBER || node.is(",") ? row + 1 : 0;
      if (row >= TABLE_START && node.is(",")) {
        end = endOfTable(chars, end);
        row = 0;
      }
      start = Blanks.skip(chars, end);
    }
    return tokens;
  }

  private static Node.Kind kindOf(int type) {
    return switch (type) {
      case CppLexer.NAME -> Node.Kind.NAME;
      case CppLexer.STRING, CppLexer.RAW_START -> Node.Kind.STRING;
      case CppLexer.SIGN -> Node.Kind.SIGN;
      default -> Node.Kind.VALUE;
    };
  }

  /**
   * The end of a name in ASCII or of a bracket, which are most tokens; else the start. A plain loop
   * finds them several times faster than a lexer that the JVM has not compiled yet.
   */
  private static int endOfPlainToken(char[] text, int start) {
    int i = start;
    while (i < text.length
        && ((text[i] >= 'a' && text[i] <= 'z')
            || (text[i] >= 'A' && text[i] <= 'Z')
            || text[i] == '_'
            || (i > start && text[i] >= '0' && text[i] <= '9'))) {
      i++;
    }
    if (i == start) {
      return PLAIN_SIGNS.indexOf(text[start]) >= 0 ? start + 1 : start;
    }
    return i < text.length && (text[i] == '"' || text[i] == '\'' || text[i] == '$' || text[i] > '~')
        ? start
        : i;
  }

  /** The index after the last comma of the numbers from here on. An embedded file has millions. */
  private static int endOfTable(char[] text, int start) {
    int end = start;
    for (int i = start; i < text.length; i++) {
      char c = text[i];
      boolean continuesNumber = text[i - 1] >= '0' && (c == 'x' || Character.digit(c, 16) >= 0);
      if (c == ',') {
        end = i + 1;
      } else if (c > ' ' && (c < '0' || c > '9') && !continuesNumber) {
        break;
      }
    }
    return end;
  }

  /** 1 for an opening bracket, -1 for a closing one, else 0. */
  public static int nesting(Node token) {
    if (token.kind() != Node.Kind.SIGN || token.text().length() != 1) {
      return 0;
    }
    return switch (token.text().charAt(0)) {
      case '(', '{', '[' -> 1;
      case ')', '}', ']' -> -1;
      default -> 0;
    };
  }

  /** A brace closes any other bracket that is open inside it. What nests too deep is left out. */
  public static List<Node> grouped(List<Node> tokens) {
    Node top = new Node(Node.Kind.GROUP, "{", 0, new ArrayList<>());
    Deque<Node> open = new ArrayDeque<>(List.of(top));
    for (Node token : tokens) {
      Node parent = open.element();
      if (nesting(token) < 0) {
        while (token.is("}") && !open.element().is("{")) {
          open.pop();
        }
        if (open.size() > 1 && open.element().is("{") == token.is("}")) {
          open.pop();
        }
        continue;
      }
      Node node =
          nesting(token) > 0
              ? new Node(Node.Kind.GROUP, token.text(), token.offset(), new ArrayList<>(2))
              : token;
      if (open.size() <= MAX_DEPTH) {
        parent.inner().add(node);
      }
      if (node.isGroup()) {
        open.push(node);
      }
    }
    return top.inner();
  }
}
