package org.qml2cpp.headers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The roles of a model class.
 *
 * @param isWhole false if it may have others, which its code computes or a library gives
 */
public record RoleNames(Set<String> names, boolean isWhole) {
  private static final Set<String> USUAL =
      Set.of("display", "decoration", "edit", "toolTip", "statusTip", "whatsThis");
  private static final Pattern PLAIN_BASE =
      Pattern.compile(
          "QAbstract(Item|List|Table)Model|QStandardItemModel|QStringListModel|QSql(Query|Table|RelationalTable)Model");
  private static final Pattern PROXY_BASE =
      Pattern.compile("Q(Abstract|Identity|SortFilter|Transpose)ProxyModel");

  /** Any other word before brackets may be a function that makes names. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "Q[A-Z]\\w*|\\w+_cast|insert|unite|roleNames|return|int|if|setItemRoleNames|isEmpty|qMakePair|make_pair");

  /** Stands for code that is out of sight. */
  private static final Node COMPUTED = new Node(Node.Kind.NAME, "for", 0, List.of());

  private static final RoleNames UNKNOWN = new RoleNames(Set.of(), false);

  public static RoleNames of(NativeClass type, Program program, Glue glue) {
    return new Search(program, glue, new HashSet<>()).of(type, 0);
  }

  /** Whether a class shows the roles of whatever source it is given, and has none of its own. */
  public static boolean isPlainProxy(NativeClass type, Program program) {
    List<NativeClass> line = program.lineOf(type);
    return PROXY_BASE.matcher(line.get(line.size() - 1).base).matches()
        && line.stream().noneMatch(RoleNames::declaresRoles);
  }

  private static boolean declaresRoles(NativeClass type) {
    return type.methods.stream().anyMatch(method -> method.name().equals("roleNames"));
  }

  private RoleNames with(RoleNames other) {
    Set<String> all = new TreeSet<>(names);
    all.addAll(other.names);
    return new RoleNames(all, isWhole && other.isWhole);
  }

  private record Search(Program program, Glue glue, Set<NativeClass> proxies) {
    /** The roles that a class has from one of its line of bases on. */
    RoleNames of(NativeClass type, int level) {
      List<NativeClass> line = program.lineOf(type);
      if (level == line.size()) {
        String base = line.get(level - 1).base;
        return PLAIN_BASE.matcher(base).matches()
            ? new RoleNames(USUAL, true)
            : PROXY_BASE.matcher(base).matches() ? ofSources(line) : UNKNOWN;
      }
      List<Body> bodies = program.bodiesOf(line.get(level));
      Optional<Body> own =
          bodies.stream().filter(body -> body.name().equals("roleNames")).findFirst();
      if (own.isEmpty()) {
        RoleNames roles = declaresRoles(line.get(level)) ? UNKNOWN : of(type, level + 1);
        for (Body body : bodies) {
          roles =
              mentions(body.nodes(), "setItemRoleNames")
                  ? roles.with(
                      new RoleNames(
                          in(body.nodes()).names(),
                          in(statementsWith("setItemRoleNames", body)).isWhole()
                              && !in(body.nodes()).names().isEmpty()
                              && !mentions(body.nodes(), "for")))
                  : roles;
        }
        return roles;
      }
      List<Node> nodes = new ArrayList<>(own.get().nodes());
      for (String field : line.get(level).variables.keySet()) {
        if (mentions(own.get().nodes(), field)) {
          nodes.addAll(filling(field, bodies));
        }
      }
      Node.flat(own.get().nodes()).stream()
          .filter(Node::isName)
          .map(Node::text)
          .distinct()
          .filter(name -> !line.get(level).variables.containsKey(name))
          .map(name -> program.global(name, own.get().source().path()))
          .filter(statement -> Node.indexOf(statement, "QHash") >= 0)
          .forEach(
              statement ->
                  nodes.addAll(
                      Node.flat(statement).stream()
                              .anyMatch(node -> node.kind() == Node.Kind.STRING)
                          ? statement
                          : List.of(COMPUTED)));
      RoleNames roles = in(nodes);
      roles = asksBase(nodes) ? roles.with(of(type, level + 1)) : roles;
      return roles.names().isEmpty() ? UNKNOWN : roles;
    }

    private static List<Node> filling(String field, List<Body> bodies) {
      return bodies.stream()
          .filter(body -> !body.name().equals("roleNames"))
          .flatMap(body -> statementsWith(field, body).stream())
          .toList();
    }

    private RoleNames ofSources(List<NativeClass> line) {
      List<Origin> sources =
          line.stream()
              .flatMap(type -> glue.sources.getOrDefault(type, Set.of()).stream())
              .toList();
      RoleNames roles = new RoleNames(Set.of(), !sources.isEmpty() && proxies.add(line.get(0)));
      for (Origin source : roles.isWhole() ? sources : List.<Origin>of()) {
        roles = roles.with(source instanceof Origin.Own own ? of(own.type(), 0) : UNKNOWN);
      }
      return roles;
    }
  }

  private static boolean asksBase(List<Node> code) {
    List<Node> all = Node.flat(code);
    return IntStream.range(1, all.size())
        .anyMatch(i -> all.get(i).is("roleNames") && all.get(i - 1).is("::"));
  }

  private static boolean mentions(List<Node> nodes, String name) {
    return !name.isEmpty() && Node.flat(nodes).stream().anyMatch(node -> node.is(name));
  }

  /** From each place where a name is changed or called to the end of that statement. */
  private static List<Node> statementsWith(String name, Body body) {
    List<Node> found = new ArrayList<>();
    Node.visit(
        body.nodes(),
        (nodes, i) -> {
          if (nodes.get(i).is(name)) {
            found.addAll(Expressions.untilEnd(nodes, i + 1));
          }
        });
    return found;
  }

  /** The literals in some code. They are all its names if it gives nothing else to a role. */
  private static RoleNames in(List<Node> code) {
    List<Node> all = Node.flat(code);
    Set<String> names = new TreeSet<>();
    boolean isWhole = true;
    for (int i = 0; i < all.size(); i++) {
      Node node = all.get(i);
      if (node.kind() == Node.Kind.STRING) {
        names.add(node.text());
        isWhole &= !Node.at(all, i + 1).is("+") && !Node.at(all, i - 1).is("+");
      }
      boolean isCall = node.isName() && Node.at(all, i + 1).is("(") && !Node.at(all, i - 1).is(">");
      // A local of that name is common. Any other than the base's is another model's.
      isWhole &=
          !node.is("roleNames")
              || !(Node.at(all, i - 1).is("->")
                  || Node.at(all, i - 1).is(".")
                  || (isCall && !Node.at(all, i - 1).is("::")));
      List<List<Node>> pair =
          node.is("{") || Node.at(all, i - 1).is("insert") ? node.arguments() : List.of();
      isWhole &=
          pair.size() != 2
              || Node.flat(pair.get(1)).stream().anyMatch(part -> part.kind() == Node.Kind.STRING);
      boolean isValue =
          node.is("[") && Node.at(all, i + 1 + Node.flat(node.inner()).size()).is("=");
      isWhole &=
          !(isCall && !HARMLESS.matcher(node.text()).matches())
              && !node.is("for")
              && !node.is("while");
      isWhole &=
          !isValue
              || Node.from(all, i + 2 + Node.flat(node.inner()).size()).stream()
                  .limit(4)
                  .anyMatch(next -> next.kind() == Node.Kind.STRING);
    }
    return new RoleNames(names, isWhole);
  }
}
