package org.qml2cpp.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.ProjectTest;

class QtIndexTest extends ProjectTest {
  /** A typed reference is made from these facts, so users' code depends on each of them. */
  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void everyReleasedFactStillHolds(int major) throws IOException {
    IndexContents released = IndexContents.of("released-qt" + major + ".index");
    IndexContents bundled = IndexContents.of("qt" + major + ".index");
    assertThat(released.classes).hasSizeGreaterThan(600);
    released.modules.forEach(
        (uri, fields) ->
            assertThat(
                    bundled.fields(uri).stream()
                        .map(field -> field.startsWith("+") ? Availability.strip(field) : field))
                .as(uri)
                .containsAll(fields));
    List<String> changed = new ArrayList<>();
    released.classes.forEach(
        (name, facts) -> {
          assertThat(bundled.classes.get(name).exportedAs()).startsWith(facts.exportedAs());
          assertThat(bundled.ancestry(name)).containsSubsequence(released.ancestry(name));
          for (String layer : released.ancestry(name)) {
            for (ClassFacts.Fact member : membersOf(released, layer)) {
              List<String> before = seenAs(released, name, member.name());
              if (!seenAs(bundled, name, member.name()).containsAll(before)) {
                changed.add(name + "." + member.name());
              }
            }
          }
        });
    assertThat(changed).isEmpty();
  }

  private static List<ClassFacts.Fact> membersOf(IndexContents index, String className) {
    return index.classes.containsKey(className)
        ? index.classes.get(className).members()
        : List.of();
  }

  /** What a name offers on a class. As in C++, the nearest class that has it hides the others. */
  private static List<String> seenAs(IndexContents index, String className, String name) {
    List<String> offers = new ArrayList<>();
    for (String layer : index.ancestry(className)) {
      for (ClassFacts.Fact fact : membersOf(index, layer)) {
        if (fact.name().equals(name)) {
          offers.add(fact.type() + IndexContents.types(fact));
          offers.add(fact.kind() == ClassFacts.Kind.WRITABLE ? "set" : "");
        }
      }
      if (!offers.isEmpty()) {
        break;
      }
    }
    offers.removeIf(String::isEmpty);
    return offers;
  }

  @ParameterizedTest
  @CsvSource({
    "QtQuick, Rectangle, topLeftRadius, double",
    "QtQuick.Effects, MultiEffect, blur, double",
    "QtCore, Settings, location, QUrl",
    "QtMultimedia, MediaPlayer, source, QUrl",
    "QtMultimedia 5.15, Audio, autoPlay, bool",
    "Qt5Compat.GraphicalEffects, FastBlur, radius, double",
    "QtCharts, BarSeries, labelsAngle, double",
    "QtGraphs, BarSeries, barDelegate, QQmlComponent*",
    "QtLocation, Map, zoomLevel, double",
    "QtQuick3D, Model, source, QUrl",
    "QtQuick.Layouts, FlexboxLayout, rowGap, double",
    "QtQuick, DelegateChooser, role, QString",
    "QtQml.Models, StringSorter, roleName, QString"
  })
  void aTypeOfAnyOfQtsModulesIsKnown(String module, String type, String property, String cpp) {
    String qml =
        "import QtQuick; import %s; Item { property alias a: it.%s; %s { id: it } }"
            .formatted(module, property, type);
    assertThat(page("properties", qml)).containsExactly(cpp + " a");
    assertThat(project.problems()).isEmpty();
  }

  @Test
  void classesOfOneNameInTwoModulesStayApart() {
    project.qml(
        "Page.qml",
        "import QtQuick; import QtCharts; Item { property alias a: it.barDelegate; BarSeries { id: it } }");
    assertThat(project.problems()).singleElement().asString().endsWith("[unresolved-alias]");
  }
}
