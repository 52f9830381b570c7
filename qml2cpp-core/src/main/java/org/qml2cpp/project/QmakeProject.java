package org.qml2cpp.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;

/** Evaluates a qmake project with the files that it includes. Every scope is entered. */
final class QmakeProject {
  private static final Pattern ASSIGNMENT = Pattern.compile("([\\w.]++)\\s*+([-+*~]?)=");
  private static final Pattern INCLUDE =
      Pattern.compile("\\binclude\\s*+\\(((?:[^()]|\\([^()]*+\\)){0,500}+)\\)");
  private static final Pattern REFERENCE =
      Pattern.compile(
          "\\$\\$(?:\\{([\\w.]++)}|(\\w++)\\(([^()]*+)\\)|([\\w.]++)|\\[[^]]*+]|\\([^)]*+\\))");

  private final FileTree tree;
  private final Build build;
  private final String home;
  private final Map<String, Set<String>> variables = new HashMap<>();
  private final Set<String> included = new HashSet<>();

  private QmakeProject(FileTree tree, Build build, String home) {
    this.tree = tree;
    this.build = build;
    this.home = home;
  }

  static void read(String file, FileTree tree, Build build) {
    QmakeProject project = new QmakeProject(tree, build, PortablePaths.directoryOf(file));
    String name = PortablePaths.lastNameOf(file).replaceFirst("\\.pro$", "");
    project.assign("TARGET", "", List.of(name));
    project.assign("_PRO_FILE_PWD_", "", List.of(project.home));
    for (String above = project.home;
        FileTree.isInside(above) && project.included.isEmpty();
        above = PortablePaths.directoryOf(above)) {
      project.include(above + "/.qmake.conf", false, 0);
    }
    project.include(file, false, 0);
    if (!project.valueOf("TEMPLATE").contains("subdirs")) {
      project.addTarget(name);
    }
  }

  private void include(String file, boolean isConditional, int depth) {
    SourceFile source = included.contains(file) ? null : build.textOf(file, tree).orElse(null);
    if (source == null) {
      return;
    }
    included.add(file);
    int scopes = 0;
    // A line that is all comment does not end a continued one.
    for (String line :
        source
            .text()
            .replaceAll("(?m)^[ \\t]*+#.*+\\n|#.*+", "")
            .replaceAll("\\\\[ \\t]*+\\n", " ")
            .split("\n", -1)) {
      if (build.budget.isSpent() || depth > Budget.MAX_DEPTH) {
        build.giveUp(source.at(0));
        return;
      }
      build.budget.spendCharacters(line.length());
      assign("PWD", "", List.of(PortablePaths.directoryOf(file)));
      statement(line, isConditional || scopes > 0, depth);
      scopes =
          Math.max(
              0,
              scopes
                  + (int)
                      (line.chars().filter(c -> c == '{').count()
                          - line.chars().filter(c -> c == '}').count()));
    }
  }

  private void statement(String line, boolean isInScope, int depth) {
    int equals = line.indexOf('=');
    Matcher assignment = ASSIGNMENT.matcher(line).region(Math.max(0, equals - 200), equals + 1);
    Matcher include = INCLUDE.matcher(line);
    if (assignment.find()) {
      String condition = line.substring(0, assignment.start());
      String rest = line.substring(assignment.end()).strip();
      String operator = assignment.group(2);
      if (operator.isEmpty()
          || "+*".contains(operator)
          || (operator.equals("-") && !isInScope && condition.isBlank())) {
        assign(
            assignment.group(1),
            operator.isEmpty() && (isInScope || !condition.isBlank()) ? "+" : operator,
            words(
                condition.contains("{") && rest.endsWith("}")
                    ? rest.substring(0, rest.length() - 1)
                    : rest));
      }
    } else if (include.find()) {
      String directory = valueOf("PWD").get(0);
      boolean isConditional = isInScope || line.substring(0, include.start()).contains(":");
      words(include.group(1).split(",", -1)[0])
          .forEach(file -> include(FileTree.resolve(directory, file), isConditional, depth + 1));
    }
  }

  private void assign(String name, String operator, List<String> words) {
    Set<String> value = variables.computeIfAbsent(name, key -> new LinkedHashSet<>());
    if (operator.isEmpty()) {
      value.clear();
    }
    if (operator.equals("-")) {
      words.forEach(value::remove);
    } else {
      value.addAll(words);
    }
  }

