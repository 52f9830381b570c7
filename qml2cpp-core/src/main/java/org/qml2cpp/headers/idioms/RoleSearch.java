package org.qml2cpp.headers.idioms;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.values.Contents;
import org.qml2cpp.headers.values.Found;
import org.qml2cpp.headers.values.Origin;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Text;
import org.qml2cpp.headers.values.Tracer;
import org.qml2cpp.headers.values.Values;

/**
 * Reads the names of a model's roles from {@code roleNames()}, and passes them on through proxies.
 */
final class RoleSearch {
  private static final List<String> USUAL =
      List.of("display", "decoration", "edit", "toolTip", "statusTip", "whatsThis");
  private static final Pattern PLAIN_BASE =
      Pattern.compile(
          "QAbstract(Item|List|Table)Model|QStandardItemModel|QStringListModel|QSql(Query|Table|RelationalTable)Model");
  private static final Pattern PROXY_BASE =
      Pattern.compile("Q(Abstract|Identity|SortFilter|Transpose)ProxyModel");
  private static final int MAX_MODELS = 50;

  private final Glue glue;
  private final Values values;
  private final Program program;
  private final Set<NativeClass> open = new HashSet<>();
  private final Set<NativeClass> withItemRoleNames = new HashSet<>();
  private int models;

  RoleSearch(Glue glue) {
    this.glue = glue;
    this.values = glue.values;
    this.program = values.program;
  }

  static boolean isProxy(Type type) {
    return PROXY_BASE.matcher(type.name()).matches();
  }

  /** A proxy may be the source of another of its class, which adds no role. */
  Roles of(NativeClass type) {
    if (++models > MAX_MODELS) {
      return Roles.UNKNOWN;
    } else if (!open.add(type)) {
      return Roles.NONE;
    }
    Optional<NativeClass> declarer =
        program.lineOf(type).stream()
            .map(Type.Own::type)
            .filter(
                each -> !each.methodsNamed("roleNames").isEmpty() || !each.unknownPart().isEmpty())
            .findFirst();
    Roles roles = declarer.isEmpty() ? inherited(type) : declared(type, declarer.get());
    open.remove(type);
    return roles.isWhole() && roles.byName().isEmpty() ? Roles.UNKNOWN : roles;
  }

  private Roles declared(NativeClass type, NativeClass declarer) {
    List<Body> bodies = program.bodies.definitionsOf(declarer, "roleNames");
    List<Term> results =
        bodies.stream()
            .flatMap(body -> Tracer.resultsOf(values.typing.frameOf(body)).stream())
            .toList();
    return bodies.isEmpty() ? Roles.UNKNOWN : listedIn(results, type);
  }

  private Roles listedIn(List<Term> tables, NativeClass type) {
    Contents contents = values.tracer.contentsOf(tables, true);
    Map<String, List<Term>> keys = new TreeMap<>();
    boolean isWhole = true;
    for (Contents.Entry entry : contents.entries()) {
      for (Text name : values.texts.of(entry.value())) {
        isWhole &= name.isConstant();
        if (name.isConstant()) {
          Glue.add(keys, name.last(), entry.key().orElseThrow());
        }
      }
    }
    Map<String, Roles.Role> types = new TreeMap<>();
    keys.forEach((name, some) -> types.put(name, role(type, RoleTypes.labelsOf(name, some))));
    Roles roles = new Roles(types, isWhole, Optional.empty());
    for (Term other : contents.others()) {
      roles =
          roles.with(other.function().equals("roleNames") ? askedOf(other, type) : Roles.UNKNOWN);
    }
    return roles;
  }

  private Roles.Role role(NativeClass model, Set<String> keys) {
    return new Roles.Role(keys, () -> glue.roleTypes.of(model, keys));
  }

  /** Whether a class's {@code roleNames()} only hands on that of another object. */
  boolean onlyAsksOthers(NativeClass type) {
    Found results = values.resultsOf(type, "roleNames");
    Contents contents = values.tracer.contentsOf(results.terms(), true);
    return results.isWhole()
        && contents.entries().isEmpty()
        && !contents.isWhole()
        && contents.others().stream().allMatch(other -> other.function().equals("roleNames"));
  }

  /** What a call of a library's {@code roleNames()} gives. */
  private Roles askedOf(Term call, NativeClass type) {
    Optional<Term> receiver = call.receiver();
    if (receiver.isEmpty()) {
      return call.frame().call() == null
              || call.frame().routine().body.simpleName().equals("roleNames")
          ? inherited(
              program.heirsOf(call.frame().self().type()).contains(type)
                  ? type
                  : call.frame().self().type())
          : Roles.UNKNOWN;
    }
    return values.tracer.trace(List.of(receiver.get())).leaves.stream()
            .anyMatch(model -> model.function().equals("sourceModel"))
        ? ofSources(type)
        : ofModels(values.origins.of(receiver.get()));
  }

  /** The roles that its base outside the project gives. */
  private Roles inherited(NativeClass type) {
    Type base = program.outsideBaseOf(type).orElse(Type.unknown());
    List<Term> given = givenTo(type, glue.itemRoleNames);
    // What it is given may be what roleNames() gave before, and some more.
    if (!given.isEmpty() && withItemRoleNames.add(type)) {
      Roles roles = listedIn(given, type).with(usual(type));
      withItemRoleNames.remove(type);
      return roles;
    }
    return PLAIN_BASE.matcher(base.name()).matches()
        ? usual(type)
        : isProxy(base) ? ofSources(type) : outside(base);
  }

  private static Roles outside(Type type) {
    return new Roles(
        Map.of(),
        false,
        Optional.of(type.name())
            .filter(name -> type instanceof Type.Library && !name.matches("Q[A-Z].*")));
  }

  private Roles usual(NativeClass type) {
    Map<String, Roles.Role> types = new TreeMap<>();
    USUAL.forEach(
        name ->
            types.put(
                name,
                role(
                    type,
                    Set.of(Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Role"))));
    return new Roles(types, true, Optional.empty());
  }

  private List<Term> givenTo(NativeClass type, Map<NativeClass, List<Term>> calls) {
    return program.lineOf(type).stream()
        .flatMap(each -> calls.getOrDefault(each.type(), List.of()).stream())
        .toList();
  }

  private Roles ofSources(NativeClass proxy) {
    List<Term> sources = givenTo(proxy, glue.sources);
    Roles roles =
        sources.isEmpty() ? Roles.UNKNOWN : ofModels(values.origins.of(new Found(sources, true)));
    if (program.lineOf(proxy).stream()
        .allMatch(each -> each.type().methodsNamed("data").isEmpty())) {
      return roles;
    }
    // Its own data() may give any role another value.
    Map<String, Roles.Role> types = new TreeMap<>();
    roles
        .byName()
        .forEach(
            (name, role) ->
                types.put(
                    name,
                    new Roles.Role(role.keys(), () -> glue.roleTypes.throughProxy(proxy, role))));
    return new Roles(types, roles.isWhole(), roles.outside());
  }

  Roles ofModels(List<Origin> all) {
    Roles roles = Roles.NONE;
    for (Origin model : all) {
      if (model instanceof Origin.Typed typed && typed.type() instanceof Type.Own own) {
        for (NativeClass each :
            Stream.concat(Stream.of(own.type()), program.heirsOf(own.type()).stream()).toList()) {
          roles = roles.with(of(each));
        }
      } else {
        roles =
            roles.with(
                model instanceof Origin.Proxy proxy
                    ? ofModels(proxy.sources())
                    : model instanceof Origin.Typed typed ? outside(typed.type()) : Roles.UNKNOWN);
      }
    }
    return roles;
  }
}
