package org.qml2cpp.headers.preprocess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.Node;
import org.qml2cpp.headers.QtMacros;
import org.qml2cpp.headers.Tokens;
import org.qml2cpp.project.Target;

/** The macros that a file gets from the headers and from the build. */
final class Macros {
  private record Definition(SourceFile header, Macro macro) {}

  private final Includes includes;
  private final Map<String, List<Definition>> ofHeaders = new HashMap<>();
  private final Map<String, Map<Target, Macro>> ofBuild = new HashMap<>();

  /** For each word, the macros that have it in their bodies. */
  private final Map<String, Set<String>> users = new HashMap<>();

  Macros(Includes includes, List<Directives> headers, List<Target> targets) {
    this.includes = includes;
    for (Directives header : headers) {
      header
          .exported()
          .forEach(
              (name, macro) -> {
                ofHeaders
                    .computeIfAbsent(name, key -> new ArrayList<>(1))
                    .add(new Definition(header.source, macro));
                for (Node token : macro.body()) {
                  if (token.isName()) {
                    users.computeIfAbsent(token.text(), key -> new HashSet<>()).add(name);
                  }
                }
              });
    }
    Map<String, Macro> byValue = new HashMap<>();
    for (Target target : targets) {
      target.definitions.forEach(
          (name, value) -> {
            // A switch such as -DDEBUG may be off, and an enum may then have a key of that name.
            if (!value.isEmpty() && !Character.isDigit(value.charAt(0)) && !QtMacros.has(name)) {
              ofBuild
                  .computeIfAbsent(name, key -> new LinkedHashMap<>())
                  .put(
                      target,
                      byValue.computeIfAbsent(
                          value, text -> new Macro(null, false, Tokens.of(text))));
            }
          });
    }
  }

  boolean has(String name) {
    return ofHeaders.containsKey(name) || ofBuild.containsKey(name);
  }

  /** The build's definition comes first, since a header's is then a default behind an #ifndef. */
  Optional<Macro> seenBy(SourceFile file, String name) {
    Map<Target, Macro> built = ofBuild.getOrDefault(name, Map.of());
    List<Macro> found =
        includes.targetsOf(file).stream()
            .flatMap(target -> Stream.ofNullable(built.get(target)))
            .toList();
    List<Definition> all = ofHeaders.getOrDefault(name, List.of());
    if (found.isEmpty()) {
      found =
          all.stream()
              .filter(each -> each.header() != file && includes.sees(file, each.header()))
              .map(Definition::macro)
              .toList();
    }
    if (found.isEmpty()) {
      found = List.copyOf(built.values());
    }
    // It may come through a precompiled header, or from whoever includes this file.
    if (found.isEmpty()
        && all.size() == 1
        && all.get(0).header() != file
        && isUnmistakable(name, all.get(0).macro())) {
      found = List.of(all.get(0).macro());
    }
    return found.stream().reduce((first, second) -> Macro.either(name, first, second));
  }

  /** A name such as ERROR may be the key of an enum in a file that does not see the macro. */
  private static boolean isUnmistakable(String name, Macro macro) {
    boolean isUpperCase = name.equals(name.toUpperCase(Locale.ROOT));
    boolean isShorthand =
        macro.parameters() == null
            && Node.indexOf(macro.body(), "::") >= 0
            && Node.at(macro.body(), macro.body().size() - 1).is(")");
    return isShorthand
        || (isUpperCase
            && (macro.parameters() != null || (name.contains("_") && macro.body().isEmpty())))
        || macro.body().stream()
            .anyMatch(
                token -> token.isName() && (QtMacros.has(token.text()) || token.is("namespace")));
  }

  /** A word, and the macros that expand to something with it. */
  Set<String> leadingTo(String word) {
    Set<String> found = new HashSet<>(Set.of(word));
    Deque<String> waiting = new ArrayDeque<>(found);
    while (!waiting.isEmpty()) {
      users.getOrDefault(waiting.pop(), Set.of()).stream()
          .filter(found::add)
          .forEach(waiting::push);
    }
    return found;
  }
}
