package org.qml2cpp.syntax;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.SourceFile;

/**
 * A parsed {@code .js} or {@code .mjs} file.
 *
 * @param shared whether it runs once for the engine, apart from any QML context
 * @param modules the URI of each QML module that it imports, by its qualifier
 * @param exports the local name behind each name that is exported under another
 */
public record ScriptFile(
    SourceFile source,
    boolean shared,
    List<Import> imports,
    Map<String, String> modules,
    Map<String, String> exports,
    Script.Block body) {
  /**
   * One name that it takes from another script.
   *
   * @param member what the other script calls it, or null for the whole script
   */
  public record Import(int offset, String url, @Nullable String member, String name) {}
}
