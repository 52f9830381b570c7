package org.qml2cpp.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;

/** The commands that describe the targets of one CMake project. */
final class CMakeTargets {
  private static final Pattern KEYWORD = Pattern.compile("[A-Z][A-Z_0-9]++");
  private static final Pattern BORROWED =
      Pattern.compile("\\$<TARGET_PROPERTY:([^,<>]++),INTERFACE_");
  private static final Set<String> TAKEN = Set.of("BUILD_INTERFACE", "1", Unknown.TEXT);
  private static final Pattern PLACEHOLDER = Pattern.compile("@(\\w++)@|\\$\\{(\\w++)}");

  /** Directories pass these on as they do variables, under names that no variable can have. */
  private static final String INCLUDES = "directory includes";

  private static final String DEFINITIONS = "directory definitions";

  private final FileTree tree;
  private final Build build;
  private final CMakeModules modules;
  private final Map<String, Target> targets = new LinkedHashMap<>();
  private final CMakeLinks links = new CMakeLinks();
  private final Map<String, CMakeValue> types = new HashMap<>();
  private final Map<String, String> homes = new HashMap<>();

  /** What each directory adds, which also applies to the targets that it has made before. */
  private final Map<String, List<String>> lateDefinitions = new HashMap<>();

  private final Map<String, List<String>> lateIncludes = new HashMap<>();

  CMakeTargets(FileTree tree, Build build) {
    this.tree = tree;
    this.build = build;
    this.modules = new CMakeModules(tree, build);
  }

  /** False if the command is none of these. */
  boolean run(String command, CMakeArguments arguments, CMakeScope scope) {
    String first = arguments.get(0);
    switch (command.startsWith("qt5_") || command.startsWith("qt6_")
        ? "qt" + command.substring("qt5".length())
        : command) {
      case "add_executable", "qt_add_executable" ->
          addSources(target(first, scope), arguments, scope);
      case "add_library", "qt_add_library", "qt_add_plugin" -> {
        if (!arguments.words().contains("IMPORTED") && !arguments.words().contains("ALIAS")) {
          addSources(target(first, scope), arguments, scope);
        } else if (arguments.get(1).equals("ALIAS")) {
          links.add(first, arguments.get(2), false, true);
        }
      }
      case "target_sources" -> addSources(target(first, scope), arguments, scope);
      case "target_include_directories", "target_compile_definitions", "target_link_libraries" ->
          addRequirements(command, arguments, scope);
      case "include_directories" ->
          addToDirectory(INCLUDES, pathsIn(arguments.words(), scope), lateIncludes, scope);
      case "add_definitions", "add_compile_definitions" ->
          addToDirectory(DEFINITIONS, itemsIn(arguments.words()), lateDefinitions, scope);
      case "configure_file" ->
          configure(
              FileTree.resolve(scope.directory(), first),
              FileTree.resolve(CMakeInterpreter.BUILD + scope.directory(), arguments.get(1)),
              scope);
      case "set_source_files_properties" -> setFileProperties(arguments, scope);
      case "set_property" -> setProperty(arguments, scope);
      case "get_target_property" ->
          scope.set(
              first,
              arguments.get(2).equals("TYPE")
                  ? types.getOrDefault(arguments.get(1), CMakeValue.UNKNOWN)
                  : CMakeValue.UNKNOWN);
      case "get_property" -> scope.set(first, propertyOf(arguments, scope));
      case "qt_add_qml_module", "ecm_add_qml_module" -> {
        Target target = target(first, scope);
        tree.pathOf(scope.directory()).ifPresent(target.includeDirectories::add);
        pathsIn(modules.add(target, arguments, scope), scope)
            .forEach(each -> tree.pathOf(each).ifPresent(target.sources::add));
      }
      case "qt_target_qml_sources", "ecm_target_qml_sources" ->
          modules.addFiles(target(first, scope), arguments, scope);
      case "qt_add_resources" -> modules.addResources(arguments, scope);
      default -> {
        return false;
      }
    }
    if (command.endsWith("add_executable")) {
      types.merge(first, arguments.value("EXECUTABLE"), CMakeValue::or);
    } else if (command.endsWith("add_library")) {
      boolean isStated =
          Set.of("STATIC", "SHARED", "MODULE", "OBJECT", "INTERFACE").contains(arguments.get(1));
      types.merge(
          first,
          isStated ? arguments.value(arguments.get(1) + "_LIBRARY") : CMakeValue.UNKNOWN,
          CMakeValue::or);
    }
    return true;
  }

