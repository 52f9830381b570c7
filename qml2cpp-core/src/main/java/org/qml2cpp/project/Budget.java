package org.qml2cpp.project;

/** The steps that the build scripts of one project may take. */
final class Budget {
  static final long MAX_STEPS = 3_000_000;

  /** How deep calls, includes and blocks may nest. */
  static final int MAX_DEPTH = 100;

  /** A longer value is unknown. */
  static final int MAX_TEXT = 1_000_000;

  /** Copying or matching this many characters is one step. */
  private static final int CHARACTERS_PER_STEP = 40;

  private long characters;

  void spend(int steps) {
    characters += (long) steps * CHARACTERS_PER_STEP;
  }

  void spendCharacters(int count) {
    characters += count;
  }

  boolean isSpent() {
    return steps() > MAX_STEPS;
  }

  long steps() {
    return characters / CHARACTERS_PER_STEP;
  }
}
