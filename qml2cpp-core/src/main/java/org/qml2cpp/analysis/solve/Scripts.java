package org.qml2cpp.analysis.solve;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.summary.FileSummary;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.ScriptFile;
import org.qml2cpp.types.QmlFile;

/** The JavaScript files that the project imports. Each is analysed once, for all its importers. */
final class Scripts {
  /** One file, and the object that its importers see. */
  record Script(ScriptFile file, Frame frame, Context context, Composite exports) {}

  private final Cells cells;
  private final Contexts contexts;
  private final Map<Path, Script> known = new HashMap<>();
  private final Deque<Script> fresh = new ArrayDeque<>();
  private final Set<Solution.Unread> unread = new LinkedHashSet<>();

  Scripts(Cells cells, Contexts contexts) {
    this.cells = cells;
    this.contexts = contexts;
  }

  /** What an import gives; takes the context of the importing file or script. */
  Cell imported(String url, Position position, QmlFile importer, Context context) {
    Optional<ScriptFile> file = importer.script(url, position.file().path());
    if (file.isEmpty()) {
      unread.add(new Solution.Unread(position, true));
    }
    return file.map(found -> exportsOf(found, importer, context)).orElse(cells.unknown);
  }

  Cell exportsOf(ScriptFile file, QmlFile importer, Context context) {
    Script script = known.get(file.source().path());
    if (script == null) {
      script =
          new Script(
              file,
              new Frame(file.source(), FileSummary.of(file)),
              contexts.withoutObjects(),
              cells.composite(false));
      known.put(file.source().path(), script);
      fresh.add(script);
    }
    List<QmlFile> importers = script.frame().importers;
    if (importers.isEmpty() || importers.get(importers.size() - 1) != importer) {
      importers.add(importer);
    }
    script
        .context()
        .placements
        .add(file.shared() ? new Context.Top() : new Context.Inside(context));
    return cells.of(script.exports());
  }

  /** A script that has been imported, and not yet taken in. */
  Optional<Script> next() {
    return Optional.ofNullable(fresh.poll());
  }

  List<Solution.Unread> unread() {
    return List.copyOf(unread);
  }
}
