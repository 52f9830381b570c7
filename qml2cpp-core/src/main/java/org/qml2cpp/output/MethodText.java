package org.qml2cpp.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The declaration of a method, as far as the text of a header shows it. Types are compared by their
 * last names, and a name that may be an alias equals any other.
 *
 * @param offset where its name stands
 * @param hasBody whether it is defined there too
 */
record MethodText(
    int offset, String result, List<String> parameters, boolean isConst, boolean hasBody) {
  private static final Pattern COMMENT = Pattern.compile("//[^\n]*|/\\*.*?\\*/", Pattern.DOTALL);
  private static final Pattern TAIL =
      Pattern.compile(
          "\\s*+(const\\b)?+(?:\\s*+(?:->\\s*+[\\w:<>*&, ]+|[A-Za-z_]\\w*+))*+\\s*+([{;=])");
  private static final Pattern RESULT = Pattern.compile("(\\w+(?:<[^;(){}]*>)?[\\s*&]*)$");
  private static final int LONGEST_RESULT = 200;
  private static final Set<String> STATEMENTS =
      Set.of("return", "emit", "Q_EMIT", "else", "new", "do", "co_return");

  /** The types that are no alias of another, once {@link #SAME} has been applied. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "void|bool|int|double|float|qint64|Q(String|Url|Color|DateTime|Variant|(Point|Size|Rect)F|Future<void>)|Q(List|Future)<(bool|int|double|qint64|QString|QUrl|QVariant)>");

  private static final Map<String, String> SAME =
      Map.of(
          "qreal", "double",
          "qint32", "int",
          "qlonglong", "qint64",
          "QStringList", "QList<QString>",
          "QVariantList", "QList<QVariant>",
          "QVector", "QList");

  /** The code with spaces in place of its comments. */
  static String withoutComments(String code) {
    return COMMENT.matcher(code).replaceAll(found -> found.group().replaceAll("[^\n]", " "));
  }

  /** The declarations of a name in code without comments. Calls are left out. */
  static List<MethodText> find(String code, String name) {
    List<MethodText> all = new ArrayList<>();
    Matcher start = Pattern.compile("\\b" + Pattern.quote(name) + "\\s*+\\(").matcher(code);
    while (start.find()) {
      List<String> parameters = new ArrayList<>();
      int end = readParameters(code, start.end(), parameters);
      Matcher tail = TAIL.matcher(code).region(end, code.length());
      Matcher result =
          RESULT.matcher(code).region(Math.max(0, start.start() - LONGEST_RESULT), start.start());
      if (tail.lookingAt() && result.find() && !STATEMENTS.contains(result.group(1).strip())) {
        all.add(
            new MethodText(
                start.start(),
                typeOf(result.group(1), false),
                parameters.equals(List.of("void")) ? List.of() : parameters,
                tail.group(1) != null,
                tail.group(2).equals("{")));
      }
    }
    return all;
  }

  /** Adds their types, and returns the place after the closing bracket. */
  private static int readParameters(String code, int start, List<String> into) {
    int depth = 0;
    int from = start;
    for (int i = start; i < code.length(); i++) {
      char c = code.charAt(i);
      if (depth == 0 && (c == ',' || c == ')')) {
        String parameter = code.substring(from, i).replaceFirst("(?s)=.*", "");
        if (!parameter.isBlank()) {
          into.add(typeOf(parameter, true));
        }
        if (c == ')') {
          return i + 1;
        }
        from = i + 1;
      }
      depth += "(<{".indexOf(c) >= 0 ? 1 : ")>}".indexOf(c) >= 0 && depth > 0 ? -1 : 0;
    }
    return code.length();
  }

  private static String typeOf(String written, boolean mayHaveName) {
    String bare =
        written.replaceAll("\\[\\[.*?]]|\\b(const|class|struct|enum)\\b|\\w*::|&", " ").strip();
    String type = mayHaveName ? bare.replaceFirst("(?<=[\\s*>])\\w+$", "") : bare;
    return Pattern.compile("\\w+")
        .matcher(type.replaceAll("\\s+", ""))
        .replaceAll(word -> SAME.getOrDefault(word.group(), word.group()));
  }

  /** False only if the user's method surely does not override this one. */
  boolean mayEqual(MethodText user) {
    return isConst == user.isConst
        && parameters.size() == user.parameters.size()
        && ((result.endsWith("*") && user.result.endsWith("*")) || mayEqual(result, user.result))
        && IntStream.range(0, parameters.size())
            .allMatch(i -> mayEqual(parameters.get(i), user.parameters.get(i)));
  }

  private static boolean mayEqual(String wanted, String written) {
    boolean isSure = PLAIN.matcher(written).matches() || written.endsWith("*");
    boolean mayBeAlias = !PLAIN.matcher(wanted).matches() && wanted.matches("[a-z_]\\w*");
    return wanted.equals(written) || !isSure || mayBeAlias;
  }
}
