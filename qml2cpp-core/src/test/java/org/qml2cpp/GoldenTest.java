package org.qml2cpp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares whole outputs with the files in src/test/golden, so that a change shows exactly what it
 * does to users' code. {@code -Dgolden.update} rewrites them.
 */
class GoldenTest extends ProjectTest {
  @ParameterizedTest
  @CsvSource({
    "contacts, ../src/it/released/b4402b7/contacts,",
    "wrapper, ../src/it/wrapper,",
    "models, ../src/it/models,",
    "declared, ../src/it/declared, Acme.Todo"
  })
  void theOutputIsTheGoldenOne(String name, Path origin, @Nullable String module)
      throws IOException {
    if (module != null) {
      project.request().module(module).contextTypes(Map.of("user", "Account"));
    }
    TestProject.snapshot(origin.resolve("src/main/qml"))
        .forEach((path, text) -> project.file("src/main/qml/" + path, text.getBytes(ISO_8859_1)));
    Map<String, String> actual = everyResult();
    Path golden = Path.of("src/test/golden", name);
    if (System.getProperty("golden.update") != null) {
      rewrite(golden, actual);
    }

    Map<String, String> expected = TestProject.snapshot(golden);
    assertThat(actual.keySet()).containsExactlyElementsOf(expected.keySet());
    expected.forEach((path, text) -> assertThat(actual.get(path)).as(path).isEqualTo(text));
  }

  /** All but the cache, the links of a preview, and the runtime, which is copied as it is. */
  private Map<String, String> everyResult() {
    Result generated = project.generate();
    assertThat(project.messages(generated)).isEmpty();
    project.file("results/model.json", Qml2Cpp.model(project.request().build()).json());
    assertThat(Qml2Cpp.preview(project.request().build()).isSuccessful()).isTrue();

    Map<String, String> files = new TreeMap<>();
    Map.of(
            "", project.root.resolve("results"),
            "output/", project.output(""),
            "scaffolds/", project.scaffold(""),
            "dummydata/", project.source("dummydata"))
        .forEach(
            (prefix, directory) ->
                TestProject.snapshot(directory)
                    .forEach((path, text) -> files.put(prefix + path, text)));
    files.keySet().removeIf(path -> path.matches("output/(base|\\.qml2cpp-cache)/.*"));
    files.computeIfPresent(
        "output/qml2cpp.manifest", (path, text) -> text.replaceAll("hash\t\\w+\tbase/.*\n", ""));
    files
        .keySet()
        .removeIf(
            path -> path.startsWith("dummydata/") && Files.isSymbolicLink(project.source(path)));
    return files;
  }

  private static void rewrite(Path golden, Map<String, String> files) throws IOException {
    for (String path : TestProject.snapshot(Files.createDirectories(golden)).keySet()) {
      Files.delete(golden.resolve(path));
    }
    TestProject target = new TestProject(golden);
    files.forEach((path, text) -> target.file(path, text.getBytes(ISO_8859_1)));
  }
}
