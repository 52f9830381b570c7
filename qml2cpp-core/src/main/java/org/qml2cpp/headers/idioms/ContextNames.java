package org.qml2cpp.headers.idioms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.values.Contents;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Text;
import org.qml2cpp.headers.values.Trace;
import org.qml2cpp.headers.values.Values;

/** The calls that give QML an object under a name, without an import. */
final class ContextNames {
  private ContextNames() {}

  static void property(Term call, Glue glue) {
    Values values = glue.values;
    // A helper may have the name of Qt's function. The call of that is then inside it.
    if (call.arguments().size() != 2 || values.tracer.isOwnFunction(call)) {
      return;
    }
    Loads.before(call, glue)
        .ifPresent(
            load ->
                values
                    .texts
                    .only(call.arguments().get(0))
                    .ifPresent(
                        name ->
                            Glue.add(
                                glue.lateProperties,
                                name.last(),
                                new Glue.Late(call.position(), load.position()))));
    List<Term> calls =
        Helpers.expand(
            call, each -> values.texts.only(each.arguments().get(0)).isPresent(), values);
    boolean isWhole = calls.equals(List.of(call)) || !Helpers.hasUnseenCallers(call, values);
    for (Term each : calls) {
      Term value = each.arguments().get(1);
      // A call that gives an empty value only takes a name away.
      isWhole &=
          add(
                  each.arguments().get(0),
                  value,
                  Helpers.positionOf(each),
                  glue.contextProperties,
                  glue)
              || Helpers.isUnreachable(each, values)
              || values.origins.of(value).isEmpty();
    }
    glue.computedNames.addAll(isWhole ? List.of() : List.of(call.position()));
  }

  /** False if the name is not constant. */
  private static boolean add(
      Term name, Term value, Position position, Map<String, List<Glue.Given>> into, Glue glue) {
    List<Text> texts = glue.values.texts.of(name);
    texts.stream()
        .filter(Text::isConstant)
        .forEach(text -> Glue.add(into, text.last(), given(value, position, glue)));
    return texts.stream().allMatch(Text::isConstant);
  }

  private static Glue.Given given(Term value, Position position, Glue glue) {
    return new Glue.Given(() -> glue.values.origins.of(value), position);
  }

  static void properties(Term call, Glue glue) {
    Contents contents = glue.values.tracer.contentsOf(call.arguments(), false);
    boolean isWhole = contents.isWhole();
    for (Contents.Entry element : contents.entries()) {
      Trace pairs = glue.values.tracer.trace(List.of(element.value()));
      isWhole &= pairs.unfollowed.isEmpty();
      for (Term leaf : pairs.leaves) {
        Optional<Contents.Entry> pair = Contents.Entry.of(leaf);
        isWhole &=
            pair.isPresent()
                && add(
                    pair.get().key().orElseThrow(),
                    pair.get().value(),
                    pair.get().key().orElseThrow().position(),
                    glue.contextProperties,
                    glue);
      }
    }
    glue.computedNames.addAll(isWhole ? List.of() : List.of(call.position()));
  }

  static void object(Term call, Glue glue) {
    call.arguments().forEach(value -> glue.contextObjects.add(given(value, call.position(), glue)));
  }

  /** Only a QML engine's global object is seen by QML. A plain script engine has one too. */
  static void global(Term call, Glue glue) {
    Type engine =
        Family.pointee(call.receiver().map(glue.values.typing::of).orElse(call.frame().self()));
    Type base =
        engine instanceof Type.Own own
            ? glue.values.program.outsideBaseOf(own.type()).orElse(Type.unknown())
            : engine;
    if (base.name().startsWith("QQml")
        || call.receiver().filter(receiver -> receiver.function().equals("engine")).isPresent()) {
      Stream<Term> holders =
          Stream.concat(
              Stream.of(call),
              call.frame().routine().declaredWith(call.expr()).stream()
                  .flatMap(local -> local.uses.stream())
                  .map(call.frame()::at));
      holders
          .flatMap(holder -> holder.methodCall().stream())
          .filter(setter -> setter.function().equals("setProperty"))
          .forEach(setter -> property(setter, glue));
    }
  }

  static void initial(Term call, Glue glue) {
    for (Contents.Entry entry :
        glue.values
            .tracer
            .contentsOf(call.arguments().stream().limit(1).toList(), true)
            .entries()) {
      entry
          .key()
          .ifPresent(key -> add(key, entry.value(), key.position(), glue.initialProperties, glue));
    }
  }
}
