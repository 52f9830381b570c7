package org.qml2cpp.analysis.link;

import java.util.Map;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.ScriptFile;

/** Runs a JavaScript file, and joins its variables to its imports and exports. */
final class ScriptFiles {
  /** The budget of steps for each character of a script. */
  private static final int STEPS_PER_CHARACTER = 500;

  private final Cells cells;
  private final DeclaredObjects declared;
  private final MemberAccess members;
  private final Names names;
  private final Interpreter interpreter;

  ScriptFiles(
      Cells cells,
      DeclaredObjects declared,
      MemberAccess members,
      Names names,
      Interpreter interpreter) {
    this.cells = cells;
    this.declared = declared;
    this.members = members;
    this.names = names;
    this.interpreter = interpreter;
  }

  void run(Names.Started started) {
    ScriptFile file = started.file();
    Frame outer = started.frame();
    Composite exports = started.exports();
    cells.worklist.allow((long) STEPS_PER_CHARACTER * file.source().text().length());
    Map<String, Frame.Local> locals = interpreter.localsOf(file.body(), true);
    locals.putAll(interpreter.localsOf(file.body(), false));
    file.modules()
        .forEach(
            (qualifier, uri) ->
                locals.put(qualifier, new Frame.Local(declared.module(uri, outer.file), "")));
    for (ScriptFile.Import statement : file.imports()) {
      Position position = outer.at(statement.offset());
      Cell other = names.script(statement.url(), file.source().path(), outer, position);
      Cell value =
          statement.member() == null ? other : members.read(other, statement.member(), position);
      if (statement.name().equals("*")) {
        other.on(Composite.class, all -> exports.unkeyed.include(all.elements));
      }
      Cell local = cells.cell();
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
    file.body().parts().forEach(part -> interpreter.evaluate(part, frame, false));
  }
}
