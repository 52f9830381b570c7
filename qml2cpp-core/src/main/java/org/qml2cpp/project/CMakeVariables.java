package org.qml2cpp.project;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qml2cpp.io.PortablePaths;

/** The commands that compute variables, apart from {@code string}. */
final class CMakeVariables {
  private final CMakeArguments arguments;
  private final CMakeScope scope;
  private final FileTree tree;
  private final Budget budget;

  private CMakeVariables(CMakeArguments arguments, CMakeScope scope, FileTree tree, Budget budget) {
    this.arguments = arguments;
    this.scope = scope;
    this.tree = tree;
    this.budget = budget;
  }

  /** False if the command is none of these. */
  static boolean run(
      String command, CMakeArguments arguments, CMakeScope scope, FileTree tree, Budget budget) {
    CMakeVariables run = new CMakeVariables(arguments, scope, tree, budget);
    String first = arguments.get(0);
    switch (command) {
      case "set" -> run.set();
      case "unset" -> scope.set(first, CMakeValue.UNSET);
      case "option" -> scope.setGlobally(first, CMakeValue.UNKNOWN);
      case "project" -> run.project(first);
      case "list" -> run.list(first, arguments.get(1));
      case "string" -> CMakeStrings.run(arguments, scope, budget);
      case "file" -> run.file(first);
      case "aux_source_directory" ->
          run.append(
              arguments.get(1), tree.glob(run.absolute(first) + "/*.c*", false, false, budget));
      case "get_filename_component" ->
          scope.set(first, arguments.value(run.partOf(arguments.get(1), arguments.get(2))));
      case "cmake_path" -> run.path(first);
      case "cmake_parse_arguments" -> run.parseArguments();
      case "math" -> scope.set(arguments.get(1), arguments.value(sum(arguments.get(2))));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void set() {
    String name = arguments.get(0);
    List<String> words = arguments.from(1);
    int cache = words.indexOf("CACHE");
    if (arguments.last().equals("PARENT_SCOPE") && !words.isEmpty()) {
      scope.setInParent(name, arguments.value(words.subList(0, words.size() - 1)));
    } else if (cache < 0) {
      scope.set(name, words.isEmpty() ? CMakeValue.UNSET : arguments.value(words));
    } else if (scope.find(name) == null || words.contains("FORCE") || words.contains("INTERNAL")) {
      scope.setGlobally(
          name,
          CMakeValue.of(
              String.join(";", words.subList(0, cache)), false)); // the user may choose another
    }
  }

  private void project(String name) {
    scope.set("PROJECT_NAME", name);
    if (scope.find("CMAKE_PROJECT_NAME") == null) {
      scope.setGlobally("CMAKE_PROJECT_NAME", CMakeValue.of(name, true));
    }
    for (String prefix : List.of("PROJECT", name)) {
      scope.set(prefix + "_SOURCE_DIR", scope.directory());
      scope.set(prefix + "_BINARY_DIR", CMakeInterpreter.BUILD + scope.directory());
    }
  }

  private void append(String name, List<String> more) {
    change(name, items -> items.addAll(more));
  }

  private void change(String name, Consumer<List<String>> change) {
    CMakeValue before = scope.current(name);
    List<String> items = before.items();
    change.accept(items);
    String text = String.join(";", items);
    budget.spendCharacters(text.length());
    scope.set(name, CMakeValue.of(text, before.isCertain() && arguments.doubtful().isEmpty()));
  }

  private void list(String operation, String name) {
    switch (operation) {
      case "APPEND" -> append(name, arguments.from(2));
      case "PREPEND" -> change(name, items -> items.addAll(0, arguments.from(2)));
      case "INSERT" -> change(name, items -> items.addAll(0, arguments.from(3)));
      case "REMOVE_ITEM" ->
          change(name, items -> items.removeAll(new HashSet<>(arguments.from(2))));
      case "REMOVE_DUPLICATES" ->
          change(
              name,
              items -> {
                Set<String> seen = new HashSet<>();
                items.removeIf(item -> !seen.add(item));
              });
      case "SORT" -> change(name, Collections::sort);
      case "REVERSE" -> change(name, Collections::reverse);
      case "FILTER" ->
          Regex.of(arguments.get(4), budget)
              .ifPresent(
                  regex ->
                      change(
                          name,
                          items ->
                              items.removeIf(
                                  item ->
                                      Unknown.isAbsentFrom(item)
                                          && regex.isIn(item)
                                              == arguments.get(2).equals("EXCLUDE"))));
      case "TRANSFORM" -> transform(name);
      case "LENGTH", "GET", "JOIN", "FIND", "SUBLIST" ->
          scope.set(
              arguments.last(),
              query(operation, requireNonNullElse(scope.find(name), CMakeValue.UNKNOWN)));
      default -> arguments.from(1).forEach(changed -> scope.set(changed, CMakeValue.UNKNOWN));
    }
  }

  private CMakeValue query(String operation, CMakeValue list) {
    List<String> items = list.items();
    budget.spend(items.size());
    String operand = arguments.get(2);
    int index = operand.matches("-?\\d{1,6}") ? Integer.parseInt(operand) : Integer.MAX_VALUE;
    return !list.isCertain()
        ? CMakeValue.UNKNOWN
        : arguments.value(
            switch (operation) {
              case "LENGTH" -> String.valueOf(items.size());
              case "JOIN" ->
                  (long) operand.length() * items.size() > Budget.MAX_TEXT
                      ? Unknown.TEXT
                      : String.join(operand, items);
              case "FIND" -> String.valueOf(items.indexOf(operand));
              case "GET" ->
                  index < items.size() && index >= -items.size()
                      ? items.get(Math.floorMod(index, items.size()))
                      : Unknown.TEXT;
              default -> Unknown.TEXT;
            });
  }

  private void transform(String name) {
    int output = arguments.words().indexOf("OUTPUT_VARIABLE");
    String result = output < 0 ? name : arguments.get(output + 1);
    String operand = arguments.get(3);
    scope.set(result, scope.current(name));
    change(
        result,
        items ->
            items.replaceAll(
                item -> {
                  budget.spendCharacters(operand.length());
                  return switch (budget.isSpent() || operand.length() > 1000
                      ? ""
                      : arguments.get(2)) {
                    case "PREPEND" -> operand + item;
                    case "APPEND" -> item + operand;
                    case "REPLACE" ->
                        Regex.of(operand, budget)
                            .map(regex -> regex.replace(item, arguments.get(4)))
                            .orElse(Unknown.TEXT);
                    default -> Unknown.TEXT;
                  };
                }));
  }

  private String absolute(String path) {
    return FileTree.resolve(scope.directory(), path);
  }

  private void file(String operation) {
    switch (operation) {
      case "GLOB", "GLOB_RECURSE" -> glob(operation.equals("GLOB_RECURSE"));
      case "RELATIVE_PATH" ->
          scope.set(
              arguments.get(1),
              arguments.value(FileTree.relative(arguments.get(2), absolute(arguments.get(3)))));
      case "READ", "STRINGS" -> scope.set(arguments.get(2), CMakeValue.UNKNOWN);
      case "TO_CMAKE_PATH", "TO_NATIVE_PATH", "REAL_PATH" ->
          scope.set(arguments.get(2), arguments.value(arguments.get(1)));
      default -> {}
    }
  }

  private void glob(boolean isRecursive) {
    List<String> found = new ArrayList<>();
    String base = null;
    boolean withDirectories = !isRecursive;
    Iterator<String> words = CMakeValue.split(String.join(";", arguments.from(2))).iterator();
    while (words.hasNext() && !budget.isSpent()) {
      String word = words.next();
      if (word.equals("RELATIVE") && words.hasNext()) {
        base = words.next();
      } else if (word.equals("LIST_DIRECTORIES") && words.hasNext()) {
        withDirectories = words.next().matches("(?i)true|on|1");
      } else if (!Unknown.isAbsentFrom(word)) {
        found.add(Unknown.TEXT);
      } else if (!word.equals("CONFIGURE_DEPENDS") && !word.equals("FOLLOW_SYMLINKS")) {
        for (String file : tree.glob(absolute(word), isRecursive, withDirectories, budget)) {
          found.add(base == null ? file : FileTree.relative(base, file));
        }
      }
    }
    scope.set(arguments.get(1), arguments.value(found));
  }

  private String partOf(String path, String part) {
    String name = PortablePaths.lastNameOf(path);
    return switch (part) {
      case "NAME", "FILENAME" -> name;
      case "NAME_WE", "STEM" -> name.split("\\.", -1)[0];
      case "NAME_WLE" -> name.replaceFirst("\\.[^.]*+$", "");
      case "EXT", "EXTENSION" -> name.replaceFirst("^[^.]*+", "");
      case "DIRECTORY", "PATH", "PARENT_PATH" ->
          path.equals(Unknown.TEXT) ? path : PortablePaths.directoryOf(path);
      case "ABSOLUTE", "REALPATH" ->
          arguments.get(3).equals("BASE_DIR")
              ? FileTree.resolve(absolute(arguments.get(4)), path)
              : absolute(path);
      default -> Unknown.TEXT;
    };
  }

  private void path(String operation) {
    String path =
        String.join(
            "", requireNonNullElse(scope.find(arguments.get(1)), CMakeValue.UNKNOWN).choices());
    Map<String, List<String>> sections =
        arguments.sections(2, Set.of("OUTPUT_VARIABLE", "BASE_DIRECTORY", "NORMALIZE")::contains);
    String base =
        sections.getOrDefault("BASE_DIRECTORY", List.of()).stream()
            .findFirst()
            .orElse(scope.directory());
    String output =
        sections.getOrDefault("OUTPUT_VARIABLE", List.of()).stream()
            .findFirst()
            .orElse(arguments.get(1));
    switch (operation) {
      case "GET" -> scope.set(arguments.last(), arguments.value(partOf(path, arguments.get(2))));
      case "SET" -> scope.set(output, arguments.value(arguments.last()));
      case "APPEND" ->
          scope.set(
              output,
              arguments.value(path + "/" + String.join("/", sections.getOrDefault("", List.of()))));
      case "RELATIVE_PATH" -> scope.set(output, arguments.value(FileTree.relative(base, path)));
      case "ABSOLUTE_PATH" -> scope.set(output, arguments.value(FileTree.resolve(base, path)));
      default ->
          scope.set(
              operation.matches("(IS|HAS)_.*|COMPARE") ? arguments.last() : output,
              CMakeValue.UNKNOWN);
    }
  }

  private void parseArguments() {
    boolean isOfCall = arguments.get(0).equals("PARSE_ARGV");
    int start = isOfCall ? 2 : 0;
    String prefix = arguments.get(start) + "_";
    List<String> flags = CMakeValue.split(arguments.get(start + 1));
    Set<String> keywords =
        new HashSet<>(
            CMakeValue.split(
                String.join(
                    ";",
                    arguments.get(start + 1),
                    arguments.get(start + 2),
                    arguments.get(start + 3))));
    List<String> singles = CMakeValue.split(arguments.get(start + 2));
    CMakeValue all = scope.current("ARGV");
    CMakeArguments given =
        isOfCall ? new CMakeArguments(all.items(), new BitSet(), new BitSet()) : arguments;
    Map<String, List<String>> sections =
        given.sections(
            !isOfCall
                ? 4
                : arguments.get(1).matches("\\d") ? Integer.parseInt(arguments.get(1)) : 0,
            keywords::contains);
    boolean isCertain = isOfCall ? all.isCertain() : arguments.doubtful().isEmpty();
    List<String> unparsed = new ArrayList<>(sections.getOrDefault("", List.of()));
    for (String keyword : new TreeSet<>(keywords)) {
      budget.spend(1 + keywords.size() / 40);
      List<String> items = sections.getOrDefault(keyword, List.of());
      int taken =
          Math.min(
              items.size(),
              flags.contains(keyword) ? 0 : singles.contains(keyword) ? 1 : items.size());
      unparsed.addAll(items.subList(taken, items.size()));
      scope.set(
          prefix + keyword,
          flags.contains(keyword)
              ? CMakeValue.of(sections.containsKey(keyword) ? "TRUE" : "FALSE", isCertain)
              : taken == 0 && isCertain
                  ? CMakeValue.UNSET
                  : CMakeValue.of(String.join(";", items.subList(0, taken)), isCertain));
    }
    scope.set(
        prefix + "UNPARSED_ARGUMENTS",
        unparsed.isEmpty()
            ? CMakeValue.UNSET
            : CMakeValue.of(String.join(";", unparsed), isCertain));
  }

  /** Loops count with this; any other arithmetic is unknown. */
  private static String sum(String expression) {
    Matcher terms =
        Pattern.compile("(-?\\d{1,9})([-+]\\d{1,9})").matcher(expression.replace(" ", ""));
    return terms.matches()
        ? String.valueOf(Long.parseLong(terms.group(1)) + Long.parseLong(terms.group(2)))
        : Unknown.TEXT;
  }
}
