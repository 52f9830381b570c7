package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.LintDriver;
import org.qml2cpp.headers.Outline;
import org.qml2cpp.headers.idioms.Glue;
import org.qml2cpp.headers.idioms.Roles;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.values.Origin;
import org.qml2cpp.headers.values.Values;
import org.qml2cpp.project.Build;
import org.qml2cpp.project.FileTree;

/**
 * Damages the project's own C++, CMake and qmake files at random. {@code -Dmutations=100000} is the
 * full run.
 */
class ReaderMutationTest {
  private static final int MUTANTS = Integer.getInteger("mutations", 3000);
  private static final Path RESOURCES = Path.of("src/test/resources/org/qml2cpp");
  private static final Path ROOT = Path.of("project").toAbsolutePath();

  /** The budgets of the readers, and the steps that the last piece of work may take beyond them. */
  private static final long CPP_STEPS = 1_100_000;

  private static final long BUILD_STEPS = 3_200_000;

  private static List<String> textsIn(String ending, Path... directories) {
    return Stream.of(directories)
        .flatMap(directory -> TestProject.snapshot(directory).entrySet().stream())
        .filter(file -> file.getKey().matches(ending) && !file.getValue().isBlank())
        .map(Map.Entry::getValue)
        .toList();
  }

  @Test
  void everyQuestionAboutDamagedCppHasAnAnswerWithinTheBudget() {
    List<String> texts = new ArrayList<>(textsIn(".*\\.cpp", RESOURCES.resolve("headers/idioms")));
    texts.addAll(
        Collections.nCopies(
            texts.size(),
            String.join(
                "\n",
                textsIn(
                    ".*\\.(h|cpp)",
                    Path.of("../src/it/lint/app"),
                    RESOURCES.resolve("headers/everything")))));
    Random random = new Random(1);
    int answers = 0;
    for (int i = 0; i < MUTANTS / 2; i++) {
      String mutant = MutationTest.mutate(List.of(MutationTest.mutate(texts, random)), random);
      Glue glue =
          Glue.read(
              List.of(new Outline(new SourceFile(ROOT.resolve("app.h"), mutant))),
              List.of(),
              new LintDriver.InTurn());
      answers += askEverything(glue);
      assertThat(glue.values.steps()).as(mutant).isLessThan(CPP_STEPS);
    }
    assertThat(answers).isGreaterThan(MUTANTS);
  }

  private static int askEverything(Glue glue) {
    Values values = glue.values;
    List<Origin> found = new ArrayList<>();
    glue.contextProperties
        .values()
        .forEach(all -> all.forEach(given -> found.addAll(given.values().get())));
    for (NativeClass type : values.program.classes) {
      type.properties.forEach(
          field -> found.addAll(values.origins.of(values.valuesOf(type, field))));
      for (NativeClass.Method method : type.methods) {
        found.addAll(values.origins.of(values.resultsOf(type, method.name())));
        found.addAll(values.origins.of(values.argumentsOf(type, method.name(), 0)));
      }
      Roles.of(type, glue).byName().values().forEach(role -> found.addAll(role.held().get()));
    }
    return found.size();
  }

  @ParameterizedTest
  @CsvSource({"CMakeLists.txt, .*(CMakeLists\\.txt|\\.cmake)", "bakery.pro, .*\\.pr[oi]"})
  void aDamagedBuildFileIsReadWithinTheBudget(String name, String ending) {
    Map<Path, String> files = new HashMap<>();
    TestProject.snapshot(RESOURCES.resolve("project/bakery"))
        .forEach((path, text) -> files.put(ROOT.resolve(path), text));
    List<String> texts =
        new ArrayList<>(textsIn(ending, Path.of("../src/it"), Path.of("src/main/cmake")));
    texts.addAll(
        Collections.nCopies(
            texts.size() + 1,
            String.join(
                "\n",
                textsIn(
                    ending,
                    RESOURCES.resolve("project/bakery/cmake"),
                    RESOURCES.resolve("project/bakery")))));
    Random random = new Random(1);
    int targets = 0;
    for (int i = 0; i < MUTANTS / 4; i++) {
      String mutant = MutationTest.mutate(texts, random);
      files.put(ROOT.resolve(name), mutant);
      Build build =
          Build.read(
              new FileTree(
                  ROOT,
                  files.keySet(),
                  file -> Optional.of(new SourceFile(file, files.get(file)))));
      targets += build.targets.size();
      assertThat(build.steps()).as(mutant).isLessThan(BUILD_STEPS);
    }
    assertThat(targets).isPositive();
  }
}
