package org.qml2cpp.types;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Qt's classes that projects derive from, but that no QML module describes. */
final class CppBases {
  /** Each one's base, and then the names of the members that QML can see. */
  private static final Map<String, String> MEMBERS =
      Map.of(
          "QAbstractProxyModel",
              "QAbstractItemModel sourceModel mapToSource mapFromSource mapSelectionToSource mapSelectionFromSource",
          "QIdentityProxyModel", "QAbstractProxyModel",
          "QSortFilterProxyModel",
              "QAbstractProxyModel filterRegExp filterRegularExpression filterKeyColumn dynamicSortFilter filterCaseSensitivity sortCaseSensitivity isSortLocaleAware sortLocaleAwareChanged sortRole filterRole recursiveFilteringEnabled autoAcceptChildRows setFilterRegExp setFilterRegularExpression setFilterWildcard setFilterFixedString invalidate",
          "QStandardItemModel", "QAbstractItemModel sortRole itemChanged",
          "QStringListModel", "QAbstractListModel",
          "QThread", "QObject started finished start terminate quit exit",
          "QTimer", "QObject singleShot interval remainingTime timerType active start stop timeout",
          "QSettings", "QObject",
          "QQuickFramebufferObject", "QQuickItem textureFollowsItemSize mirrorVertically",
          "QQuickView",
              "QQuickWindow resizeMode status source setSource setInitialProperties loadFromModule");

  private CppBases() {}

  static Optional<ClassFacts> named(String name) {
    return Optional.ofNullable(MEMBERS.get(name))
        .map(line -> List.of(line.split(" ", -1)))
        .map(
            words ->
                new ClassFacts(
                    name,
                    words.get(0),
                    "",
                    "",
                    words.stream()
                        .skip(1)
                        .map(
                            member ->
                                new ClassFacts.Fact(
                                    ClassFacts.Kind.WRITABLE, member, "var", List.of()))
                        .toList()));
  }
}
