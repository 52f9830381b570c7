package org.qml2cpp.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qml2cpp.Structure;
import org.qml2cpp.TestProject;
import org.qml2cpp.cache.Encoder;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.types.SourceFiles;

class BuildTest {
  private static final Path ROOT =
      Path.of("src/test/resources/org/qml2cpp/project/bakery").toAbsolutePath();

  private static Build read(String ending) {
    Map<String, String> files = TestProject.snapshot(ROOT);
    files.keySet().removeIf(path -> path.endsWith(ending));
    return Build.read(
        new FileTree(
            ROOT,
            files.keySet().stream().map(ROOT::resolve).toList(),
            new SourceFiles(UTF_8)::readOnce));
  }

  private static String describe(Target target) {
    return Stream.of(target.sources, target.includeDirectories)
            .map(
                paths ->
                    paths.stream()
                        .map(path -> PortablePaths.relative(ROOT, path))
                        .sorted()
                        .toList())
            .toList()
        + " "
        + target.definitions;
  }

  @Test
  void aBuildIsTheSameFromTheCache() {
    Build build = read(".nothing");
    build.giveUp(new SourceFile(ROOT.resolve("CMakeLists.txt"), "while(1)").at(5));
    Encoder out = new Encoder(ROOT);
    BuildFormat.write(build, out);
    assertThat(Structure.of(BuildFormat.read(out.decoder())))
        .isEqualTo(Structure.of(build))
        .contains("Target(", "BuiltModule(", "Gap(");
  }

  @Test
  void cmakeGivesEachTargetItsSourcesIncludesAndDefinitions() {
    assertThat(read(".pro").targets)
        .map(BuildTest::describe)
        .containsExactlyInAnyOrder(
            "[[core/include/oven.h, core/src/oven.cpp], [core/include]] {APP_NAME=\"bakery\", LEVEL=2}",
            "[[app/main.cpp, app/pages/Start.qml], [app, core/include]] {APP_NAME=\"bakery\", LEVEL=2, URI=\"Bakery.App\"}");
  }

  @Test
  void qmakeGivesTheSameWithAllItsBranches() {
    Build build = read("CMakeLists.txt");
    assertThat(build.targets)
        .singleElement()
        .satisfies(
            target -> {
              assertThat(target.sources)
                  .contains(
                      ROOT.resolve("app/main.cpp"),
                      ROOT.resolve("core/src/oven.cpp"),
                      ROOT.resolve("core/include/oven.h"))
                  .doesNotContain(ROOT.resolve("missing.cpp"));
              assertThat(target.includeDirectories).contains(ROOT.resolve("core/include"));
              assertThat(target.definitions)
                  .containsOnlyKeys("APP_NAME", "WINDOWS", "OTHER")
                  .containsEntry("APP_NAME", "\"bakery\"");
            });
    assertThat(build.modules)
        .singleElement()
        .extracting(module -> module.uri)
        .isEqualTo(Optional.of("Bakery.App"));
    assertThat(build.resources.pathsOf(ROOT.resolve("app/pages/Start.qml")))
        .containsExactly("/qml/pages/Start.qml");
  }
}
