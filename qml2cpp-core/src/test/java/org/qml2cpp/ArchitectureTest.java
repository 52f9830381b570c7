package org.qml2cpp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.io.Disk;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.qml2cpp");

  @Test
  void aPackageUsesOnlyThoseAboveItInTheManual() throws IOException {
    String page = Files.readString(Path.of("../docs/architecture.md"));
    String table =
        page.substring(
            page.indexOf("| package in"), page.indexOf("\n\n", page.indexOf("| package in")));
    List<String> stages =
        Pattern.compile("(?m)^\\| (?:`([a-z.]+)`|root) \\|")
            .matcher(table)
            .results()
            .map(row -> row.group(1) == null ? "org.qml2cpp" : "org.qml2cpp." + row.group(1))
            .toList();
    assertThat(CLASSES.stream().map(JavaClass::getPackageName)).hasSameElementsAs(stages);
    for (int i = 0; i < stages.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(stages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(stages.subList(i + 1, stages.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "org.antlr.., org.qml2cpp.[syntax|headers]",
    "freemarker.., org.qml2cpp.cpp",
    "picocli.., org.qml2cpp.cli"
  })
  void aLibraryStaysInOnePackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  /** Or the cache could not tell that what they looked at has changed. */
  @Test
  void whatFindsOrAnalysesInputsSeesTheDiskOnlyThroughTheView() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..syntax",
            "..project",
            "..headers..",
            "..types",
            "..analysis..",
            "..symbols",
            "..rules",
            "..lint")
        .or()
        .haveNameMatching(
            ".*\\.run\\.(BuildFiles|CppSources|Freshness|LintCheck|LintSources|ModuleFolders|ProjectCheck|SourceTree|Translation|UserMethods|WholeCheck)")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Files.class, File.class, Disk.class)
        .check(CLASSES);
  }

  @Test
  void renderingSeesNeitherSyntaxNorAnalysis() {
    noClasses()
        .that()
        .resideInAPackage("org.qml2cpp.cpp")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.qml2cpp.analysis..", "org.qml2cpp.syntax")
        .check(CLASSES);
  }

  @Test
  void theCommandLineUsesThePublicApiAlone() {
    noClasses()
        .that()
        .resideInAPackage("org.qml2cpp.cli")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.qml2cpp\\.(?!cli\\.)[a-z]+\\..*")
        .check(CLASSES);
  }

  @Test
  void nothingOnThePathOfLintOrOfDeclaredTypesUsesTheScene() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..symbols", "..summary", "..solve", "..rules", "..lint", "..declared", "..flow")
        .or()
        .haveNameMatching(".*\\.run\\.(Lint|WholeCheck)")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..scene", "..link", "..infer", "..check")
        .check(CLASSES);
  }

  /** The classes that are wired to one another for good, as the parts of a shared owner do. */
  private static List<String> holdingEachOther(Stream<JavaClass> classes) {
    return classes
        .flatMap(
            owner ->
                owner.getFields().stream()
                    .map(field -> field.getRawType())
                    .filter(
                        part ->
                            !part.equals(owner)
                                && part.getFields().stream()
                                    .anyMatch(
                                        field ->
                                            field.getRawType().equals(owner)
                                                && field
                                                    .getModifiers()
                                                    .contains(JavaModifier.FINAL)))
                    .map(part -> owner.getSimpleName() + " holds " + part.getSimpleName()))
        .toList();
  }

  @Test
  void noPartOfTheAnalysisHoldsItsOwner() {
    Pattern analysis = Pattern.compile("org\\.qml2cpp\\.(analysis.*|symbols|rules|lint)");
    assertThat(
            holdingEachOther(
                CLASSES.stream().filter(type -> analysis.matcher(type.getPackageName()).matches())))
        .isEmpty();
    assertThat(
            holdingEachOther(
                new ClassFileImporter().importClasses(Owner.class, Part.class).stream()))
        .contains("Owner holds Part");
  }

  private record Owner(Part part) {}

  private record Part(Owner owner) {}
}
