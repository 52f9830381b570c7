package org.qml2cpp.headers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Position;

/** The calls by which C++ gives things to QML, and reaches into it. */
public final class Glue {
  private static final Set<String> LOADERS =
      Set.of(
          "load",
          "loadUrl",
          "setSource",
          "QQmlComponent",
          "QQuickView",
          "QQuickWidget",
          "QQmlApplicationEngine");

  /**
   * A name for QML. It stands for a class, or else for a QML file.
   *
   * @param uri empty if the text does not say
   * @param extension a class whose members it has too
   */
  public record Registration(
      String uri,
      String name,
      Origin type,
      Origin extension,
      String url,
      Kind kind,
      Position position) {}

  /** An expression that C++ hands to QML, and where it does so. */
  public record Given(Origin value, Position position) {}

  /** What QML can do with a registered name. */
  public enum Kind {
    CREATABLE,
    SINGLETON,
    UNCREATABLE
  }

  /** What C++ asks of a QML object. */
  public enum Request {
    OBJECT,
    READ,
    WRITE,
    CALL,
    CONNECT
  }

  /** One such request, with the name in its string. */
  public record Reach(Request request, String objectName, String name, Position position) {}

  public final List<Registration> registrations = new ArrayList<>();
  public final Map<String, Set<Given>> contextProperties = new TreeMap<>();
  public final Map<String, Set<Given>> initialProperties = new TreeMap<>();
  public final Set<Given> contextObjects = new LinkedHashSet<>();
  public final List<Reach> reaches = new ArrayList<>();
  public final Set<String> objectNames = new HashSet<>();

  /** The last names of the QML files that C++ names. */
  public final Set<String> named = new HashSet<>();

  /** Those of them that it loads itself. */
  public final Set<String> loaded = new HashSet<>();

  /** What each class of proxy is given as its source. */
  final Map<NativeClass, Set<Origin>> sources = new HashMap<>();

  /** Where a context property or a type gets a name that is no literal. */
  public final List<Position> computedNames = new ArrayList<>();

  /** Whether C++ makes a module import another, so that a type may come with any import. */
  public boolean hasModuleImports;

  private final Program program;

  private Glue(Program program) {
    this.program = program;
  }

  public static Glue of(Program program) {
    Glue glue = new Glue(program);
    program.classes.forEach(glue::element);
    for (Body body : program.bodies) {
      Expressions expressions = new Expressions(program, body);
      Node.visit(
          body.nodes(),
          (nodes, i) -> {
            int open = Node.afterAngles(nodes, i + 1);
            if (Node.at(nodes, open).is("(")) {
              glue.call(new Site(body, expressions, nodes, i, open));
            }
          });
      glue.addFilesIn(Node.flat(body.nodes()));
    }
    return glue;
  }

  /** Of several files in one function, those are loaded whose own statement does that. */
  private void addFilesIn(List<Node> function) {
    Set<String> all = new HashSet<>();
    boolean loads = false;
    boolean statementLoads = false;
    for (Node node : function) {
      statementLoads =
          !node.is(";") && (statementLoads || (node.isName() && LOADERS.contains(node.text())));
      loads |= statementLoads;
      if (node.kind() == Node.Kind.STRING && node.text().endsWith(".qml")) {
        String name = node.text().replaceFirst(".*[/:]", "");
        all.add(name);
        loaded.addAll(statementLoads ? Set.of(name) : Set.of());
      }
    }
    named.addAll(all);
    loaded.addAll(loads && all.size() == 1 ? all : Set.of());
  }

  /** One call, with the indexes of its name and its brackets. */
  private record Site(Body body, Expressions expressions, List<Node> nodes, int name, int open) {
    List<Node> argument(int index) {
      List<List<Node>> all = nodes.get(open).arguments();
      return index < all.size() ? all.get(index) : List.of();
    }

    Optional<String> text(int index) {
      return expressions.literal(argument(index)).map(Node::text);
    }

    Origin origin(int index) {
      return expressions.of(argument(index));
    }

    Origin receiver() {
      return expressions.of(Expressions.receiverOf(nodes, name));
    }

    Position position() {
      return position(nodes.get(name));
    }

