package org.qml2cpp.project;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The arguments of a command, for one choice of each variable in them.
 *
 * @param quoted the indexes of the words that were in quotes
 * @param doubtful the indexes of those that come from a variable which is not certain
 */
record CMakeArguments(List<String> words, BitSet quoted, BitSet doubtful) {
  private static final int MAX_COMBINATIONS = 12;

  /** One list of arguments for each combination of choices. */
  static List<CMakeArguments> expand(CMakeCommand command, CMakeScope scope, Budget budget) {
    List<CMakeArguments> all = new ArrayList<>();
    int combinations = 1;
    for (int i = 0; i < Math.min(combinations, MAX_COMBINATIONS); i++) {
      Expansion expansion = new Expansion(scope, budget, i);
      all.add(expansion.of(command));
      combinations = Math.max(combinations, expansion.combinations);
    }
    return all;
  }

  /** A word, or an empty text if there are too few. */
  String get(int index) {
    return index >= 0 && index < words.size() ? words.get(index) : "";
  }

  List<String> from(int index) {
    return words.subList(Math.min(Math.max(0, index), words.size()), words.size());
  }

  String last() {
    return get(words.size() - 1);
  }

  CMakeValue value(String text) {
    return CMakeValue.of(text, doubtful.isEmpty());
  }

  CMakeValue value(Collection<String> items) {
    return value(String.join(";", items));
  }

  /**
   * The items after each of some keywords. Those before the first keyword are under an empty one.
   */
  Map<String, List<String>> sections(int start, Predicate<String> isKeyword) {
    Map<String, List<String>> sections = new HashMap<>();
    List<String> section = sections.computeIfAbsent("", key -> new ArrayList<>());
    for (String word : CMakeValue.split(String.join(";", from(start)))) {
      if (isKeyword.test(word)) {
        section = sections.computeIfAbsent(word, key -> new ArrayList<>());
      } else {
        section.add(word);
      }
    }
    return sections;
  }

  private static final class Expansion {
    private final CMakeScope scope;
    private final Budget budget;
    private final int combination;
    private final Map<String, String> chosen = new HashMap<>();
    private int combinations = 1;
    private boolean isDoubtful;

    Expansion(CMakeScope scope, Budget budget, int combination) {
      this.scope = scope;
      this.budget = budget;
      this.combination = combination;
    }

    CMakeArguments of(CMakeCommand command) {
      CMakeArguments result = new CMakeArguments(new ArrayList<>(), new BitSet(), new BitSet());
      for (CMakeCommand.Argument argument : command.arguments()) {
        isDoubtful = false;
        int start = result.words.size();
        String text =
            argument.quoting() == CMakeCommand.Quoting.BRACKETS
                ? argument.text()
                : expand(argument.text());
        if (argument.quoting() == CMakeCommand.Quoting.NONE) {
          result.words.addAll(CMakeValue.split(text));
        } else {
          result.words.add(text);
          result.quoted.set(start);
        }
        budget.spendCharacters(text.length() + 10 * (1 + result.words.size() - start));
        if (isDoubtful) {
          result.doubtful.set(start, Math.max(start + 1, result.words.size()));
        }
      }
      return result;
    }

    /** References nest, as in {@code ${${name}_FILES}}. */
    private String expand(String text) {
      StringBuilder result = new StringBuilder();
      Deque<Integer> starts = new ArrayDeque<>();
      int i = 0;
      while (i < text.length()) {
        char c = text.charAt(i++);
        if (c == '\\' && i < text.length()) {
          char next = text.charAt(i++);
          result.append(
              next == 'n' ? "\n" : next == 't' ? "\t" : next == '\n' ? "" : String.valueOf(next));
        } else if (c == '$' && (text.startsWith("{", i) || text.startsWith("ENV{", i))) {
          starts.push(result.length());
          i += text.charAt(i) == '{' ? 1 : 0;
        } else if (c == '}' && !starts.isEmpty()) {
          String name = result.substring(starts.element());
          result.setLength(starts.pop());
          result.append(valueOf(name));
        } else {
          result.append(c);
        }
        if (result.length() > Budget.MAX_TEXT || budget.isSpent()) {
          return Unknown.TEXT;
        }
      }
      return result.toString();
    }

    private String valueOf(String name) {
      CMakeValue value = requireNonNullElse(scope.find(name), CMakeValue.UNKNOWN);
      isDoubtful |= !value.isCertain();
      List<String> choices = value.choices();
      if (choices.size() > 1 && !chosen.containsKey(name)) {
        chosen.put(name, choices.get(combination / combinations % choices.size()));
        combinations = Math.min(1000, combinations * choices.size());
      }
      String text = chosen.getOrDefault(name, choices.isEmpty() ? "" : choices.get(0));
      budget.spendCharacters(text.length());
      return text;
    }
  }
}
