package org.qml2cpp.run;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Patterns in Maven's style: {@code *} and {@code ?} within a name, {@code **} across directories.
 */
final class Globs {
  private final List<Pattern> patterns = new ArrayList<>();

  Globs(List<String> globs) {
    for (String glob : globs) {
      String path = glob.strip().replace('\\', '/');
      patterns.add(
          Pattern.compile(regexOf(path.endsWith("/") ? path + "**" : path), Pattern.DOTALL));
    }
  }

  boolean matches(String path) {
    for (Pattern pattern : patterns) {
      if (pattern.matcher(path).matches()) {
        return true;
      }
    }
    return false;
  }

  private static String regexOf(String glob) {
    return Pattern.compile("\\*\\*/?|[*?]|[^*?]+")
        .matcher(glob)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    switch (part.group()) {
                      case "**/" -> "(?:.*/)?";
                      case "**" -> ".*";
                      case "*" -> "[^/]*";
                      case "?" -> "[^/]";
                      default -> Pattern.quote(part.group());
                    }));
  }
}
