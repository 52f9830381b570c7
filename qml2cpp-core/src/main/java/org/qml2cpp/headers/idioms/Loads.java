package org.qml2cpp.headers.idioms;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.Declarations;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.Routine;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Text;
import org.qml2cpp.headers.values.Values;

/** Which QML files the C++ names and loads, and which of its files are programs. */
final class Loads {
  private static final String ENDING = ".qml";
  private static final List<String> MAINS =
      List.of("QTEST_MAIN", "QTEST_GUILESS_MAIN", "QUICK_TEST_MAIN", "QUICK_TEST_MAIN_WITH_SETUP");

  private static final List<String> LOADING = List.of("load", "loadFromModule", "setSource");

  private Loads() {}

  static void noteNamedFiles(Body body, Glue glue) {
    body.words().stream()
        .filter(word -> word.endsWith(ENDING))
        .forEach(url -> name(url, body.file(), glue));
  }

  static void noteProgram(Declarations file, Glue glue) {
    if (file.bodies.stream().anyMatch(body -> body.name.is("main"))
        || glue.values.program.files.outlineOf(file.source).hasAny(MAINS)) {
      glue.programs.add(file.source.path());
    }
  }

  private static String name(String url, SourceFile in, Glue glue) {
    String name = url.substring(Math.max(url.lastIndexOf('/'), url.lastIndexOf(':')) + 1);
    glue.named.computeIfAbsent(name, key -> new HashSet<>()).add(in.path());
    return name;
  }

  static void file(Term call, Glue glue) {
    Body body = call.frame().routine().body;
    List<String> literals = body.words().stream().filter(word -> word.endsWith(ENDING)).toList();
    if (call.function().startsWith("QQml")
        || call.function().startsWith("QQuick")
        || !literals.isEmpty()
        || isOnQmlObject(call, glue)) {
      List<String> urls =
          urlsOf(call, glue.values).stream()
              .map(Text::last)
              .filter(url -> url.endsWith(ENDING))
              .toList();
      // A function such as SailfishApp::pathTo may make the URL.
      (urls.isEmpty() && literals.size() == 1 ? literals : urls)
          .forEach(url -> glue.loaded.add(name(url, body.file(), glue)));
    }
  }

  private static boolean isOnQmlObject(Term call, Glue glue) {
    return call.receiver()
        .map(glue.values.typing::of)
        .map(Family::pointee)
        .filter(type -> type.name().startsWith("QQml") || type.name().startsWith("QQuick"))
        .isPresent();
  }

  /**
   * The call that has loaded QML into the same engine or view, earlier in the function of another
   * call.
   */
  static Optional<Term> before(Term call, Glue glue) {
    Routine routine = call.frame().routine();
    return LOADING.stream()
        .flatMap(function -> routine.mentionsOf(function).stream())
        .map(call.frame()::at)
        .flatMap(mention -> mention.asCallee().stream())
        .filter(
            load ->
                load.frame().routine() == routine
                    && load.position().offset() < call.position().offset()
                    && isOnQmlObject(load, glue)
                    && holderOf(load).equals(holderOf(call)))
        .findFirst();
  }

  /**
   * The name of the variable that has the engine or the view, as in {@code
   * engine.rootContext()->f()}.
   */
  private static String holderOf(Term term) {
    if (term.expr() instanceof Expr.Variable variable) {
      return variable
          .local()
          .first()
          .map(term::with)
          .filter(first -> first.function().matches("rootContext|engine"))
          .filter(first -> first.position().offset() < term.position().offset())
          .map(Loads::holderOf)
          .orElse(variable.local().name);
    }
    return term.expr() instanceof Expr.Name name
        ? name.name().path()
        : term.receiver().map(Loads::holderOf).orElse("");
  }

  /** What its arguments may be as texts. */
  static List<Text> urlsOf(Term call, Values values) {
    return call.arguments().stream()
        .filter(
            argument ->
                !(values.typing.of(argument) instanceof Type.Pointer pointer) || pointer.is("char"))
        .flatMap(argument -> values.texts.of(argument).stream())
        .toList();
  }

  static void type(Term call, Glue glue) {
    call.arguments().stream()
        .skip(1)
        .limit(1)
        .flatMap(type -> glue.values.texts.of(type).stream())
        .filter(Text::isConstant)
        .forEach(type -> glue.loaded.add(name(type.last() + ENDING, call.position().file(), glue)));
  }
}
