package org.qml2cpp.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesInStringsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      a.dat      ¦ source: "a.dat"           ¦ true
      a.dat      ¦ source: 'qrc:a.dat?v=1'   ¦ true
      a.dat      ¦ source: `${dir}/a.dat#2`  ¦ true
      it's a.dat ¦ source: "x/it's a.dat"    ¦ true
      app        ¦ run("bin/app")            ¦ true
      app        ¦ x: on ? 1 :app?2:3        ¦ false
      a.dat      ¦ source: "data.dat"        ¦ false
      a.dat      ¦ source: "a.dat/b"         ¦ false
      a.dat      ¦ source: "a.dat            ¦ false
      """)
  void aNameCountsWhereItEndsAString(String name, String text, boolean isNamed) {
    NamesInStrings names = new NamesInStrings(List.of(name));
    names.search(text);
    assertThat(names.missing().isEmpty()).isEqualTo(isNamed);
  }

  @Test
  void theWorkDoesNotGrowWithTheNumberOfNames() {
    assertThat(lookupsAmong(5000)).isEqualTo(lookupsAmong(5)).isEqualTo(100);
  }

  private static long lookupsAmong(int count) {
    NamesInStrings names =
        new NamesInStrings(IntStream.range(0, count).mapToObj("%04d.dat"::formatted).toList());
    names.search("source: 'data/0003.dat'\n".repeat(100));
    assertThat(names.missing()).hasSize(count - 1);
    return names.lookups();
  }
}
