package org.qml2cpp.project;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.io.PortablePaths;

/** Runs the control flow of CMake files: directories, includes, conditions, loops and calls. */
final class CMakeInterpreter {
  /** Stands for the build directory, which is outside the project. */
  static final String BUILD = "/build";

  private static final int IDLE_STEPS = 30_000;
  private static final String LISTS = "/CMakeLists.txt";

  /** How some commands ended. */
  private enum Exit {
    NORMAL,
    CONTINUE,
    BREAK,
    RETURN
  }

  private final FileTree tree;
  private final Build build;
  private final Budget budget;
  private final Map<String, List<CMakeCommand>> parsed = new HashMap<>();
  private final Deque<String> active = new ArrayDeque<>();
  private final Map<String, CMakeCommand> functions = new HashMap<>();
  private CMakeTargets targets;
  private final Deque<Position> calls = new ArrayDeque<>();
  private int depth;
  private long lastDeclaration;

  CMakeInterpreter(FileTree tree, Build build) {
    this.tree = tree;
    this.build = build;
    this.budget = build.budget;
    this.targets = new CMakeTargets(tree, build);
  }

  /** A CMakeLists.txt that no other adds is a project of its own. */
  void readAll() {
    for (String file : tree.endingIn(LISTS)) {
      if (!parsed.containsKey(file)) {
        CMakeScope scope = new CMakeScope();
        String directory = PortablePaths.directoryOf(file);
        List.of("CMAKE_SOURCE_DIR", "PROJECT_SOURCE_DIR")
            .forEach(name -> scope.set(name, directory));
        List.of("CMAKE_BINARY_DIR", "PROJECT_BINARY_DIR")
            .forEach(name -> scope.set(name, BUILD + directory));
        addDirectory(directory, scope);
        targets.finish();
        targets = new CMakeTargets(tree, build);
      }
    }
  }

  private void addDirectory(String directory, CMakeScope parent) {
    CMakeScope scope = parent.inner();
    scope.set("CMAKE_CURRENT_SOURCE_DIR", directory);
    scope.set("CMAKE_CURRENT_BINARY_DIR", BUILD + directory);
    runFile(directory + LISTS, scope);
    parent.resume(scope);
  }

  private void runFile(String file, CMakeScope scope) {
    // A file may include itself once more, after it has changed what it tests.
    if (!tree.isFile(file) || Collections.frequency(active, file) > 1) {
      return;
    }
    active.push(file);
    List<CMakeCommand> commands =
        parsed.computeIfAbsent(
            file,
            key ->
                build
                    .textOf(file, tree)
                    .map(text -> CMakeParser.parse(text, build::skip))
                    .orElse(List.of()));
    with(
        Map.of(
            "CMAKE_CURRENT_LIST_DIR",
            CMakeValue.of(PortablePaths.directoryOf(file), true),
            "CMAKE_CURRENT_LIST_FILE",
            CMakeValue.of(file, true)),
        commands,
        scope);
    active.pop();
  }

  /** Runs commands with some variables that get their old values back afterwards. */
  private Exit with(
      Map<String, CMakeValue> variables, List<CMakeCommand> commands, CMakeScope scope) {
    Map<String, CMakeValue> before = new HashMap<>();
    variables.forEach(
        (name, value) -> {
          before.put(name, scope.current(name));
          scope.set(name, value);
        });
    Exit exit = run(commands, scope);
    before.forEach(scope::set);
    return exit;
  }

  private Exit run(List<CMakeCommand> commands, CMakeScope scope) {
    Exit exit = Exit.NORMAL;
    depth++;
    for (int i = 0; i < commands.size() && exit == Exit.NORMAL; i++) {
      budget.spend(5);
      if (budget.isSpent() || depth > Budget.MAX_DEPTH) {
        build.giveUp(commands.get(i).position());
        targets.doubtAll();
        exit = Exit.RETURN;
      } else {
        exit = run(commands.get(i), scope);
      }
    }
    depth--;
    return exit;
  }

