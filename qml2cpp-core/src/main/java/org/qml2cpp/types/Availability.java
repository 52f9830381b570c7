package org.qml2cpp.types;

/**
 * The versions of Qt that have an export or a re-export of one of Qt's modules. The index writes it
 * after a name: {@code @6.10} for "since 6.10", and {@code @-6.7} for "up to 6.7".
 */
record Availability(Version first, Version last) {
  static final Availability ALWAYS = new Availability(Version.LATEST, Version.LATEST);

  /** The part of a word from its {@code @} on, if it has one. */
  static Availability in(String word) {
    int at = word.indexOf('@');
    if (at < 0) {
      return ALWAYS;
    }
    String[] ends = word.substring(at + 1).split("-", -1);
    return new Availability(Version.parse(ends[0]), Version.parse(ends.length > 1 ? ends[1] : ""));
  }

  /** The word without that part. */
  static String strip(String word) {
    return word.contains("@") ? word.substring(0, word.indexOf('@')) : word;
  }

  boolean includes(Version engine) {
    return !first.isAfter(engine) && (last.major() == Version.ANY || !engine.isAfter(last));
  }

  /** The opposite of {@link #in}. */
  String suffix() {
    String from = first.major() == Version.ANY ? "" : first.toString();
    String to = last.major() == Version.ANY ? "" : "-" + last;
    return from.isEmpty() && to.isEmpty() ? "" : "@" + from + to;
  }
}
