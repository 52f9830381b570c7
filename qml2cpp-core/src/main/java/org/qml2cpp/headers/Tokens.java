package org.qml2cpp.headers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/** Turns text into tokens, and tokens into groups. */
final class Tokens {
  private static final int MAX_DEPTH = 500;

  private Tokens() {}

  static List<Node> of(String text) {
    // ANTLR counts code points, and positions count chars.
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isSurrogate(chars[i]) ? '_' : chars[i];
    }
    CppLexer lexer = new CppLexer(CharStreams.fromString(new String(chars)));
    lexer.removeErrorListeners();
    List<Node> tokens = new ArrayList<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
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
      tokens.add(new Node(kind, word, start, List.of()));
    }
    return tokens;
  }

  /** 1 for an opening bracket, -1 for a closing one, else 0. */
  static int nesting(Node token) {
    if (token.kind() != Node.Kind.SIGN || token.text().length() != 1) {
      return 0;
    }
    return "({[".contains(token.text()) ? 1 : ")}]".contains(token.text()) ? -1 : 0;
  }

  /** A brace closes any other bracket that is open inside it. What nests too deep is left out. */
  static List<Node> grouped(List<Node> tokens) {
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
              ? new Node(Node.Kind.GROUP, token.text(), token.offset(), new ArrayList<>())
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
