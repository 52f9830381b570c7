package org.qml2cpp.headers.values;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Expr;

/** Finds what an expression gives to QML, where its declared type says only "some value". */
public final class Origins {
  private static final int MAX_NESTING = 4;
  private static final int MAX_LOADING_STEPS = 6;
  private static final Pattern VAGUE =
      Pattern.compile(
          "QObject|QQuickItem|QWindow|QQuickWindow|QWidget|QQmlPropertyMap|Q[A-Z]\\w+Model");
  private static final Set<String> LOADERS =
      LibraryCalls.words("fromJson fromCbor evaluate readAll");
  private static final Set<String> STORES =
      LibraryCalls.words(
          "QJsonDocument QSettings QSqlQuery QSqlRecord QDBusMessage QDBusReply QDBusPendingReply QDataStream KConfigGroup");
  private static final Set<String> SCALARS =
      LibraryCalls.words(
          "bool int uint double float qreal qint64 quint64 qint32 quint32 QString QUrl QColor QDateTime QDate QTime QByteArray");

  private final Program program;
  private final Typing typing;
  private final Tracer tracer;
  private final Texts texts;
  private final Budget budget;

  Origins(Program program, Typing typing, Tracer tracer, Texts texts, Budget budget) {
    this.program = program;
    this.typing = typing;
    this.tracer = tracer;
    this.texts = texts;
    this.budget = budget;
  }

  /** Whether a type says which members its values have. */
  public boolean saysAll(Type type) {
    Type held = Family.pointee(type);
    return held instanceof Type.Own own
        ? program.isSeenByQml(own.type())
        : held instanceof Type.Enumeration
            || SCALARS.contains(held.name())
            || (Family.of(held) == Family.LIST && saysAll(Family.elementOf(held)));
  }

  /** None if it gives only null or an empty variant. */
  public List<Origin> of(Found found) {
    return of(found, UnaryOperator.identity());
  }

  /** Takes a filter for the returns and assignments to follow. */
  public List<Origin> of(Found found, UnaryOperator<List<Term>> selection) {
    Set<Origin> all = new LinkedHashSet<>(of(found.terms(), selection, 0));
    all.addAll(found.isWhole() ? List.of() : List.of(Origin.UNKNOWN));
    return List.copyOf(all);
  }

  public List<Origin> of(Term term) {
    return of(new Found(List.of(term), true));
  }

  private List<Origin> of(List<Term> terms, UnaryOperator<List<Term>> selection, int nesting) {
    return nesting > MAX_NESTING
        ? List.of(Origin.UNKNOWN)
        : budget.within(() -> compute(terms, selection, nesting), () -> List.of(Origin.UNKNOWN));
  }

  private List<Origin> compute(List<Term> terms, UnaryOperator<List<Term>> selection, int nesting) {
    Trace trace =
        tracer.trace(
            terms, term -> roleOf(term).isPresent() || isEnough(typing.of(term)), selection);
    Set<Origin> all = new LinkedHashSet<>();
    Map<Family, List<Term>> containers = new TreeMap<>();
    for (Term leaf : trace.leaves) {
      Type type = Family.pointee(typing.of(leaf));
      Family family = Family.of(type);
      if (roleOf(leaf).isPresent()) {
        List<Origin> models =
            leaf.receiver()
                .map(model -> of(List.of(model), UnaryOperator.identity(), nesting + 1))
                .orElse(List.of(new Origin.Typed(leaf.frame().self())));
        all.add(
            new Origin.OfRole(
                models, ((Expr.Name) roleOf(leaf).orElseThrow().expr()).name().last().name()));
      } else if ((family == Family.LIST || family == Family.MAP) && !saysAll(type)) {
        containers.computeIfAbsent(family, key -> new ArrayList<>()).add(leaf);
      } else if (type instanceof Type.Library && type.name().endsWith("ProxyModel")) {
        all.add(proxy(type, leaf, trace, nesting));
      } else if (!isEmptyVariant(leaf, family)) {
        all.add(
            saysAll(type)
                ? new Origin.Typed(type)
                : loadedBy(leaf, 0).orElse(new Origin.Typed(type)));
      }
    }
    trace.unfollowed.forEach(
        term ->
            all.add(
                isWrittenByQml(term)
                    ? new Origin.Written(term.frame().routine().body.simpleName())
                    : new Origin.Typed(Family.pointee(typing.of(term)))));
    containers.forEach(
        (family, some) -> all.add(family == Family.MAP ? map(some, nesting) : list(some, nesting)));
    // A script's object may be given any properties.
    if (trace.uses.stream()
        .anyMatch(
            use ->
                use.methodCall().filter(call -> call.function().equals("setProperty")).isPresent()
                    && typing.of(use).is("QJSValue"))) {
      all.add(Origin.UNKNOWN);
    }
    return List.copyOf(all);
  }