  private Exit run(CMakeCommand command, CMakeScope scope) {
    return switch (command.name()) {
      case "if" -> choose(command, scope);
      case "while" -> repeat(command, scope);
      case "block" -> run(command.body(), scope);
      case "return" -> Exit.RETURN;
      case "break" -> Exit.BREAK;
      case "continue" -> Exit.CONTINUE;
      case "message" -> Exit.NORMAL;
      default ->
          either(
              CMakeArguments.expand(command, scope, budget),
              scope,
              (arguments, branch) -> execute(command, arguments, branch));
    };
  }

  /** Runs each of some alternatives from the same state. They end early only if all of them do. */
  private <T> Exit either(
      List<T> alternatives, CMakeScope scope, BiFunction<T, CMakeScope, Exit> action) {
    if (alternatives.size() == 1) {
      return action.apply(alternatives.get(0), scope);
    }
    List<CMakeScope> branches = new ArrayList<>();
    Exit least = Exit.RETURN;
    for (T alternative : alternatives) {
      CMakeScope branch = scope.branch();
      Exit exit = action.apply(alternative, branch);
      least = exit.compareTo(least) < 0 ? exit : least;
      scope.mayHaveReturned |= exit == Exit.RETURN || branch.mayHaveReturned;
      branches.add(branch);
    }
    scope.join(branches, budget);
    return least;
  }

  private Exit choose(CMakeCommand command, CMakeScope scope) {
    List<List<CMakeCommand>> possible = new ArrayList<>();
    CMakeCondition.Truth truth = CMakeCondition.Truth.NO;
    for (int i = 0; i < command.body().size() && truth != CMakeCondition.Truth.YES; i++) {
      CMakeCommand branch = command.body().get(i);
      truth =
          branch.name().equals("else")
              ? CMakeCondition.Truth.YES
              : CMakeCondition.of(branch, scope, tree, budget);
      if (truth != CMakeCondition.Truth.NO) {
        possible.add(branch.body());
      }
    }
    if (truth != CMakeCondition.Truth.YES) {
      possible.add(List.of());
    }
    return either(possible, scope, this::run);
  }

  /** A loop whose condition cannot be decided runs once or not at all. */
  private Exit repeat(CMakeCommand loop, CMakeScope scope) {
    Exit exit = Exit.NORMAL;
    while (exit.compareTo(Exit.BREAK) < 0 && !budget.isSpent()) {
      budget.spend(5);
      CMakeCondition.Truth truth = CMakeCondition.of(loop, scope, tree, budget);
      if (truth != CMakeCondition.Truth.YES) {
        return truth == CMakeCondition.Truth.NO
            ? Exit.NORMAL
            : either(List.of(loop.body(), List.<CMakeCommand>of()), scope, this::run);
      }
      exit = run(loop.body(), scope);
    }
    return exit == Exit.RETURN ? exit : Exit.NORMAL;
  }

  private Exit execute(CMakeCommand command, CMakeArguments arguments, CMakeScope scope) {
    String first = arguments.get(0);
    switch (command.name()) {
      case "foreach" -> {
        return forEach(command, arguments, scope);
      }
      case "function", "macro" -> functions.put(first.toLowerCase(Locale.ROOT), command);
      case "add_subdirectory" -> addDirectory(FileTree.resolve(scope.directory(), first), scope);
      case "include" -> {
        Stream<String> modules =
            scope.current("CMAKE_MODULE_PATH").items().stream()
                .map(folder -> folder + "/" + first + ".cmake");
        Stream.concat(Stream.of(first), modules)
            .map(file -> FileTree.resolve(scope.directory(), file))
            .filter(tree::isFile)
            .findFirst()
            .ifPresent(file -> runFile(file, scope));
      }
      default -> {
        // A project may define one of Qt's commands for an older Qt, and we know what Qt's mean.
        CMakeCommand function = functions.get(command.name());
        if (CMakeVariables.run(command.name(), arguments, scope, tree, budget)) {
          return Exit.NORMAL;
        } else if (targets.run(command.name(), arguments, scope)) {
          lastDeclaration = command.name().startsWith("get_") ? lastDeclaration : budget.steps();
        } else if (function != null) {
          return callUnlessEndless(function, arguments, scope);
        }
      }
    }
    return Exit.NORMAL;
  }

