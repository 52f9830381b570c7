package org.qml2cpp.analysis.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.syntax.ScriptFile;

/** Makes a routine of each script in one file. */
final class Summariser {
  private final Emitter code = new Emitter();
  private final TestFinder tests = new TestFinder();
  private final Scopes scopes = new Scopes(code);
  private final Lowering lowering;
  private final List<Routine> routines = new ArrayList<>();
  private int objects;

  Summariser(Map<Integer, String> casts) {
    lowering = new Lowering(code, scopes, tests, casts);
  }

  FileSummary summarise(QmlObject root) {
    add(root);
    return summary(Map.of());
  }

  FileSummary summarise(ScriptFile script) {
    scopes.open(script.body(), true);
    scopes.open(script.body(), false);
    script.modules().keySet().forEach(name -> scopes.declare(name, ""));
    script.imports().forEach(statement -> scopes.declare(statement.name(), ""));
    script.body().parts().forEach(lowering::topLevel);
    finish(0, Routine.Kind.SCRIPT, "", 0, code.opaque());
    return summary(scopes.visible());
  }

  private FileSummary summary(Map<String, Integer> topLevel) {
    return new FileSummary(code.registers(), List.copyOf(routines), topLevel, tests.result());
  }

  private void add(QmlObject object) {
    int place = objects++;
    for (Member member : object.members()) {
      if (member instanceof Member.Method method) {
        finish(
            place,
            Routine.Kind.METHOD,
            member.name(),
            member.offset(),
            lowering.method(method.function(), member.offset()));
      } else if (member instanceof Member.Binding binding && !binding.isId()) {
        binding(place, binding);
      } else if (member instanceof Member.Objects children) {
        children.objects().forEach(this::add);
      } else if (member instanceof Member.Component component) {
        add(component.root());
      }
    }
  }

  private void binding(int place, Member.Binding binding) {
    Script script = binding.script();
    if (!ScriptScanner.isHandler(binding.name())) {
      finish(
          place,
          Routine.Kind.BINDING,
          binding.name(),
          binding.offset(),
          lowering.binding(script, binding.offset()));
    } else if (script instanceof Script.Function function) {
      finish(
          place,
          Routine.Kind.HANDLER,
          binding.name(),
          binding.offset(),
          lowering.method(function, binding.offset()));
    } else {
      int function =
          lowering.method(new Script.Function("", List.of(), "", script), binding.offset());
      finish(place, Routine.Kind.BARE_HANDLER, binding.name(), binding.offset(), function);
    }
  }

  private void finish(int place, Routine.Kind kind, String member, int offset, int result) {
    tests.endScript();
    routines.add(new Routine(place, kind, member, offset, code.take(), result));
  }
}
