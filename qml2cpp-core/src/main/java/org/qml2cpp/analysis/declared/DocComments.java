package org.qml2cpp.analysis.declared;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.model.Comments;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.QmlFile;

/**
 * Finds the doc comments of a declaration: lines that start with {@code ///} or {@code //!}, and
 * blocks that start with a second star or an exclamation mark. A comment stands before its member,
 * or between the member's annotations and the member.
 */
final class DocComments {
  private static final Pattern MODIFIER =
      Pattern.compile("\\b(readonly|default|required|virtual|override|final)$");
  private static final int LONGEST_MODIFIER = "required".length();

  private final String text;
  private final Map<String, List<String>> ofMembers = new HashMap<>();

  private DocComments(String text) {
    this.text = text;
  }

  static Comments of(QmlFile file) {
    DocComments found = new DocComments(file.document().source().text());
    if (Stream.of("///", "//!", "/**", "/*!").noneMatch(found.text::contains)) {
      return Comments.NONE;
    }
    QmlObject root = file.root().object();
    found.addMembers("", root);
    return new Comments(found.before(root.annotations(), root.offset()), found.ofMembers);
  }

  private void addMembers(String prefix, QmlObject object) {
    for (Member member : object.members()) {
      String name = prefix + member.name();
      if (member instanceof Member.Property) {
        add(name, member, "property");
      } else if (member instanceof Member.Signal) {
        add(name, member, "signal");
      } else if (member instanceof Member.Method) {
        add(name, member, "function");
      } else if (member instanceof Member.Enumeration enumeration) {
        add(name, member, "enum");
        enumeration
            .keys()
            .forEach(key -> ofMembers.put(name + "." + key.name(), before(key.offset())));
      } else if (member instanceof Member.Component component) {
        addMembers(name + ".", component.root());
      }
    }
  }

  private void add(String name, Member member, String keyword) {
    int start = text.lastIndexOf(keyword, member.offset() - keyword.length());
    for (int earlier = modifierBefore(start); earlier >= 0; earlier = modifierBefore(start)) {
      start = earlier;
    }
    ofMembers.put(name, before(member.annotations(), Math.max(0, start)));
  }

  /** Where the modifier starts that stands before a place on the same line, or -1. */
  private int modifierBefore(int offset) {
    int end = offset;
    while (end > 0 && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '\t')) {
      end--;
    }
    Matcher word = MODIFIER.matcher(text).useTransparentBounds(true);
    return end > 0
            && word.region(Math.max(0, end - LONGEST_MODIFIER), end).find()
            && word.end() == end
        ? word.start()
        : -1;
  }

  private List<String> before(List<QmlObject> annotations, int start) {
    List<String> first =
        annotations.isEmpty()
            ? List.of()
            : before(text.lastIndexOf('@', annotations.get(0).offset()));
    return first.isEmpty() ? before(start) : first;
  }

  /** The lines of the doc comment that ends before a place, with only white space between. */
  private List<String> before(int offset) {
    int end = offset;
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    int lineStart = startOfLine(end);
    if (isLineComment(lineStart, end)) {
      Deque<String> lines = new ArrayDeque<>();
      while (isLineComment(lineStart, end)) {
        lines.addFirst(text.substring(lineStart, end).strip().substring("///".length()));
        end = Math.max(0, lineStart - 1);
        lineStart = startOfLine(end);
      }
      return tidied(lines.stream());
    }
    int start =
        text.startsWith("*/", end - 2) ? text.lastIndexOf("/*", end - "/**/".length() - 1) : -1;
    return start >= 0
            && "*!".indexOf(text.charAt(start + 2)) >= 0
            && text.indexOf("*/", start) == end - 2
        ? tidied(
            text.substring(start + "/**".length(), end - 2)
                .lines()
                .map(line -> line.strip().replaceFirst("^\\*+", "")))
        : List.of();
  }

  private int startOfLine(int end) {
    return text.lastIndexOf('\n', end - 1) + 1;
  }

  private boolean isLineComment(int start, int end) {
    String line = text.substring(start, end).strip();
    return line.startsWith("//!") || (line.startsWith("///") && !line.startsWith("////"));
  }

  private static List<String> tidied(Stream<String> lines) {
    return lines
        .map(line -> line.replaceFirst("^ ", "").stripTrailing())
        .collect(Collectors.joining("\n"))
        .strip()
        .lines()
        .toList();
  }
}
