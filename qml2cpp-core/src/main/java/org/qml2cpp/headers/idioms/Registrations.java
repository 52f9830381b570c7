package org.qml2cpp.headers.idioms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.Routine;
import org.qml2cpp.headers.values.Origin;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Text;
import org.qml2cpp.headers.values.Values;

/**
 * {@code qmlRegisterType} and its like. All take a URI, two numbers and a name, after at most one
 * other argument.
 */
final class Registrations {
  private static final int NAME_AFTER_URI = 3;

  private Registrations() {}

  static void module(Term call, Glue glue) {
    glue.hasModuleImports |= call.function().endsWith("Import");
    call.arguments().stream()
        .limit(1)
        .flatMap(uri -> glue.values.texts.of(uri).stream())
        .filter(Text::isConstant)
        .forEach(uri -> glue.modules.add(uri.last()));
  }

  /** {@code QQuickStyle::setStyle}, or the environment variable that does the same. */
  static void style(Term call, Glue glue) {
    List<Term> arguments = call.arguments();
    boolean isStyle =
        call.function().equals("qputenv")
            ? arguments.size() == 2
                && glue.values
                    .texts
                    .only(arguments.get(0))
                    .filter(name -> name.last().equals("QT_QUICK_CONTROLS_STYLE"))
                    .isPresent()
            : arguments.size() == 1 && call.receiver().isEmpty();
    if (isStyle) {
      glue.values.texts.of(arguments.get(arguments.size() - 1)).stream()
          .filter(Text::isConstant)
          .forEach(style -> glue.styles.add(style.last()));
    }
  }

  static void type(Term call, Glue glue) {
    Values values = glue.values;
    int uri = call.function().endsWith("MetaObject") || isByUrl(call, values) ? 1 : 0;
    if (call.arguments().size() <= uri + NAME_AFTER_URI) {
      return;
    }
    Predicate<Term> isSettled =
        each ->
            values.texts.only(each.arguments().get(uri + NAME_AFTER_URI)).isPresent()
                && templateArguments(each, values).stream()
                    .noneMatch(Type.Unknown.class::isInstance);
    for (Term each : Helpers.expand(call, isSettled, values)) {
      for (Text name : values.texts.of(each.arguments().get(uri + NAME_AFTER_URI))) {
        if (name.isConstant()) {
          add(each, uri, name.last(), glue);
        } else if (!Helpers.isUnreachable(each, values)) {
          glue.computedNames.add(call.position());
        }
      }
    }
  }

  /** A singleton of a script has five arguments too, but a number as its second. */
  private static boolean isByUrl(Term call, Values values) {
    List<Term> arguments = call.arguments();
    return ((Expr.Call) call.expr()).function().arguments().isEmpty()
        && arguments.size() == 5
        && Set.of("qmlRegisterType", "qmlRegisterSingletonType").contains(call.function())
        && (call.function().equals("qmlRegisterType")
            || values.typing.of(arguments.get(0)).is("QUrl")
            || values.texts.only(arguments.get(4)).isPresent());
  }

  private static List<Type> templateArguments(Term call, Values values) {
    return ((Expr.Call) call.expr())
        .function().arguments().stream()
            .map(argument -> values.typing.resolve(argument, call.frame()))
            .toList();
  }

  private static void add(Term call, int uri, String name, Glue glue) {
    Values values = glue.values;
    String function = call.function();
    List<Type> written = templateArguments(call, values);
    boolean isByUrl = uri == 1 && !function.endsWith("MetaObject");
    Optional<Type> extension =
        function.contains("Extended") && written.size() > 1
            ? Optional.of(written.get(1))
            : Optional.empty();
    Glue.Kind kind =
        function.contains("Singleton")
            ? Glue.Kind.SINGLETON
            : function.contains("Uncreatable") ? Glue.Kind.UNCREATABLE : Glue.Kind.CREATABLE;
    List<Type> types =
        isByUrl
            ? List.of()
            : typesOf(call, name, written.isEmpty() ? Type.unknown() : written.get(0), values);
    List<Text> urls = isByUrl ? values.texts.of(call.arguments().get(0)) : List.of();
    values.texts.of(call.arguments().get(uri)).stream()
        .map(text -> Optional.of(text).filter(Text::isConstant).map(Text::last))
        .distinct()
        .forEach(
            module ->
                glue.registrations.add(
                    new Glue.Registration(
                        module,
                        name,
                        types,
                        extension,
                        Optional.empty(),
                        urls,
                        kind,
                        false,
                        Helpers.positionOf(call))));
  }

  /**
   * A singleton is the object that its function gives, which need not be of the registered class.
   */
  private static List<Type> typesOf(Term call, String name, Type written, Values values) {
    List<Term> arguments = call.arguments();
    if (call.function().endsWith("MetaObject")) {
      return List.of(values.texts.metaObjectOf(arguments.get(0)));
    } else if (!call.function().contains("Singleton")
        || arguments.size() < 5
        || (call.function().endsWith("Instance") && written instanceof Type.Own)) {
      return List.of(written);
    }
    List<Origin> given =
        call.function().endsWith("Instance")
            ? values.origins.of(arguments.get(4))
            : values.origins.of(values.tracer.resultsOfFunction(arguments.get(4)));
    List<Type> types =
        given.stream()
            .map(origin -> origin instanceof Origin.Typed typed ? typed.type() : Type.unknown())
            .map(
                type ->
                    type instanceof Type.Own own
                        ? (isBaseOf(own, written, values) ? written : type)
                        : (written instanceof Type.Unknown && !type.is("QObject"))
                            ? type
                            : isPlaceholder(written, name, call) ? Type.unknown() : written)
            .distinct()
            .toList();
    return types.isEmpty() ? List.of(written) : types;
  }

  /**
   * Where the object cannot be traced, the registered class counts only if something else speaks
   * for it.
   */
  private static boolean isPlaceholder(Type written, String name, Term call) {
    if (!(written instanceof Type.Own own)
        || !(call.arguments().get(4).expr() instanceof Expr.Lambda function)) {
      return false;
    }
    String type = own.type().simpleName();
    Routine routine = function.routine();
    boolean isNamedForIt =
        type.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT))
            || name.toLowerCase(Locale.ROOT).contains(type.toLowerCase(Locale.ROOT));
    return !isNamedForIt
        && routine.mentionsOf(type).stream()
            .noneMatch(mention -> routine.routineOf(mention) == routine);
  }

  private static boolean isBaseOf(Type.Own base, Type type, Values values) {
    return type instanceof Type.Own own && values.program.heirsOf(base.type()).contains(own.type());
  }
}
