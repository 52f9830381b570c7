package org.qml2cpp.analysis.link;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private final Flow flow;
  private final Map<Run, Composite> scripts = new HashMap<>();

  Names(Flow flow) {
    this.flow = flow;
  }

  Cell read(Script.Name name, Frame frame) {
    Frame.Local local = frame.local(name.text());
    if (local != null) {
      return local.cell();
    }
    Use use = frame.resolve(name);
    if (use != null && use.slot() != null) {
      flow.typed.read(use.slot(), frame.at(name.offset()));
      return flow.heap.of(use.slot());
    }
    if (frame.site != null && frame.site.scene().contextNames.typed().containsKey(name.text())) {
      return flow.typed.contextObject(name.text(), frame.site.scene());
    }
    if (frame.site != null && frame.site.scene().isContextName(name.text())) {
      Value.Provided provided =
          new Value.Provided(frame.site.scene().root.type.unit(), name.text());
      flow.trace.touch(Trace.Action.NAME, provided, "", frame.at(name.offset()));
      return flow.cell(provided);
    }
    if (Character.isUpperCase(name.text().charAt(0))) {
      return imported(name.text(), frame);
    }
    if (frame.site == null || Globals.isGlobal(name.text())) {
      return Cell.NOTHING;
    }
    Position position = frame.at(name.offset());
    Cell value =
        flow.union(
            List.of(
                flow.views.injected(name.text(), frame.site, position),
                flow.pages.ofLoaders(name.text(), frame.site)));
    flow.losses.ifNeverFound(Cell.NOTHING, value, name.text(), position);
    return value;
  }

  void write(Script.Name name, Cell values, Operand operand, Frame frame) {
    Frame.Local local = frame.local(name.text());
    Use use = local == null ? frame.resolve(name) : null;
    if (local != null) {
      local.cell().include(values);
    } else if (use != null && use.slot() != null) {
      flow.heap.store(use.slot(), values, frame.at(name.offset()));
      flow.typed.write(use.slot(), operand, frame.at(name.offset()));
    } else {
      read(name, frame)
          .on(
              Value.Derived.class,
              role ->
                  flow.trace.touch(
                      Trace.Action.BARE,
                      role.base(),
                      role.name(),
                      frame.at(name.offset()),
                      List.of(operand),
                      true));
      flow.losses.lose(
          values, frame.at(name.offset()), "is assigned to a name that nothing declares");
    }
  }

  /** A script or a singleton, by a name such as {@code Util} or {@code Kit.App}. */
  Cell imported(String name, Frame frame) {
    for (Document.Import statement : frame.file.document().imports()) {
      if (statement.qualifier().equals(name) && statement.target().matches(".*\\.m?js")) {
        return script(
            statement.target(), frame.file.path(), frame, frame.file.at(statement.offset()));
      }
    }
    ObjectType named = frame.file.scope.objectType(name);
    if (named != null && named.isProvided()) {
      return flow.typed.named(named);
    }
    if (!(named instanceof DeclaredType type) || type != type.unit().root()) {
      return named != null
          ? Cell.NOTHING
          : frame.file.moduleScript(name).map(file -> exportsOf(file, frame)).orElse(Cell.NOTHING);
    }

    return type.unit().isSingleton() && type.unit().isProjectFile()
        ? flow.cell(new Value.Instance(flow.enterShared(type.unit()).root))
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

  private Cell script(String url, Path from, Frame importer, Position position) {
    ScriptFile file = importer.file.script(url, from).orElse(null);
    if (file == null) {
      if (importer.site != null) {
        flow.trace.computedUrls.add(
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
      exports = new Composite(flow, false);
      scripts.put(run, exports);
      if (file.shared()) {
        flow.sharing.expose(file.source().path(), exports.elements);
      }
      run(file, Frame.ofScript(file.source(), importer.file, site), exports);
    }
    return flow.cell(exports);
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

  private void run(ScriptFile file, Frame outer, Composite exports) {
    Map<String, Frame.Local> locals = flow.interpreter.localsOf(file.body(), true);
    locals.putAll(flow.interpreter.localsOf(file.body(), false));
    file.modules()
        .forEach(
            (qualifier, uri) ->
                locals.put(qualifier, new Frame.Local(flow.typed.module(uri, outer.file), "")));
    for (ScriptFile.Import statement : file.imports()) {
      Position position = outer.at(statement.offset());
      Cell other = script(statement.url(), file.source().path(), outer, position);
      Cell value =
          statement.member() == null
              ? other
              : flow.members.read(other, statement.member(), position);
      if (statement.name().equals("*")) {
        other.on(Composite.class, all -> exports.unkeyed.include(all.elements));
      }
      Cell local = flow.cell();
      local.include(value);
      locals.put(statement.name(), new Frame.Local(local, ""));
    }
    locals.forEach(
        (name, local) -> {
          exports.field(name).include(local.cell());
          local.cell().include(exports.field(name));
        });
    file.exports().forEach((name, local) -> exports.field(name).include(exports.field(local)));
    Frame frame = outer.inBlock(locals);
    file.body().parts().forEach(part -> flow.interpreter.evaluate(part, frame, false));
  }
}
