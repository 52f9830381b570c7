package org.qml2cpp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.qml2cpp");

  @Test
  void aStageUsesOnlyThoseBeforeIt() {
    List<String> stages =
        Stream.of(
                ".diagnostic",
                ".io",
                ".syntax",
                ".headers",
                ".types",
                ".model",
                ".analysis.script",
                ".analysis.declared",
                ".analysis.scene",
                ".analysis.link",
                ".analysis.infer",
                ".analysis.check",
                ".analysis",
                ".cpp",
                ".preview",
                ".output",
                ".run",
                "",
                ".cli")
            .map(name -> "org.qml2cpp" + name)
            .toList();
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

  @Test
  void renderingSeesNeitherSyntaxNorAnalysis() {
    noClasses()
        .that()
        .resideInAPackage("org.qml2cpp.cpp")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.qml2cpp.analysis..")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("QmlObject")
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
}