  /**
   * A target has what it declares as PRIVATE or PUBLIC, and hands on what is PUBLIC or INTERFACE.
   */
  private void addRequirements(String command, CMakeArguments arguments, CMakeScope scope) {
    String name = arguments.get(0);
    String access = "PUBLIC";
    BORROWED
        .matcher(String.join(";", arguments.from(1)))
        .results()
        .forEach(other -> links.add(name, other.group(1), true, false));
    for (String word : itemsIn(arguments.from(1))) {
      if (word.equals("PUBLIC") || word.equals("PRIVATE") || word.equals("INTERFACE")) {
        access = word;
      } else if (command.equals("target_link_libraries")) {
        links.add(name, word, !access.equals("INTERFACE"), !access.equals("PRIVATE"));
      } else {
        List<Target> takers =
            new ArrayList<>(access.equals("INTERFACE") ? List.of() : List.of(target(name, scope)));
        takers.addAll(access.equals("PRIVATE") ? List.of() : List.of(links.interfaceOf(name)));
        for (Target taker : takers) {
          if (command.equals("target_compile_definitions")) {
            taker.define(word);
          } else {
            pathsIn(List.of(word), scope)
                .forEach(each -> tree.pathOf(each).ifPresent(taker.includeDirectories::add));
          }
        }
      }
    }
  }

  /** Says that some commands were not run. */
  void doubtAll() {
    modules.doubtAll();
  }

  void finish() {
    targets.forEach(
        (name, target) -> {
          lateDefinitions.getOrDefault(homes.get(name), List.of()).forEach(target::define);
          lateIncludes
              .getOrDefault(homes.get(name), List.of())
              .forEach(each -> tree.pathOf(each).ifPresent(target.includeDirectories::add));
        });
    build.modules.forEach(module -> module.target.sources.addAll(module.files.keySet()));
    targets.values().forEach(target -> links.applyTo(target, build.budget));
    build.targets.addAll(targets.values());
  }

  private Target target(String name, CMakeScope scope) {
    Target target = targets.get(name);
    if (target == null) {
      target = new Target(name);
      targets.put(name, target);
      homes.put(name, scope.directory());
      List<String> definitions = scope.current(DEFINITIONS).items();
      List<String> includes = scope.current(INCLUDES).items();
      build.budget.spend(definitions.size() + includes.size());
      definitions.forEach(target::define);
      for (String directory : includes) {
        tree.pathOf(directory).ifPresent(target.includeDirectories::add);
      }
    }
    return target;
  }

  private void addToDirectory(
      String variable, List<String> items, Map<String, List<String>> late, CMakeScope scope) {
    Set<String> all = new LinkedHashSet<>(scope.current(variable).items());
    all.addAll(items);
    build.budget.spend(all.size());
    scope.set(variable, String.join(";", all));
    late.computeIfAbsent(scope.directory(), key -> new ArrayList<>()).addAll(items);
  }

  private void addSources(Target target, CMakeArguments arguments, CMakeScope scope) {
    pathsIn(arguments.from(1), scope)
        .forEach(file -> tree.pathOf(file).ifPresent(target.sources::add));
  }

