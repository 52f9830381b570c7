package org.qml2cpp.project;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.SourceFile;

/** Turns the text of a CMake file into nested commands. It stops at the first syntax error. */
final class CMakeParser {
  private static final Set<String> BLOCKS =
      Set.of("if", "foreach", "while", "function", "macro", "block");

  private final SourceFile source;
  private final String text;
  private int at;

  private CMakeParser(SourceFile source) {
    this.source = source;
    this.text = source.text();
  }

  /** Takes a receiver for the place of an error. */
  static List<CMakeCommand> parse(SourceFile source, Consumer<Position> errors) {
    CMakeParser parser = new CMakeParser(source);
    List<CMakeCommand> top = new ArrayList<>();
    Deque<CMakeCommand> open = new ArrayDeque<>();
    while (parser.skipBlanks()) {
      int start = parser.at;
      CMakeCommand command = parser.command();
      if (command == null || open.size() > Budget.MAX_DEPTH || !nest(command, open, top)) {
        errors.accept(source.at(start));
        return top;
      }
    }
    if (!open.isEmpty()) {
      errors.accept(open.element().position());
    }
    return top;
  }

  /** False if the command ends a block that is not open. */
  private static boolean nest(
      CMakeCommand command, Deque<CMakeCommand> open, List<CMakeCommand> top) {
    String name = command.name();
    String innermost = open.isEmpty() ? "" : open.element().name();
    if (name.startsWith("end") && BLOCKS.contains(name.substring(3))) {
      open.poll();
      return innermost.equals(name.substring(3));
    } else if (name.equals("else") || name.equals("elseif")) {
      return innermost.equals("if") && open.element().body().add(command);
    }
    List<CMakeCommand> siblings = open.isEmpty() ? top : open.element().body();
    (innermost.equals("if") ? siblings.get(siblings.size() - 1).body() : siblings).add(command);
    if (name.equals("if")) {
      command
          .body()
          .add(
              new CMakeCommand(
                  "elseif", command.arguments(), new ArrayList<>(), command.position()));
    }
    if (BLOCKS.contains(name)) {
      open.push(command);
    }
    return true;
  }

  private @Nullable CMakeCommand command() {
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
      at++;
    }
    String name = text.substring(start, at).toLowerCase(Locale.ROOT);
    if (name.isEmpty() || !skipBlanks() || text.charAt(at++) != '(') {
      return null;
    }
    List<CMakeCommand.Argument> arguments = new ArrayList<>();
    int depth = 0;
    while (skipBlanks()) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth < 0) {
        at++;
        return new CMakeCommand(name, arguments, new ArrayList<>(0), source.at(start));
      }
      arguments.add(argument(c));
    }
    return null;
  }

  private CMakeCommand.Argument argument(char first) {
    int start = at;
    String bracketed = bracketed();
    if (bracketed != null) {
      return new CMakeCommand.Argument(bracketed, CMakeCommand.Quoting.BRACKETS);
    } else if (first == '"') {
      skipQuotes();
      return new CMakeCommand.Argument(
          text.substring(start + 1, Math.max(start + 1, at - 1)), CMakeCommand.Quoting.QUOTES);
    }
    at += first == '(' || first == ')' ? 1 : 0;
    while (first != '('
        && first != ')'
        && at < text.length()
        && text.charAt(at) > ' '
        && "()#".indexOf(text.charAt(at)) < 0) {
      if (text.charAt(at) == '"') {
        skipQuotes(); // as in NAME="a b", which keeps them
      } else {
        at = Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1));
      }
    }
    return new CMakeCommand.Argument(text.substring(start, at), CMakeCommand.Quoting.NONE);
  }

  private void skipQuotes() {
    at++;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    at = Math.min(text.length(), at + 1);
  }

  /** Reads {@code [==[text]==]}, if that starts here. */
  private @Nullable String bracketed() {
    int open = at + 1;
    while (text.startsWith("[", at) && text.startsWith("=", open)) {
      open++;
    }
    if (!text.startsWith("[", at) || !text.startsWith("[", open)) {
      return null;
    }
    String close = "]" + text.substring(at + 1, open) + "]";
    int end = text.indexOf(close, open);
    at = end < 0 ? text.length() : end + close.length();
    return text.substring(open + 1, Math.max(open + 1, end));
  }

  /** False at the end of the text. */
  private boolean skipBlanks() {
    while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == '#')) {
      if (text.charAt(at++) == '#' && bracketed() == null) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      }
    }
    return at < text.length();
  }
}