  /** Whether it is the parameter of a property's setter. */
  private static boolean isWrittenByQml(Term term) {
    return term.expr() instanceof Expr.Variable variable
        && variable.local().index == 0
        && variable.local().owner.outer == null
        && term.frame().self().type().properties.stream()
            .anyMatch(field -> field.setter().equals(variable.local().owner.body.simpleName()));
  }

  private boolean isEnough(Type type) {
    Type held = Family.pointee(type);
    boolean isLibraryClass =
        held instanceof Type.Library
            && Family.of(held) == Family.OTHER
            && !isVague(held)
            && !program.isExtended(held)
            && !STORES.contains(held.name());
    return saysAll(type)
        || isLibraryClass
        || Family.of(type) == Family.LIST
        || Family.of(type) == Family.MAP;
  }

  /** Whether it is a class of Qt's that any object of the project's may be passed as. */
  public static boolean isVague(Type type) {
    return VAGUE.matcher(type.name()).matches();
  }

  /** {@code model->data(index, NameRole)} gives what that role holds. */
  private static Optional<Term> roleOf(Term call) {
    List<Term> arguments = call.function().equals("data") ? call.arguments() : List.of();
    return arguments.size() == 2 && arguments.get(1).expr() instanceof Expr.Name
        ? Optional.of(arguments.get(1))
        : Optional.empty();
  }

  private boolean isEmptyVariant(Term leaf, Family family) {
    return (family == Family.VARIANT || family == Family.POINTER)
        && leaf.arguments().isEmpty()
        && typing.referents.constructed(leaf).isPresent();
  }

  private Origin proxy(Type type, Term made, Trace trace, int nesting) {
    List<Term> sources =
        trace.uses.stream()
            .flatMap(use -> use.methodCall().stream())
            .filter(call -> call.function().equals("setSourceModel"))
            .flatMap(call -> call.arguments().stream())
            .toList();
    return sources.isEmpty()
        ? new Origin.Typed(type)
        : new Origin.Proxy(
            type, of(sources, UnaryOperator.identity(), nesting + 1), made.position());
  }

  private Origin list(List<Term> lists, int nesting) {
    Contents contents = tracer.contentsOf(lists, false);
    List<Origin> elements =
        new ArrayList<>(
            of(
                contents.entries().stream().map(Contents.Entry::value).toList(),
                UnaryOperator.identity(),
                nesting + 1));
    contents
        .others()
        .forEach(
            other ->
                elements.add(
                    loadedBy(other, 0)
                        .orElseGet(
                            () ->
                                new Origin.Typed(
                                    Family.pointee(Family.elementOf(typing.of(other)))))));
    return new Origin.Listed(elements.stream().distinct().toList());
  }

  private Origin map(List<Term> maps, int nesting) {
    Contents contents = tracer.contentsOf(maps, true);
    List<Term> unknown = new ArrayList<>(contents.others());
    Map<String, List<Term>> values = new TreeMap<>();
    for (Contents.Entry entry : contents.entries()) {
      Term key = entry.key().orElseThrow();
      for (Text text : texts.of(key)) {
        (text.isConstant()
                ? values.computeIfAbsent(text.last(), absent -> new ArrayList<>())
                : unknown)
            .add(text.isConstant() ? entry.value() : key);
      }
    }
    if (!unknown.isEmpty() || values.isEmpty()) {
      return unknown.stream()
          .flatMap(term -> loadedBy(term, 0).stream())
          .findFirst()
          .orElse(new Origin.Typed(Type.library("QVariantMap")));
    }
    Map<String, List<Origin>> entries = new TreeMap<>();
    values.forEach(
        (key, some) -> entries.put(key, of(some, UnaryOperator.identity(), nesting + 1)));
    return new Origin.Keyed(entries, contents.entries().get(0).key().orElseThrow().position());
  }

  /** Where a value is read, if it comes out of something that the program loads. */
  private Optional<Origin> loadedBy(Term term, int steps) {
    if (LOADERS.contains(term.function())
        || STORES.contains(Family.pointee(typing.of(term)).name())) {
      return Optional.of(new Origin.Loaded(term.position()));
    }
    Trace trace = tracer.trace(steps < MAX_LOADING_STEPS ? List.of(term) : List.of());
    Set<Term> holders = new LinkedHashSet<>();
    for (Term source : Stream.concat(trace.leaves.stream(), trace.unfollowed.stream()).toList()) {
      Expr inner =
          source.expr() instanceof Expr.Element element
              ? element.container()
              : source.expr() instanceof Expr.Binary binary && binary.operator().equals("[")
                  ? binary.left()
                  : null;
      holders.add(inner != null ? source.with(inner) : source.receiver().orElse(source));
    }
    holders.remove(term);
    for (Term holder : holders) {
      Optional<Origin> found = budget.within(() -> loadedBy(holder, steps + 1), Optional::empty);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