  private List<String> valueOf(String name) {
    return List.copyOf(variables.getOrDefault(name, Set.of()));
  }

  /**
   * Splits at spaces outside quotes and brackets. An escaped quote stays, as a definition needs it.
   */
  private List<String> words(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean isQuoted = false;
    int brackets = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      brackets += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == '"' && (i == 0 || text.charAt(i - 1) != '\\')) {
        isQuoted = !isQuoted;
      } else if (c > ' ' || (i < text.length() && (isQuoted || brackets > 0))) {
        word.append(c);
      } else if (!word.isEmpty()) {
        words.addAll(expand(word.toString().replace("\\\\\\\"", "\"").replace("\\\"", "\"")));
        word.setLength(0);
      }
    }
    return words;
  }

  private List<String> expand(String word) {
    List<String> results = List.of("");
    int end = 0;
    for (MatchResult reference : REFERENCE.matcher(word).results().toList()) {
      String before = word.substring(end, reference.start());
      List<String> values = valuesOf(reference);
      List<String> joined = new ArrayList<>();
      for (String start : results) {
        for (String value : values) {
          build.budget.spendCharacters(40 + start.length() + value.length());
          if (build.budget.isSpent()
              || start.length() + value.length() > Budget.MAX_TEXT
              || joined.size() > 100_000) {
            return List.of(Unknown.TEXT);
          }
          joined.add(start + before + value);
        }
      }
      results = joined;
      end = reference.end();
    }
    String last = word.substring(end);
    return results.stream().map(start -> start + last).toList();
  }

  private List<String> valuesOf(MatchResult reference) {
    String name = reference.group(1) != null ? reference.group(1) : reference.group(4);
    if (name != null || reference.group(2) == null) {
      return name != null && variables.containsKey(name) ? valueOf(name) : List.of(Unknown.TEXT);
    }
    String[] arguments = reference.group(3).split(",", -1);
    List<String> first = words(arguments[0]);
    return switch (reference.group(2)) {
      case "files" ->
          first.stream()
              .flatMap(
                  pattern ->
                      tree
                          .glob(
                              FileTree.resolve(valueOf("PWD").get(0), pattern),
                              arguments.length > 1 && arguments[1].contains("true"),
                              false,
                              build.budget)
                          .stream())
              .toList();
      case "quote", "clean_path", "absolute_path", "system_path", "shell_path" -> first;
      default -> List.of(Unknown.TEXT);
    };
  }

  /** A relative name in an included file may be meant from that file's directory. */
  private List<String> filesIn(String variable) {
    return valueOf(variable).stream()
        .flatMap(
            word ->
                word.contains("*")
                    ? tree.glob(FileTree.resolve(home, word), false, false, build.budget).stream()
                    : Stream.of(locate(word)))
        .toList();
  }

  private String locate(String word) {
    String plain = FileTree.resolve(home, word);
    build.budget.spend(included.size());
    return tree.isFile(plain) || build.budget.isSpent()
        ? plain
        : included.stream()
            .sorted()
            .map(file -> FileTree.resolve(PortablePaths.directoryOf(file), word))
            .filter(tree::isFile)
            .findFirst()
            .orElse(plain);
  }

  private void addTarget(String name) {
    Target target = new Target(name);
    for (String variable : List.of("SOURCES", "HEADERS", "OBJECTIVE_SOURCES")) {
      filesIn(variable).forEach(file -> tree.pathOf(file).ifPresent(target.sources::add));
    }
    Path directory = tree.pathOf(home).orElseThrow();
    target.includeDirectories.add(directory);
    filesIn("INCLUDEPATH")
        .forEach(each -> tree.pathOf(each).ifPresent(target.includeDirectories::add));
    valueOf("DEFINES").forEach(target::define);
    build.targets.add(target);
    valueOf("QML_IMPORT_NAME")
        .forEach(uri -> build.modules.add(new BuiltModule(uri, target, directory)));
    for (String resource : valueOf("RESOURCES")) {
      boolean isGroup = variables.containsKey(resource + ".files");
      String base = filesIn(resource + ".base").stream().findFirst().orElse(home);
      for (String file : isGroup ? filesIn(resource + ".files") : List.of(locate(resource))) {
        if (!file.endsWith(".qrc")) {
          QrcFile.add(
              String.join("", valueOf(resource + ".prefix")),
              FileTree.relative(base, file),
              file,
              tree,
              build);
        }
      }
    }
  }
}
