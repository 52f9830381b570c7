package org.qml2cpp.types;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.types.ImportGraph.Node;
import org.qml2cpp.types.ImportGraph.Root;
import org.qml2cpp.types.ImportGraph.Route;

/**
 * The order in which one version of Qt searches a file's imports for a type. In all versions a
 * later import hides an earlier one, and all hide the file's own directory. They differ in a module
 * that comes through a qmldir's {@code import}, as the types of QtQuick.Controls do in Qt 6:
 *
 * <ul>
 *   <li>Qt 5 ranks it just above the module that imports it.
 *   <li>Qt 6.4 ranks it below every direct import, and below every such module that it met earlier.
 *   <li>Qt 6.5 and later rank it below every import that is fewer such steps from the file.
 * </ul>
 *
 * Importing a module a second time may move it. So this class adds the imports one by one, as the
 * engines do, and tools/imports checks all this against the engines.
 */
final class ImportOrder {
  /**
   * One module in the order.
   *
   * @param root the import of the file's that leads to it
   * @param firstOfQt for one of Qt's own modules, the first of Qt's on the way there; else null
   */
  record Entry(Root root, Node node, QmlModule module, @Nullable Node firstOfQt) {}

  /** A type, and where it was found. */
  record Found(ObjectType type, Entry entry) {}

  /** A node that is yet to be added. A lower rank is searched earlier. */
  private record Pending(Root root, Node node, @Nullable Node firstOfQt, int rank) {
    boolean isSameImport(Pending other) {
      return node.route() == Route.URI
          && other.node.route() == Route.URI
          && node.label().equals(other.node.label())
          && node.version().equals(other.node.version())
          && root.qualifier().equals(other.root.qualifier());
    }
  }

  private static final Version LAST_WITHOUT_RANKS = new Version(6, 4);

  /**
   * After it, a module that is imported again at a higher rank becomes the first of its old rank.
   */
  private static final Version LAST_WITHOUT_MOVES = new Version(6, 8);

  /** The rank of the file's own directory. No written import leads to as high a one. */
  private static final int IMPLIED_RANK = 128;

  /**
   * Modules that import one another densely are reached on very many ways. Past this, each is
   * followed once.
   */
  private static final int MAX_REPEATS = 1000;

  final Version engine;
  final List<Entry> entries = new ArrayList<>();

  /** False if this version of Qt refuses one of the imports. */
  boolean canLoad = true;

  private final ImportGraph graph;
  private final Modules modules;
  private final List<Pending> added = new ArrayList<>();
  private final List<Node> beingAdded = new ArrayList<>();
  private int repeats;

  private ImportOrder(Version engine, ImportGraph graph, Modules modules) {
    this.engine = engine;
    this.graph = graph;
    this.modules = modules;
  }

  static ImportOrder of(
      Version engine, List<Root> written, List<Root> implied, ImportGraph graph, Modules modules) {
    ImportOrder order = new ImportOrder(engine, graph, modules);
    for (Root root : written) {
      order.canLoad &= order.accepts(root.node());
      order.add(new Pending(root, root.node(), null, 0));
    }
    for (int i = 0; i < implied.size(); i++) {
      Pending next =
          new Pending(implied.get(i), implied.get(i).node(), null, (i + 1) * IMPLIED_RANK);
      // The engine does not import the file's own module by URI, so that moves no written import.
      if (order.added.stream().noneMatch(next::isSameImport)) {
        order.add(next);
      }
    }
    order.added.forEach(each -> order.entries.addAll(order.entriesOf(each)));
    return order;
  }

  private boolean accepts(Node node) {
    Version version = node.version();
    if (node.route() != ImportGraph.Route.URI) {
      return true;
    }
    if (!engine.isQt6() && version.minor() == Version.ANY) {
      return false;
    }
    return !node.isQts()
        || !node.own().isEmpty()
        || (!(version.isQt6() && version.isAfter(engine))
            && modules.isIn(engine, node.label(), version));
  }

  private void add(Pending next) {
    Pending earlier = null;
    for (Pending each : added) {
      earlier = each.isSameImport(next) ? each : earlier;
    }
    if (beingAdded.contains(next.node())
        || (earlier != null && (++repeats > MAX_REPEATS || !moves(earlier, next)))) {
      return;
    }
    beingAdded.add(next.node());
    // The re-exports in the index of Qt 5 stand for types that a module registers itself.
    boolean isImportsFirst = !engine.isQt6() && next.node().isQts();
    if (isImportsFirst) {
      importedBy(next).forEach(this::add);
    }
    if (earlier != null) {
      added.removeIf(next::isSameImport);
    }
    insert(earlier != null && earlier.rank() < next.rank() ? earlier : next);
    if (!isImportsFirst) {
      importedBy(next).forEach(this::add);
    }
    beingAdded.remove(beingAdded.size() - 1);
  }

  /** Whether importing a module again changes its place. */
  private boolean moves(Pending earlier, Pending next) {
    if (!hasRanks()) {
      return next.rank() == 0;
    }
    return next.rank() <= earlier.rank() || engine.isAfter(LAST_WITHOUT_MOVES);
  }

