package org.qml2cpp.types;

/** The version of an import, an export or Qt; a part that is not given is {@link #ANY}. */
record Version(int major, int minor) {
  static final int ANY = -1;
  static final Version LATEST = new Version(ANY, ANY);

  /** Reads "2.15" or "6"; anything else is the latest version. */
  static Version parse(String text) {
    int dot = text.indexOf('.');
    int major = number(dot < 0 ? text : text.substring(0, dot));
    return major == ANY
        ? LATEST
        : new Version(major, dot < 0 ? ANY : number(text.substring(dot + 1)));
  }

  private static int number(String digits) {
    boolean valid = !digits.isEmpty() && digits.length() < 9;
    for (int i = 0; i < digits.length(); i++) {
      valid &= digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
    }
    return valid ? Integer.parseInt(digits) : ANY;
  }

  /** Whether an import of this version sees a type that was exported in the other. */
  boolean sees(Version export) {
    return major == ANY
        || export.major == ANY
        || (major == export.major && (minor == ANY || export.minor <= minor));
  }

  boolean isQt6() {
    return major >= 6;
  }

  /** Whether it is given, and numbered as the modules of Qt 5 were. */
  boolean isBeforeQt6() {
    return major != ANY && !isQt6();
  }

  boolean isAfter(Version other) {
    return major > other.major || (major == other.major && minor > other.minor);
  }

  @Override
  public String toString() {
    return major + "." + minor;
  }
}