  /** A generator expression that is a condition counts as true, and any other is unknown. */
  private static List<String> itemsIn(List<String> words) {
    String all = String.join(";", words);
    StringBuilder result = new StringBuilder();
    Deque<Integer> starts = new ArrayDeque<>();
    for (int i = 0; i < all.length(); i++) {
      if (all.charAt(i) == '<' && i > 0 && all.charAt(i - 1) == '$') {
        result.setLength(result.length() - 1);
        starts.push(result.length());
      } else if (all.charAt(i) == '>' && !starts.isEmpty()) {
        int start = starts.pop();
        int colon = result.indexOf(":", start);
        boolean isTaken = colon > 0 && TAKEN.contains(result.substring(start, colon));
        result.replace(start, isTaken ? colon + 1 : result.length(), isTaken ? "" : Unknown.TEXT);
      } else {
        result.append(all.charAt(i));
      }
    }
    return CMakeValue.split(result.toString());
  }

  private static List<String> pathsIn(List<String> words, CMakeScope scope) {
    return itemsIn(words).stream()
        .filter(word -> !KEYWORD.matcher(word).matches())
        .map(word -> FileTree.resolve(scope.directory(), word))
        .toList();
  }

  private void setFileProperties(CMakeArguments arguments, CMakeScope scope) {
    int properties = arguments.words().indexOf("PROPERTIES");
    List<String> files = pathsIn(arguments.words().subList(0, Math.max(0, properties)), scope);
    for (int i = properties + 1; i < arguments.words().size() && !build.budget.isSpent(); i += 2) {
      modules.setProperty(files, arguments.get(i), arguments.get(i + 1));
    }
  }

  private static CMakeValue propertyOf(CMakeArguments arguments, CMakeScope scope) {
    CMakeValue value =
        arguments.get(1).equals("GLOBAL")
            ? scope.current("global " + arguments.get(3))
            : CMakeValue.UNKNOWN;
    return arguments.get(4).isEmpty()
        ? value
        : CMakeValue.of(value.choices().isEmpty() ? "0" : "1", value.isCertain());
  }

  private void setProperty(CMakeArguments arguments, CMakeScope scope) {
    int property = arguments.words().indexOf("PROPERTY");
    String name = arguments.get(property + 1);
    String value = String.join(";", arguments.from(property + 2));
    if (arguments.get(0).equals("SOURCE")) {
      modules.setProperty(
          pathsIn(arguments.words().subList(0, Math.max(0, property)), scope), name, value);
    } else if (arguments.get(0).equals("GLOBAL")) {
      String before =
          arguments.words().contains("APPEND") ? scope.text("global " + name) + ";" : "";
      build.budget.spendCharacters(before.length());
      scope.setGlobally("global " + name, arguments.value(before + value));
    }
  }

  /** A line of a header whose value is unknown is left out, so that its macro is unknown too. */
  private void configure(String input, String output, CMakeScope scope) {
    modules.addCopy(output, input);
    SourceFile template =
        output.matches("(?s).*\\.h\\w*") && Unknown.isAbsentFrom(output)
            ? build.textOf(input, tree).orElse(null)
            : null;
    if (template == null) {
      return;
    }
    StringBuilder text = new StringBuilder();
    for (String line :
        template
            .text()
            .replace("#cmakedefine01", "#define")
            .replace("#cmakedefine", "#define")
            .split("\n", -1)) {
      String replaced =
          PLACEHOLDER
              .matcher(line)
              .replaceAll(
                  found -> {
                    List<String> choices =
                        scope.current(requireNonNullElse(found.group(1), found.group(2))).choices();
                    return choices.size() == 1 && choices.get(0).length() < 1000
                        ? Matcher.quoteReplacement(choices.get(0))
                        : Unknown.TEXT;
                  });
      build.budget.spendCharacters(replaced.length());
      text.append(Unknown.isAbsentFrom(replaced) && text.length() < Budget.MAX_TEXT ? replaced : "")
          .append('\n');
    }
    Path path =
        PortablePaths.resolve(
            requireNonNull(template.path().getParent()), PortablePaths.lastNameOf(output));
    if (!tree.isFile(tree.nameOf(path))
        && build.configured.stream().noneMatch(other -> other.path().equals(path))) {
      build.configured.add(new SourceFile(path, text.toString()));
    }
  }
}
