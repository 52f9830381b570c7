package org.qml2cpp.diagnostic;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The verdict on each use. One that several wrappers reach counts once, with its worst. */
public final class Ledger {
  /** Where a use stands. */
  public record Place(Path file, int line, int column) implements Comparable<Place> {
    public static Place of(Position position) {
      return new Place(position.file().path(), position.line(), position.column());
    }

    // The first call of a record's own equals or hashCode is slow in a JVM that has just started.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place place && compareTo(place) == 0;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * file.hashCode() + line) + column;
    }

    @Override
    public int compareTo(Place other) {
      int order = file.compareTo(other.file);
      return order != 0
          ? order
          : line != other.line
              ? Integer.compare(line, other.line)
              : Integer.compare(column, other.column);
    }
  }

  private final Map<Place, Verdict> verdicts = new HashMap<>();

  /** The QML files whose context names some wrapper provides. */
  public final Set<Path> covered = new TreeSet<>();

  public void add(Position position, Verdict verdict) {
    add(Place.of(position), verdict);
  }

  public void add(Place place, Verdict verdict) {
    verdicts.merge(place, verdict, (first, second) -> first.compareTo(second) > 0 ? first : second);
  }

  public void addAll(Ledger other) {
    other.verdicts.forEach(this::add);
    covered.addAll(other.covered);
  }

  /** In the order of their places. */
  public Map<Place, Verdict> verdicts() {
    return new TreeMap<>(verdicts);
  }

  public int count(Verdict verdict) {
    return Collections.frequency(verdicts.values(), verdict);
  }
}
