package org.qml2cpp.project;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A regular expression from a build script. A match that backtracks without end is cut off. */
final class Regex {
  private final Pattern pattern;
  private final Budget budget;

  private Regex(Pattern pattern, Budget budget) {
    this.pattern = pattern;
    this.budget = budget;
  }

  /** Nothing if the text is unknown or malformed. In CMake's dialect a brace is only a brace. */
  static Optional<Regex> of(String text, Budget budget) {
    budget.spend(5);
    try {
      return Unknown.isAbsentFrom(text) && text.length() < 10_000
          ? Optional.of(
              new Regex(
                  Pattern.compile(text.replaceAll("(?<!\\\\)([{}&])", "\\\\$1"), Pattern.DOTALL),
                  budget))
          : Optional.empty();
    } catch (PatternSyntaxException malformed) {
      return Optional.empty();
    }
  }

  boolean isIn(String text) {
    return !matches(text, 1).isEmpty();
  }

  /** The first few matches, each as its bounds and groups. */
  List<MatchResult> matches(String text, int limit) {
    List<MatchResult> found = new ArrayList<>();
    Matcher matcher = pattern.matcher(new Counted(text, budget));
    try {
      while (found.size() < limit && matcher.find()) {
        found.add(matcher.toMatchResult());
      }
    } catch (Exhausted | StackOverflowError cutOff) {
      return List.of();
    }
    return found;
  }

  /** In the replacement, {@code \1} is the first group. */
  String replace(String text, String replacement) {
    StringBuilder result = new StringBuilder();
    int end = 0;
    for (MatchResult match : matches(text, Integer.MAX_VALUE)) {
      result.append(text, end, match.start());
      end = match.end();
      int i = 0;
      while (i < replacement.length()) {
        char c = replacement.charAt(i++);
        int group =
            c == '\\' && i < replacement.length() ? Character.digit(replacement.charAt(i), 10) : -1;
        if (group < 0) {
          result.append(c);
        } else {
          result.append(
              group <= match.groupCount() ? requireNonNullElse(match.group(group), "") : "");
          i++;
        }
        if (result.length() > Budget.MAX_TEXT) {
          return Unknown.TEXT;
        }
      }
      budget.spendCharacters(replacement.length());
    }
    return result + text.substring(end);
  }

  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record Counted(String text, Budget budget) implements CharSequence {
    @Override
    public char charAt(int index) {
      budget.spendCharacters(1);
      if (budget.isSpent()) {
        throw new Exhausted();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
