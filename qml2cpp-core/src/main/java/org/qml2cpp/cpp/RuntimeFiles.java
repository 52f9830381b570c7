package org.qml2cpp.cpp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files that are copied as they are. Only a project with a model gets, and compiles, the
 * models.
 */
final class RuntimeFiles {
  static final List<String> FOR_WRAPPERS =
      inBase(
          """
      qmlArguments.h qmlBackend.h qmlBridge.cpp qmlBridge.h qmlComponentWrapper.cpp
      qmlComponentWrapper.h qmlHeldValue.h qmlMembers.cpp qmlMembers.h qmlObjectRef.cpp qmlObjectRef.h
      qmlObjectSearch.cpp qmlObjectSearch.h qmlValues.cpp qmlValues.h""");

  static final List<String> FOR_MODELS =
      inBase(
          """
      qmlBranch.h qmlItemInterface.h qmlItemModel.h qmlListCalls.cpp qmlListCalls.h qmlModelBases.h
      qmlModels.h qmlNestedLists.cpp qmlNestedLists.h qmlRoles.cpp qmlRoles.h qmlSortFilterView.h
      qmlTransition.cpp qmlTransition.h""");

  static final List<String> FOR_CMAKE = inBase("qml2cppRefresh.cmake qml2cppTarget.cmake");

  private final Map<String, GeneratedFile> loaded = new ConcurrentHashMap<>();

  List<GeneratedFile> load(List<String> paths) {
    return paths.stream()
        .map(
            path ->
                loaded.computeIfAbsent(
                    path, key -> GeneratedFile.of(path, Resources.text(path), "")))
        .toList();
  }

  private static List<String> inBase(String names) {
    return Arrays.stream(names.split("\\s", 0)).map(name -> "base/" + name).toList();
  }
}
