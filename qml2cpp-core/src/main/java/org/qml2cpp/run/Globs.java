package org.qml2cpp.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Patterns in Maven's style: {@code *} and {@code ?} within a name, {@code **} across directories.
 */
final class Globs {
  private final List<Pattern> patterns = new ArrayList<>();

  Globs(List<String> globs) {
    for (String glob : globs) {
      patterns.add(Pattern.compile(regexOf(glob, Pattern::quote), Pattern.DOTALL));
    }
  }

  /** The same in CMake's dialect. Any character stands for one that a CMake list cannot hold. */
  static String forCMake(String glob) {
    return "^"
        + regexOf(
            glob,
            text ->
                text.replaceAll("[\\[\\];^\\p{Cc}]", "\0")
                    .replaceAll("[.+(){}|$]", "[$0]")
                    .replace('\0', '.'))
        + "$";
  }

  boolean matches(String path) {
    for (Pattern pattern : patterns) {
      if (pattern.matcher(path).matches()) {
        return true;
      }
    }
    return false;
  }

  private static String regexOf(String written, UnaryOperator<String> quote) {
    String path = written.strip().replace('\\', '/');
    String glob = path.endsWith("/") ? path + "**" : path;
    return Pattern.compile("\\*\\*/?|[*?]|[^*?]+")
        .matcher(glob)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    switch (part.group()) {
                      case "**/" -> "(.*/)?";
                      case "**" -> ".*";
                      case "*" -> "[^/]*";
                      case "?" -> "[^/]";
                      default -> quote.apply(part.group());
                    }));
  }
}
