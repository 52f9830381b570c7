package org.qml2cpp.headers.idioms;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qml2cpp.headers.Outline;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.Declarations;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.values.Frame;
import org.qml2cpp.headers.values.Term;

/**
 * The table of the calls that join C++ to QML. Each row has a folder of that name among the
 * fixtures.
 */
final class Idioms {
  /**
   * One way to join them.
   *
   * @param marksFile false if its functions are so common that they count only in a file which is
   *     read anyway
   */
  record Idiom(
      String name, List<String> functions, boolean marksFile, BiConsumer<Term, Glue> reader) {
    Idiom(String name, String functions, boolean marksFile, BiConsumer<Term, Glue> reader) {
      this(name, List.of(functions.split(" ", -1)), marksFile, reader);
    }
  }

  static final List<Idiom> ALL =
      List.of(
          new Idiom("context-property", "setContextProperty", true, ContextNames::property),
          new Idiom("context-properties", "setContextProperties", true, ContextNames::properties),
          new Idiom("context-object", "setContextObject", true, ContextNames::object),
          new Idiom("global-object", "globalObject", true, ContextNames::global),
          new Idiom(
              "initial-properties",
              "setInitialProperties createWithInitialProperties",
              true,
              ContextNames::initial),
          new Idiom(
              "registered-type",
              "qmlRegisterType qmlRegisterUncreatableType qmlRegisterExtendedType qmlRegisterExtendedUncreatableType qmlRegisterCustomType qmlRegisterTypeNotAvailable",
              true,
              Registrations::type),
          new Idiom(
              "registered-singleton",
              "qmlRegisterSingletonType qmlRegisterSingletonInstance",
              true,
              Registrations::type),
          new Idiom(
              "registered-namespace",
              "qmlRegisterUncreatableMetaObject",
              true,
              Registrations::type),
          new Idiom(
              "registered-module",
              "qmlRegisterModule qmlRegisterModuleImport",
              true,
              Registrations::module),
          new Idiom(
              "controls-style", "setStyle setFallbackStyle qputenv", false, Registrations::style),
          new Idiom(
              "loaded-file",
              "load loadUrl setSource QQmlComponent QQuickView QQuickWidget QQmlApplicationEngine",
              false,
              Loads::file),
          new Idiom("loaded-type", "loadFromModule", true, Loads::type),
          new Idiom("source-model", "setSourceModel", true, Roles::noteSource),
          new Idiom("item-role-names", "setItemRoleNames", true, Roles::noteItemRoleNames),
          new Idiom("object-name", "setObjectName", true, Reaches::objectName),
          new Idiom("found-child", "findChild", true, Reaches::child),
          new Idiom("property-by-name", "property setProperty", false, Reaches::property),
          new Idiom("method-by-name", "invokeMethod", false, Reaches::method),
          new Idiom("connection-by-name", "SIGNAL SLOT", false, Reaches::connection));

  private Idioms() {}

  /** The words by which a source file concerns QML. */
  static List<String> marks() {
    return Stream.concat(
            ALL.stream().filter(Idiom::marksFile).flatMap(idiom -> idiom.functions().stream()),
            Stream.of("roleNames", "rootObject", "rootObjects", "QQmlComponent", "QQuickStyle"))
        .toList();
  }

  static void read(Glue glue) {
    Program program = glue.values.program;
    program.classes.forEach(type -> Elements.read(type, glue));
    Predicate<Outline> hasIdiom =
        program.files.hasAny(ALL.stream().flatMap(idiom -> idiom.functions().stream()).toList());
    for (Declarations file : program.files.first) {
      Outline outline = program.files.outlineOf(file.source);
      if (!outline.isHeader() || outline.namesQml() || hasIdiom.test(outline)) {
        file.bodies.forEach(body -> read(body, glue));
        Loads.noteProgram(file, glue);
      }
    }
  }

  private static void read(Body body, Glue glue) {
    Loads.noteNamedFiles(body, glue);
    for (Idiom idiom : ALL) {
      for (String function : idiom.functions()) {
        if (body.words().contains(function)) {
          Frame frame = glue.values.typing.frameOf(body);
          for (Expr mention : body.routine().mentionsOf(function)) {
            frame
                .at(mention)
                .asCallee()
                .filter(call -> call.function().equals(function))
                .ifPresent(call -> idiom.reader().accept(call, glue));
          }
        }
      }
    }
  }
}
