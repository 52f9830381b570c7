package org.qml2cpp.headers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/** Turns text into tokens, and tokens into groups. */
public final class Tokens {
  private static final int MAX_DEPTH = 500;

  /** This many numbers and commas in a row are a table of data, and not a call's arguments. */
  private static final int TABLE_START = 64;

  private Tokens() {}

  public static List<Node> of(String text) {
    // ANTLR counts code points, and positions count chars.
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isSurrogate(chars[i]) ? '_' : chars[i];
    }
    CppLexer lexer = new CppLexer(CharStreams.fromString(new String(chars)));
    lexer.removeErrorListeners();
    List<Node> tokens = new ArrayList<>();
    Map<String, String> words = new HashMap<>(); // bodies are kept, and repeat their words
    int row = 0;
    for (Token token = next(lexer, chars);
        token.getType() != Token.EOF;
        token = next(lexer, chars)) {
      int start = token.getStartIndex();
      String word = text.substring(start, Math.min(text.length(), token.getStopIndex() + 1));
      Node.Kind kind =
          switch (token.getType()) {
            case CppLexer.NAME -> Node.Kind.NAME;
            case CppLexer.STRING, CppLexer.RAW_START -> Node.Kind.STRING;
            case CppLexer.SIGN -> Node.Kind.SIGN;
            default -> Node.Kind.VALUE;
          };
      if (token.getType() == CppLexer.RAW_START) {
        String close = ")" + word.substring(word.indexOf('"') + 1, word.length() - 1) + "\"";
        int end = text.indexOf(close, start + word.length());
        word = text.substring(start + word.length(), end < 0 ? text.length() : end);
        lexer.getInputStream().seek(end < 0 ? text.length() : end + close.length());
      } else if (kind == Node.Kind.STRING) {
        word = word.substring(word.indexOf('"') + 1);
        word = word.endsWith("\"") ? word.substring(0, word.length() - 1) : word;
      }
      Node node = new Node(kind, words.computeIfAbsent(word, key -> key), start, List.of());
      tokens.add(node);
      row = token.getType() == CppLexer.NUMBER || node.is(",") ? row + 1 : 0;
      if (row >= TABLE_START && node.is(",")) {
        lexer.getInputStream().seek(endOfTable(chars, start + 1));
        row = 0;
      }
    }
    return tokens;
  }

  private static Token next(CppLexer lexer, char[] text) {
    lexer.getInputStream().seek(Blanks.skip(text, lexer.getInputStream().index()));
    return lexer.nextToken();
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
