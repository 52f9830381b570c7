package org.qml2cpp.diagnostic;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Adds up the uses that each gap hides. */
public final class Gaps {
  /** One gap in a report, at its first place. */
  public record Total(
      Reason reason, String name, Path file, int line, int column, int uses, String fix) {}

  private final Map<String, Total> totals = new HashMap<>();

  /** Takes the place of a use, for a gap that has none of its own. */
  public void add(Gap gap, Position use, int uses) {
    Position place = Objects.requireNonNullElse(gap.place(), use);
    add(
        new Total(
            gap.reason(),
            gap.name(),
            place.file().path(),
            place.line(),
            place.column(),
            uses,
            gap.fix()));
  }

  public void add(Total total) {
    totals.merge(total.reason() + " " + total.name(), total, Gaps::sum);
  }

  private static Total sum(Total one, Total other) {
    Total first =
        Comparator.comparing(Total::file)
                    .thenComparingInt(Total::line)
                    .thenComparingInt(Total::column)
                    .compare(one, other)
                <= 0
            ? one
            : other;
    return new Total(
        first.reason(),
        first.name(),
        first.file(),
        first.line(),
        first.column(),
        one.uses() + other.uses(),
        first.fix());
  }

  /** The gap that hides the most uses comes first. */
  public List<Total> largestFirst() {
    return totals.values().stream()
        .sorted(
            Comparator.comparingInt((Total total) -> -total.uses())
                .thenComparing(Total::reason)
                .thenComparing(Total::name))
        .toList();
  }

  public Map<Reason, Integer> byReason() {
    Map<Reason, Integer> counts = new TreeMap<>();
    totals.values().stream()
        .filter(total -> total.uses() > 0)
        .forEach(total -> counts.merge(total.reason(), total.uses(), Integer::sum));
    return counts;
  }
}