    Position position(Node node) {
      return body.source().at(node.offset());
    }
  }

  private void element(NativeClass type) {
    Map<String, String> marks = type.marks;
    String foreign =
        marks.getOrDefault("QML_FOREIGN", marks.getOrDefault("QML_FOREIGN_NAMESPACE", ""));
    String name =
        marks.containsKey("QML_ELEMENT")
            ? "auto"
            : Stream.of("QML_NAMED_ELEMENT", "QML_VALUE_TYPE", "QML.Element")
                .map(marks::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    Function<String, Origin> named =
        text ->
            program.find(text, type).<Origin>map(Origin.Own::new).orElse(new Origin.Foreign(text));
    // With a foreign class, versions of Qt differ in which of the two gives the name.
    for (String each :
        name.equals("auto")
            ? List.of(type.simpleName(), TypeText.lastName(foreign))
            : List.of(name)) {
      if (!each.isEmpty()) {
        registrations.add(
            new Registration(
                "",
                each,
                foreign.isEmpty() ? new Origin.Own(type) : named.apply(foreign),
                named.apply(
                    marks.getOrDefault(
                        "QML_EXTENDED", marks.getOrDefault("QML_EXTENDED_NAMESPACE", ""))),
                "",
                kindOf(type),
                type.position));
      }
    }
  }

  private static Kind kindOf(NativeClass type) {
    if (type.marks.containsKey("QML_SINGLETON")) {
      return Kind.SINGLETON;
    }
    boolean isObject =
        type.kind() == NativeClass.Kind.OBJECT || type.marks.containsKey("QML_FOREIGN");
    return isObject && !type.marks.containsKey("QML_UNCREATABLE")
        ? Kind.CREATABLE
        : Kind.UNCREATABLE;
  }

  private static Kind kindOf(String function) {
    if (function.contains("Singleton")) {
      return Kind.SINGLETON;
    }
    return function.contains("Uncreatable") ? Kind.UNCREATABLE : Kind.CREATABLE;
  }

  private void call(Site site) {
    String name = site.nodes().get(site.name()).text();
    switch (name) {
      case "setContextProperty" ->
          site.text(0)
              .ifPresentOrElse(
                  key -> add(contextProperties, key, new Given(site.origin(1), site.position())),
                  () -> computed(site));
      case "setContextProperties" -> {
        if (!addPairs(site, contextProperties)) {
          computed(site);
        }
      }
      case "setInitialProperties", "createWithInitialProperties" ->
          addPairs(site, initialProperties);
      case "setContextObject" -> contextObjects.add(new Given(site.origin(0), site.position()));
      case "qmlRegisterModuleImport" -> hasModuleImports = true;
      case "setObjectName" -> objectNames.add(site.text(0).orElse(""));
      case "loadFromModule" ->
          site.text(1)
              .ifPresent(type -> List.of(named, loaded).forEach(files -> files.add(type + ".qml")));
      case "setSourceModel" -> {
        Origin proxy =
            Expressions.receiverOf(site.nodes(), site.name()).isEmpty()
                ? program.ownerOf(site.body()).<Origin>map(Origin.Own::new).orElse(Origin.unknown())
                : site.receiver();
        if (proxy instanceof Origin.Own own
            && !Node.at(site.argument(0), 0).is("nullptr")
            && !site.body().name().equals(name)) {
          add(sources, own.type(), site.origin(0));
        }
      }
      case "findChild" -> {
        boolean isItem =
            TypeText.of(site.nodes().subList(site.name(), site.open())).contains("QQuickItem");
        reach(
            Request.OBJECT,
            isItem ? new Origin.InQml("") : site.receiver(),
            site,
            site.argument(0));
      }
      case "property", "setProperty" ->
          reach(
              name.equals("property") ? Request.READ : Request.WRITE,
              site.receiver(),
              site,
              site.argument(0));
      case "invokeMethod" -> reach(Request.CALL, site.origin(0), site, site.argument(1));
      case "connect" -> {
        connection(site, 0);
        connection(site, 2);
      }
      default -> {
        if (name.startsWith("qmlRegister")) {
          registration(name, site);
        }
      }
    }
  }

  private static <K, V> void add(Map<K, Set<V>> all, K key, V value) {
    all.computeIfAbsent(key, absent -> new LinkedHashSet<>()).add(value);
  }

  private void computed(Site site) {
    computedNames.add(site.position());
  }

  /**
   * Reads each {@code {"name", value}} in the arguments, or in the function if they are a variable.
   */
  private boolean addPairs(Site site, Map<String, Set<Given>> into) {
    List<Node> argument = site.argument(0);
    boolean found = false;
    for (Node pair :
        Node.flat(
            argument.size() == 1 && argument.get(0).isName() ? site.body().nodes() : argument)) {
      List<List<Node>> sides = pair.is("{") ? pair.arguments() : List.of();
      Optional<Node> key =
          sides.size() == 2 && !Node.at(sides.get(0), 0).is("{")
              ? site.expressions().literal(sides.get(0))
              : Optional.empty();
      key.ifPresent(
          text ->
              add(
                  into,
                  text.text(),
                  new Given(site.expressions().of(sides.get(1)), site.position(pair))));
      found |= key.isPresent();
    }
    return found;
  }

  private void reach(Request request, Origin object, Site site, List<Node> text) {
    if (object instanceof Origin.InQml target) {
      site.expressions()
          .literal(text)
          .ifPresent(
              name ->
                  reaches.add(
                      new Reach(
                          request, target.objectName(), name.text(), site.position(text.get(0)))));
    }
  }

  private void connection(Site site, int object) {
    List<Node> member = site.argument(object + 1);
    Node name = Node.at(Node.at(member, 1).inner(), 0);
    if ((Node.at(member, 0).is("SIGNAL") || Node.at(member, 0).is("SLOT"))
        && name.isName()
        && site.origin(object) instanceof Origin.InQml target) {
      reaches.add(
          new Reach(
              member.get(0).is("SLOT") ? Request.CALL : Request.CONNECT,
              target.objectName(),
              name.text(),
              site.position(name)));
    }
  }

  /** Nearly all take a URI, two numbers and the name, after at most one other argument. */
  private void registration(String function, Site site) {
    List<String> types =
        Node.split(
                site.open() > site.name() + 2
                    ? site.nodes().subList(site.name() + 2, site.open() - 1)
                    : List.of())
            .stream()
            .map(TypeText::of)
            .toList();
    boolean isOfMetaObject = function.endsWith("MetaObject");
    int uri =
        isOfMetaObject
                || (types.isEmpty()
                    && Node.flat(site.argument(0)).stream()
                        .anyMatch(node -> node.is("QUrl") || node.text().endsWith(".qml")))
            ? 1
            : 0;
    if (site.argument(uri + 3).isEmpty() || function.startsWith("qmlRegisterModule")) {
      return;
    }
    Function<String, Origin> named =
        text ->
            program
                .find(text, site.body().owner(), site.body().source().path())
                .<Origin>map(Origin.Own::new)
                .orElse(new Origin.Foreign(text));
    Origin type =
        isOfMetaObject
            ? named.apply(TypeText.of(site.argument(0)).replace("::staticMetaObject", ""))
            : !types.isEmpty()
                ? named.apply(types.get(0))
                : function.endsWith("Instance") ? site.origin(4) : Origin.unknown();
    Origin extension =
        function.contains("Extended") && types.size() > 1
            ? named.apply(types.get(1))
            : Origin.unknown();
    String url = uri == 1 && !isOfMetaObject ? site.text(0).orElse("") : "";
    site.text(uri + 3)
        .ifPresentOrElse(
            name ->
                registrations.add(
                    new Registration(
                        site.text(uri).orElse(""),
                        name,
                        type,
                        extension,
                        url,
                        kindOf(function),
                        site.position())),
            () -> computed(site));
  }

  /** What a getter or another method gives in truth, where its type says only "some object". */
  public Origin resultOf(NativeClass type, String method) {
    List<Body> bodies =
        program.bodiesOf(type).stream().filter(body -> body.name().equals(method)).toList();
    return bodies.size() == 1 ? new Expressions(program, bodies.get(0)).result() : Origin.unknown();
  }
}
