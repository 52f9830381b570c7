package org.qml2cpp.cpp;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;

/**
 * Tells of generated names that Windows or macOS has taken. Unlike {@link ReservedNames} these are
 * never changed, since programs for other platforms use them already.
 */
final class PlatformNames {
  /** The sections of a list that tools/list-platform-names makes. */
  private static final List<Set<String>> LISTED = Resources.sections("platform-names.txt");

  private static final Set<String> MACROS = LISTED.get(0);
  private static final Set<String> GLOBALS = LISTED.get(1);
  private static final Set<String> WINDOWS_HEADERS = LISTED.get(2);
  private static final Set<String> MACOS_HEADERS = LISTED.get(3);

  private final Position position;
  private final Diagnostics diagnostics;

  PlatformNames(Position position, Diagnostics diagnostics) {
    this.position = position;
    this.diagnostics = diagnostics;
  }

  /** Whether a header, by its path in an include directory, hides one of the system's. */
  static boolean hidesSystemHeader(String pathWithoutExtension) {
    String name = pathWithoutExtension.toLowerCase(Locale.ROOT);
    return WINDOWS_HEADERS.contains(name) || MACOS_HEADERS.contains(name);
  }

  /** Takes the fix as a format for another name. */
  void checkClass(CppClass type, String fix) {
    String rename = fix.formatted(type.name() + "Qml");
    if (isTaken(type.name(), type.namespace().isEmpty())) {
      note("the class " + type.name() + " collides with <windows.h>", rename);
    } else if (WINDOWS_HEADERS.contains(type.path().toLowerCase(Locale.ROOT))) {
      note(type.header() + " hides a header of Windows, which MSVC needs", rename);
    }
    String[] namespaces = type.namespace().split("::", 0);
    for (int i = 0; i < namespaces.length; i++) {
      if (isTaken(namespaces[i], i == 0)) {
        note(
            "the namespace " + namespaces[i] + " collides with <windows.h>",
            "rename its directory, or set directoryNamespaces to false");
      }
    }
  }

  void checkMembers(Collection<String> names, String fix) {
    for (String name : names) {
      if (MACROS.contains(name)) {
        note("the name " + name + " is a macro in <windows.h>", fix.formatted(name + "_"));
      }
    }
  }

  private static boolean isTaken(String name, boolean global) {
    return MACROS.contains(name) || (global && GLOBALS.contains(name));
  }

  private void note(String message, String fix) {
    diagnostics.report(Code.PLATFORM_NAME, position, message, "to build for Windows, " + fix);
  }
}
