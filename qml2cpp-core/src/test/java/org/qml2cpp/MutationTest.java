package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages the project's own QML and C++ at random. {@code -Dmutations=100000} is the full run. */
class MutationTest extends ProjectTest {
  private static final int PER_RUN = 50;
  private static final Pattern TOKEN = Pattern.compile("\\w+|\"[^\"\n]*\"|\\S");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyMutantGivesOutputOrADiagnostic(boolean inModule) {
    Map<String, String> originals =
        new TreeMap<>(TestProject.snapshot(Path.of(inModule ? "../src/it/declared" : "../src/it")));
    originals
        .keySet()
        .removeIf(
            path ->
                !path.endsWith(".qml")
                    || path.matches(
                        "(declared|creator|drift-declared|drift-family|lint|transfers)/.*"));
    if (inModule) {
      project.request().module("Acme.Todo").contextTypes(Map.of("user", "Account"));
    }
    originals.forEach(
        (path, text) ->
            project.file(
                "src/main/qml/" + Path.of(path).getFileName(),
                text.getBytes(StandardCharsets.ISO_8859_1)));
    List<String> texts = List.copyOf(originals.values());
    project.request().scaffold(false).includes(List.of("M?.qml", "M??.qml"));
    Random random = new Random(1);
    int generated = 0;
    long slowest = 0;
    for (int done = 0; done < Integer.getInteger("mutations", 2000) / 2; done += PER_RUN) {
      for (int i = 0; i < PER_RUN; i++) {
        project.file(
            "src/main/qml/M" + i + ".qml",
            mutate(texts, random).getBytes(StandardCharsets.ISO_8859_1));
      }
      long start = System.nanoTime();
      Result result = project.generate();
      slowest = done == 0 ? 0 : Math.max(slowest, System.nanoTime() - start);
      assertThat(result.documents()).isEqualTo(PER_RUN + (inModule ? originals.size() : 0));
      assertThat(result.messages())
          .allMatch(
              message -> message.line() > 0 && message.column() > 0 && !message.text().isBlank());
      generated +=
          PER_RUN
              - (int)
                  result.messages().stream()
                      .filter(Result.Message::isError)
                      .map(Result.Message::file)
                      .distinct()
                      .count();
    }
    assertThat(generated).as("mutants without an error of their own").isPositive();
    System.out.println(
        generated
            + " mutants had no error; the slowest run of "
            + PER_RUN
            + " took "
            + slowest / 1_000_000
            + " ms");
  }

  /** A run reads some copies of the C++, each damaged in its own way. */
  @Test
  void noDamageToCppStopsLint() {
    Map<String, String> originals = TestProject.snapshot(Path.of("../src/it/lint/app"));
    List<String> texts = List.of(originals.get("player.h") + originals.get("main.cpp"));
    project.file("Main.qml", originals.get("Main.qml"));
    Random random = new Random(1);
    int checked = 0;
    for (int done = 0; done < Integer.getInteger("mutations", 2000); done += 25) {
      for (int i = 0; i < 25; i++) {
        project.file("part" + i + "/app.h", mutate(List.of(mutate(texts, random)), random));
      }
      Result result = Qml2Cpp.lint(project.request().build());
      assertThat(result.messages())
          .allMatch(message -> message.line() > 0 && !message.text().isBlank());
      checked += result.checkedUses();
    }
    assertThat(checked).isPositive();
  }

  /** Mostly swaps words, which keeps the syntax and so reaches the later stages. */
  static String mutate(List<String> texts, Random random) {
    StringBuilder text = new StringBuilder(texts.get(random.nextInt(texts.size())));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      MatchResult target = token(text.toString(), random);
      String donor = texts.get(random.nextInt(texts.size()));
      String replacement =
          switch (random.nextInt(10)) {
            case 0 -> "";
            case 1 -> String.valueOf((char) random.nextInt(256));
            case 2 -> token(donor, random).group() + " " + target.group();
            case 3 ->
                target.group()
                    + "\n"
                    + donor
                        .lines()
                        .skip(random.nextLong(donor.lines().count()))
                        .findFirst()
                        .orElse("")
                    + "\n";
            default ->
                Stream.generate(
                        () -> token(random.nextBoolean() ? donor : text.toString(), random).group())
                    .limit(20)
                    .filter(
                        word ->
                            Character.getType(word.charAt(0))
                                == Character.getType(target.group().charAt(0)))
                    .findFirst()
                    .orElse("x");
          };
      text.replace(target.start(), target.end(), replacement);
    }
    return text.toString();
  }

  private static MatchResult token(String text, Random random) {
    Matcher matcher = TOKEN.matcher(text);
    int from = text.lastIndexOf(' ', random.nextInt(text.length())) + 1;
    assertThat(matcher.find(from) || matcher.find(0)).isTrue();
    return matcher.toMatchResult();
  }
}
