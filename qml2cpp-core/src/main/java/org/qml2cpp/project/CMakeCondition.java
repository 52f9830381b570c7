package org.qml2cpp.project;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Decides a condition that depends only on the project. Platforms and options stay open. */
final class CMakeCondition {
  /** In the order in which AND takes the least, and OR the greatest. */
  enum Truth {
    NO,
    MAYBE,
    YES;

    static Truth of(boolean value) {
      return value ? YES : NO;
    }
  }

  private static final Pattern FALSE =
      Pattern.compile("(?is)|0|off|no|false|n|ignore|(.*-)?notfound");
  private static final Pattern TRUE = Pattern.compile("(?i)on|yes|true|y|\\d+");
  private static final Set<String> TESTS =
      Set.of(
          "EXISTS",
          "IS_DIRECTORY",
          "IS_ABSOLUTE",
          "IS_SYMLINK",
          "DEFINED",
          "TARGET",
          "COMMAND",
          "POLICY",
          "TEST");

  private final CMakeArguments arguments;
  private final CMakeScope scope;
  private final FileTree tree;
  private final Budget budget;
  private int at;

  private CMakeCondition(CMakeArguments arguments, CMakeScope scope, FileTree tree, Budget budget) {
    this.arguments = arguments;
    this.scope = scope;
    this.tree = tree;
    this.budget = budget;
  }

  static Truth of(CMakeCommand command, CMakeScope scope, FileTree tree, Budget budget) {
    List<CMakeArguments> choices = CMakeArguments.expand(command, scope, budget);
    if (choices.size() > 1 || choices.get(0).words().size() > Budget.MAX_DEPTH) {
      return Truth.MAYBE;
    }
    CMakeCondition condition = new CMakeCondition(choices.get(0), scope, tree, budget);
    Truth truth = condition.junction();
    return condition.at < choices.get(0).words().size() ? Truth.MAYBE : truth;
  }

  /** CMake reads AND and OR from left to right, with the same precedence. */
  private Truth junction() {
    Truth left = negation();
    while (isAt("AND") || isAt("OR")) {
      boolean isAnd = arguments.get(at++).equals("AND");
      Truth right = negation();
      left = (left.compareTo(right) < 0) == isAnd ? left : right;
    }
    return left;
  }

  private boolean isAt(String keyword) {
    return arguments.get(at).equals(keyword) && !arguments.quoted().get(at);
  }

  private Truth negation() {
    if (isAt("NOT")) {
      at++;
      Truth inner = negation();
      return inner == Truth.MAYBE ? inner : Truth.of(inner == Truth.NO);
    } else if (isAt("(")) {
      at++;
      Truth inner = junction();
      at++;
      return inner;
    } else if (TESTS.contains(arguments.get(at))) {
      at += 2;
      return arguments.doubtful().get(at - 1)
          ? Truth.MAYBE
          : test(arguments.get(at - 2), arguments.get(at - 1));
    }
    int first = at++;
    if (at < arguments.words().size() && !isAt("AND") && !isAt("OR") && !isAt(")")) {
      at += 2;
      return comparison(first);
    }
    String word = arguments.get(first);
    if (!arguments.doubtful().get(first)
        && (TRUE.matcher(word).matches() || FALSE.matcher(word).matches())) {
      return Truth.of(!FALSE.matcher(word).matches());
    }
    return arguments.quoted().get(first)
        ? Truth.MAYBE
        : variable(first).map(text -> Truth.of(!FALSE.matcher(text).matches())).orElse(Truth.MAYBE);
  }

  private Truth test(String test, String operand) {
    CMakeValue variable = scope.find(operand);
    return switch (test) {
      case "IS_ABSOLUTE" -> Truth.of(operand.startsWith("/"));
      case "DEFINED" ->
          variable == null || !variable.isCertain()
              ? Truth.MAYBE
              : Truth.of(!variable.choices().isEmpty());
      case "EXISTS", "IS_DIRECTORY" -> {
        String path = FileTree.resolve("/", operand);
        yield tree.isDirectory(path)
            ? Truth.YES
            : tree.isFile(path) ? Truth.of(test.equals("EXISTS")) : Truth.MAYBE;
      }
      default -> Truth.MAYBE;
    };
  }

  private Truth comparison(int first) {
    String operator = arguments.get(first + 1);
    String left = operand(first).orElse(null);
    String right =
        (operator.equals("IN_LIST")
                ? variable(first + 2)
                : operator.equals("MATCHES") ? literal(first + 2) : operand(first + 2))
            .orElse(null);
    if (left == null || right == null) {
      return Truth.MAYBE;
    } else if (left.matches("-?\\d{1,9}")
        && right.matches("-?\\d{1,9}")
        && operator.matches("(LESS|GREATER)(_EQUAL)?|EQUAL")) {
      int order = Integer.compare(Integer.parseInt(left), Integer.parseInt(right));
      return Truth.of(operator.contains(order < 0 ? "LESS" : order > 0 ? "GREATER" : "EQUAL"));
    }
    return switch (operator) {
      case "STREQUAL" -> Truth.of(left.equals(right));
      case "IN_LIST" -> Truth.of(CMakeValue.split(right).contains(left));
      case "MATCHES" ->
          Regex.of(right, budget).map(regex -> matches(regex, left)).orElse(Truth.MAYBE);
      default -> Truth.MAYBE;
    };
  }

  private Truth matches(Regex regex, String text) {
    List<MatchResult> found = regex.matches(text, 1);
    found.forEach(match -> CMakeStrings.setGroups(match, scope));
    return Truth.of(!found.isEmpty());
  }

  /**
   * A word without quotes is a variable's name. One in upper case may be set outside the project.
   */
  private Optional<String> operand(int index) {
    String word = arguments.get(index);
    boolean isName =
        !arguments.quoted().get(index) && (scope.find(word) != null || word.matches("[A-Z]\\w*"));
    return isName ? variable(index) : literal(index);
  }

  private Optional<String> literal(int index) {
    return Optional.of(arguments.get(index)).filter(word -> !arguments.doubtful().get(index));
  }

  private Optional<String> variable(int index) {
    return literal(index)
        .map(scope::find)
        .filter(CMakeValue::isCertain)
        .map(value -> String.join("", value.choices()));
  }
}
