package org.qml2cpp.project;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;

/** CMake's {@code string} command. */
final class CMakeStrings {
  private CMakeStrings() {}

  static void run(CMakeArguments arguments, CMakeScope scope, Budget budget) {
    String first = arguments.get(1);
    String second = arguments.get(2);
    switch (arguments.get(0)) {
      case "APPEND" ->
          scope.set(first, arguments.value(scope.text(first) + String.join("", arguments.from(2))));
      case "PREPEND" ->
          scope.set(first, arguments.value(String.join("", arguments.from(2)) + scope.text(first)));
      case "CONCAT" -> scope.set(first, arguments.value(String.join("", arguments.from(2))));
      case "JOIN" ->
          scope.set(
              second,
              arguments.value(
                  first.length() > 100 ? Unknown.TEXT : String.join(first, arguments.from(3))));
      case "TOUPPER" -> scope.set(second, arguments.value(first.toUpperCase(Locale.ROOT)));
      case "TOLOWER" -> scope.set(second, arguments.value(first.toLowerCase(Locale.ROOT)));
      case "STRIP" -> scope.set(second, arguments.value(first.strip()));
      case "MAKE_C_IDENTIFIER" ->
          scope.set(second, arguments.value(first.replaceAll("[^\\w" + Unknown.TEXT + "]", "_")));
      case "REPLACE" -> {
        String text = String.join("", arguments.from(4));
        boolean isKnown =
            Unknown.isAbsentFrom(first)
                && (long) text.length() * second.length() < 10L * Budget.MAX_TEXT;
        scope.set(
            arguments.get(3),
            arguments.value(
                !isKnown ? Unknown.TEXT : first.isEmpty() ? text : text.replace(first, second)));
      }
      case "REGEX" -> regex(arguments, scope, budget);
      case "FIND" ->
          scope.set(
              arguments.get(3),
              arguments.value(
                  Unknown.isAbsentFrom(first + second) && second.length() < 1000
                      ? String.valueOf(
                          arguments.last().equals("REVERSE")
                              ? first.lastIndexOf(second)
                              : first.indexOf(second))
                      : Unknown.TEXT));
      default ->
          scope.set(
              arguments.get(0).matches("TIMESTAMP|UUID|JSON|MD5|SHA.*") ? first : arguments.last(),
              CMakeValue.UNKNOWN);
    }
    budget.spendCharacters(scope.text(first).length());
  }

  private static void regex(CMakeArguments arguments, CMakeScope scope, Budget budget) {
    boolean replaces = arguments.get(1).equals("REPLACE");
    int output = replaces ? 4 : 3;
    String text = String.join("", arguments.from(output + 1));
    Regex regex = Regex.of(arguments.get(2), budget).orElse(null);
    if (regex == null || !Unknown.isAbsentFrom(text)) {
      scope.set(arguments.get(output), CMakeValue.UNKNOWN);
    } else if (replaces) {
      scope.set(arguments.get(output), arguments.value(regex.replace(text, arguments.get(3))));
    } else {
      List<MatchResult> found =
          regex.matches(text, arguments.get(1).equals("MATCH") ? 1 : Integer.MAX_VALUE);
      found.forEach(match -> setGroups(match, scope));
      scope.set(
          arguments.get(output), arguments.value(found.stream().map(MatchResult::group).toList()));
    }
  }

  static void setGroups(MatchResult match, CMakeScope scope) {
    for (int i = 0; i <= Math.min(9, match.groupCount()); i++) {
      scope.set("CMAKE_MATCH_" + i, requireNonNullElse(match.group(i), ""));
    }
  }
}
