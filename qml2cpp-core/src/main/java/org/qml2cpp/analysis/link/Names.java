package org.qml2cpp.analysis.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.scene.Context;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.syntax.ScriptFile;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;

/** What a name in a script gives: a variable, a property, a context name, a role, or an import. */
final class Names {
  /** One run of a script file; the context is null for a library, which runs once. */
  private record Run(Path file, @Nullable Context context) {}

  /** A script file that is to run, and the object that takes what it declares. */
  record Started(ScriptFile file, Frame frame, Composite exports) {}

  private final Cells cells;
  private final Heap heap;
  private final Trace trace;
  private final Losses losses;
  private final Sharing sharing;
  private final DeclaredObjects declared;
  private final MemberAccess members;
  private final Scenes scenes;
  private final ViewRoutes views;
  private final PageRoutes pages;
  private final List<Consumer<Started>> listeners = new ArrayList<>();
  private final Map<Run, Composite> scripts = new HashMap<>();

  Names(
      Cells cells,
      Heap heap,
      Trace trace,
      Losses losses,
      Sharing sharing,
      DeclaredObjects declared,
      MemberAccess members,
      Scenes scenes,
      ViewRoutes views,
      PageRoutes pages) {
    this.cells = cells;
    this.heap = heap;
    this.trace = trace;
    this.losses = losses;
    this.sharing = sharing;
    this.declared = declared;
    this.members = members;
    this.scenes = scenes;
    this.views = views;
    this.pages = pages;
  }

  void onScript(Consumer<Started> listener) {
    listeners.add(listener);
  }

  Cell read(Script.Name name, Frame frame) {
    Frame.Local local = frame.local(name.text());
    if (local != null) {
      return local.cell();
    }
    Use use = frame.resolve(name);
    if (use != null && use.slot() != null) {

      return heap.of(use.slot());
    }
    if (frame.site != null && frame.site.scene().contextNames.typed().containsKey(name.text())) {
      return declared.contextObject(name.text(), frame.site.scene());
    }
    if (frame.site != null && frame.site.scene().isContextName(name.text())) {
      Value.Provided provided =
          new Value.Provided(frame.site.scene().root.type.unit(), name.text());
      trace.touch(Trace.Action.NAME, provided, "", frame.at(name.offset()));
      return cells.cell(provided);
    }
    if (Character.isUpperCase(name.text().charAt(0))) {
      return imported(name.text(), frame);
    }
    if (frame.site == null || Globals.isGlobal(name.text())) {
      return Cell.NOTHING;
    }
    Position position = frame.at(name.offset());
    Cell value =
        cells.union(
            List.of(
                views.injected(name.text(), frame.site, position),
                pages.ofLoaders(name.text(), frame.site)));
    losses.ifNeverFound(Cell.NOTHING, value, name.text(), position);
    return value;
  }

  void write(Script.Name name, Cell values, Operand operand, Frame frame) {
    Frame.Local local = frame.local(name.text());
    Use use = local == null ? frame.resolve(name) : null;
    if (local != null) {
      local.cell().include(values);
    } else if (use != null && use.slot() != null) {
      members.store(use.slot(), values, frame.at(name.offset()));

    } else {
      read(name, frame)
          .on(
              Value.Derived.class,
              role ->
                  trace.touch(
                      Trace.Action.BARE,
                      role.base(),
                      role.name(),
                      frame.at(name.offset()),
                      List.of(operand),
                      true));
      losses.lose(values, frame.at(name.offset()), "is assigned to a name that nothing declares");
    }
  }

  /** A script or a singleton, by a name such as {@code Util} or {@code Kit.App}. */
  Cell imported(String name, Frame frame) {
    for (Document.Import statement : frame.file.document().imports()) {
      if (statement.qualifier().equals(name)
          && (statement.target().endsWith(".js") || statement.target().endsWith(".mjs"))) {
        return script(
            statement.target(), frame.file.path(), frame, frame.file.at(statement.offset()));
      }
    }
    ObjectType named = frame.file.scope.objectType(name);
    if (named != null && named.isProvided()) {
      return declared.named(named);
    }
    if (!(named instanceof DeclaredType type) || type != type.unit().root()) {
      return named != null
          ? Cell.NOTHING
          : frame
              .file
              .moduleScript(name)
              .filter(ScriptFile::shared)
              .map(file -> exportsOf(file, frame))
              .orElse(Cell.NOTHING);
    }

    return type.unit().isSingleton() && type.unit().isProjectFile()
        ? cells.cell(new Value.Instance(scenes.enterShared(type.unit()).root))
        : Cell.NOTHING;
  }

  /**
   * Runs the scripts that a file imports, which may use context names though nothing calls them.
   */
  void runImports(Frame frame) {
    for (Document.Import statement : frame.file.document().imports()) {
      if (statement.quoted() && !statement.qualifier().isEmpty()) {
        imported(statement.qualifier(), frame);
      }
    }
  }

  Cell script(String url, Path from, Frame importer, Position position) {
    ScriptFile file = importer.file.script(url, from).orElse(null);
    if (file == null) {
      if (importer.site != null) {
        trace.computedUrls.add(
            new Trace.ComputedUrl(
                importer.site.scene(),
                position,
                false,
                "this script cannot be read or parsed, so what it uses of C++ is not checked",
                "mend the path or the script"));
      }
      return Cell.NOTHING;
    }
    return exportsOf(file, importer);
  }

  private Cell exportsOf(ScriptFile file, Frame importer) {
    Frame.Site site = file.shared() || importer.site == null ? null : siteOfFile(importer.site);
    Run run = new Run(file.source().path(), site == null ? null : site.layer().context());
    Composite exports = scripts.get(run);
    if (exports == null) {
      exports = new Composite(cells, false);
      scripts.put(run, exports);
      if (file.shared()) {
        sharing.expose(file.source().path(), exports.elements);
      }
      Started started =
          new Started(file, Frame.ofScript(file.source(), importer.file, site), exports);
      listeners.forEach(listener -> listener.accept(started));
    }
    return cells.cell(exports);
  }

  /** A script sees the ids and the root of the file that imports it, wherever it is called from. */
  private static Frame.Site siteOfFile(Frame.Site site) {
    Context context = site.layer().context();
    DeclaredType declaration = site.layer().declaration();
    for (DeclaredType inner = declaration; inner != null; inner = inner.parent()) {
      if (inner.isComponentBody() && context.parent != null) {
        context = context.parent;
      }
    }
    return new Frame.Site(site.scene(), context.root, new SceneObject.Layer(declaration, context));
  }
}