  private void insert(Pending next) {
    int place = 0;
    if (engine.isQt6() && !hasRanks() && next.rank() > 0) {
      place = added.size();
    }
    while (place < added.size() && added.get(place).rank() < next.rank()) {
      place++;
    }
    added.add(place, next);
  }

  private boolean hasRanks() {
    return engine.isAfter(LAST_WITHOUT_RANKS);
  }

  private List<Pending> importedBy(Pending next) {
    List<Pending> others = new ArrayList<>();
    if (followsImportsOf(next.node().route())) {
      int rank = engine.isQt6() ? next.rank() + 1 : next.rank();
      entriesOf(next).forEach(entry -> others.addAll(reexportsOf(entry, rank)));
    }
    return others;
  }

  /** Older engines read the imports in a qmldir only on some ways to it. */
  private boolean followsImportsOf(ImportGraph.Route route) {
    return switch (route) {
      case URI -> true;
      case IMPLICIT -> engine.isQt6();
      case DIRECTORY -> hasRanks();
    };
  }

  private List<Entry> entriesOf(Pending next) {
    Node node = next.node();
    List<Entry> own = new ArrayList<>();
    node.own().forEach(module -> own.add(new Entry(next.root(), node, module, null)));
    boolean takesQt5 =
        node.ofQt6() == null
            || (!engine.isQt6() && node.ofQt5() != null && node.version().isBeforeQt6());
    QmlModule bundled = takesQt5 ? node.ofQt5() : node.ofQt6();
    if (bundled != null) {
      own.add(
          new Entry(
              next.root(), node, bundled, next.firstOfQt() == null ? node : next.firstOfQt()));
    }
    return own;
  }

  private List<Pending> reexportsOf(Entry entry, int rank) {
    List<Pending> others = new ArrayList<>();
    for (QmlModule.Reexport reexport : entry.module().reexports) {
      if (reexport.availability().includes(engine)) {
        Node node = graph.module(reexport.uri(), versionOf(reexport, entry));
        if (entry.firstOfQt() == null) { // a qmldir of Qt 5 cannot give a version
          canLoad &= accepts(node) && (engine.isQt6() || reexport.version().isEmpty());
        }
        others.add(new Pending(entry.root(), node, entry.firstOfQt(), rank));
      }
    }
    return others;
  }

  private Version versionOf(QmlModule.Reexport reexport, Entry importer) {
    Version asked = importer.node().version();
    if (importer.firstOfQt() != null) {
      if (reexport.uri().equals("QML")) {
        return Version.LATEST; // it has stayed at 1.0
      }
      // Before Qt 6, each of its modules counted its minor versions by itself.
      return asked.isBeforeQt6()
          ? new Version(asked.major(), Version.ANY)
          : asked.major() == Version.ANY && engine.isQt6() ? engine : asked;
    }
    if (reexport.version().equals("auto")) {
      boolean isResolved =
          asked.major() == Version.ANY && importer.node().route() == ImportGraph.Route.URI;
      return isResolved ? importer.module().newestVersion() : asked;
    }
    return reexport.version().isEmpty() && !engine.isQt6()
        ? asked
        : Version.parse(reexport.version());
  }

  /**
   * The type that the engine takes for a name. The asking type is passed over, so that Button.qml
   * can extend another Button.
   */
  @Nullable Found find(
      String qualifier, String name, @Nullable ObjectType asker, Path askersDirectory) {
    for (Entry entry : entries) {
      if (entry.root().qualifier().equals(qualifier) && entry.module().exports.containsKey(name)) {
        ObjectType type =
            entry.module().find(name, export -> sees(entry, name, export, askersDirectory));
        if (type != null && type != asker) {
          return new Found(type, entry);
        }
      }
    }
    return null;
  }

  /** The type that one import gives a name, whether or not another import hides it. */
  @Nullable Found findThrough(Root only, String name, Path askersDirectory) {
    ImportOrder alone = of(engine, List.of(only), List.of(), graph, modules);
    return alone.find(only.qualifier(), name, null, askersDirectory);
  }

  private boolean sees(Entry entry, String name, QmlModule.Export export, Path askersDirectory) {
    Node node = entry.node();
    return switch (export.listing()) {
      case UNLISTED -> node.route() != ImportGraph.Route.URI && !entry.module().lists(name);
      case INTERNAL ->
          askersDirectory.equals(node.directory())
              && (node.version().major() == Version.ANY
                  || (hasRanks() && entry.root().qualifier().isEmpty()));
      case PUBLIC ->
          entry.firstOfQt() == null
              ? node.version().sees(export.since())
              : (node.version().sees(export.since()) || isCarriedOver(export, node))
                  && isInEngine(export);
    };
  }

  /** Qt 6 describes PieSlice as of QtCharts 1.0 and 6.0, and registers it for 2.0 too. */
  private boolean isCarriedOver(QmlModule.Export export, Node node) {
    return engine.isQt6()
        && node.version().isBeforeQt6()
        && export.since().major() < node.version().major();
  }

  private boolean isInEngine(QmlModule.Export export) {
    return export.availability().includes(engine)
        && !(export.since().isQt6() && export.since().isAfter(engine));
  }
}