  private Exit forEach(CMakeCommand loop, CMakeArguments arguments, CMakeScope scope) {
    List<String> items = new ArrayList<>();
    if (arguments.get(1).equals("IN")) {
      Map<String, List<String>> sections =
          arguments.sections(2, Set.of("LISTS", "ITEMS")::contains);
      sections
          .getOrDefault("LISTS", List.of())
          .forEach(
              list ->
                  items.addAll(requireNonNullElse(scope.find(list), CMakeValue.UNKNOWN).items()));
      items.addAll(sections.getOrDefault("ITEMS", List.of()));
    } else if (!arguments.get(1).equals("RANGE")) {
      items.addAll(arguments.from(1));
    } else if (String.join(" ", arguments.from(2)).matches("\\d{1,4}( \\d{1,4})?")) {
      int start = arguments.words().size() > 3 ? Integer.parseInt(arguments.get(2)) : 0;
      IntStream.rangeClosed(start, Integer.parseInt(arguments.last()))
          .forEach(index -> items.add(String.valueOf(index)));
    } else {
      items.add(Unknown.TEXT);
    }
    budget.spend(items.size());
    Exit exit = Exit.NORMAL;
    long start = budget.steps();
    boolean isCut = false;
    for (int i = 0; i < items.size() && exit.compareTo(Exit.BREAK) < 0 && !isCut; i++) {
      // One last round with an unknown item stands for the rest of a costly loop that declares
      // nothing.
      isCut = budget.steps() - Math.max(start, lastDeclaration) > IDLE_STEPS;
      exit =
          with(
              Map.of(arguments.get(0), CMakeValue.of(isCut ? Unknown.TEXT : items.get(i), true)),
              loop.body(),
              scope);
    }
    return exit == Exit.RETURN ? exit : Exit.NORMAL;
  }

  /** A function that calls itself with something unknown would never meet its end. */
  private Exit callUnlessEndless(
      CMakeCommand function, CMakeArguments arguments, CMakeScope scope) {
    if (calls.contains(function.position())
        && !arguments.words().stream().allMatch(Unknown::isAbsentFrom)) {
      return Exit.NORMAL;
    }
    calls.push(function.position());
    Exit exit = call(function, arguments, scope);
    calls.pop();
    return exit;
  }

  private Exit call(CMakeCommand function, CMakeArguments arguments, CMakeScope scope) {
    Map<String, CMakeValue> variables = new HashMap<>();
    int named = function.arguments().size() - 1;
    for (int i = 0; i < Math.max(named, Math.min(arguments.words().size(), 10)); i++) {
      CMakeValue value =
          i < arguments.words().size()
              ? CMakeValue.of(arguments.get(i), !arguments.doubtful().get(i))
              : CMakeValue.UNSET;
      variables.put("ARGV" + i, value);
      variables.put(i < named ? function.arguments().get(i + 1).text() : "ARGV" + i, value);
    }
    budget.spend(variables.size());
    variables.put("ARGC", arguments.value(String.valueOf(arguments.words().size())));
    variables.put("ARGV", arguments.value(arguments.words()));
    variables.put("ARGN", arguments.value(arguments.from(named)));
    variables.put(
        "CMAKE_CURRENT_FUNCTION_LIST_DIR",
        CMakeValue.of(
            PortablePaths.directoryOf(tree.nameOf(function.position().file().path())), true));
    if (function.name().equals("macro")) {
      return with(variables, function.body(), scope);
    }
    CMakeScope inner = scope.inner();
    variables.forEach(inner::set);
    run(function.body(), inner);
    scope.resume(inner);
    return Exit.NORMAL;
  }
}
