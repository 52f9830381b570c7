package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.DeclaredFunction;

/**
 * The files that are copied as they are. A project gets, and compiles, only the parts that it uses.
 */
final class RuntimeFiles {
  static final List<String> FOR_WRAPPERS =
      inBase(
          """
      qmlArguments.h qmlBackend.h qmlBridge.cpp qmlBridge.h qmlCalls.cpp qmlCalls.h
      qmlComponentWrapper.cpp qmlComponentWrapper.h qmlEngines.cpp qmlEngines.h qmlExport.h
      qmlHeldObjects.h qmlHeldValue.h qmlMembers.cpp qmlMembers.h qmlObjectRef.cpp qmlObjectRef.h
      qmlObjectSearch.cpp qmlObjectSearch.h qmlScriptValues.cpp qmlScriptValues.h qmlThreads.cpp
      qmlThreads.h qmlValues.cpp qmlValues.h""");

  static final List<String> FOR_MODELS =
      inBase(
          """
      qmlBranch.cpp qmlBranch.h qmlDraggedRows.cpp qmlItemInterface.h qmlItemModel.h qmlListCalls.cpp
      qmlListCalls.h qmlModelAccess.h qmlModelBases.h qmlModels.h qmlNestedLists.h qmlRoles.cpp
      qmlRoles.h qmlRowList.h qmlRowObjects.cpp qmlRowObjects.h qmlRowOrder.cpp qmlRowStore.cpp
      qmlRowStore.h qmlSortFilterView.h qmlTransition.cpp qmlTransition.h""");

  static final List<String> FOR_NESTED_LISTS = inBase("qmlNestedLists.cpp");

  /** What even a module without any C++ of its own gets. */
  static final List<String> FOR_ALL = inBase("qmlExport.h");

  private static final List<String> FOR_DECLARED =
      inBase(
          "qmlBackend.h qmlDeclared.cpp qmlDeclared.h qmlHeldObjects.h qmlThreads.cpp qmlThreads.h qmlValues.cpp qmlValues.h");

  private static final List<String> FOR_VALUE_TYPES = inBase("qmlValueTypes.cpp qmlValueTypes.h");
  private static final List<String> FOR_PROMISES = inBase("qmlPromise.cpp qmlPromise.h");

  /** What models need of the wrappers' files. */
  private static final List<String> FOR_SIGNALS =
      inBase(
          "qmlArguments.h qmlCalls.cpp qmlCalls.h qmlMembers.cpp qmlMembers.h qmlScriptValues.cpp qmlScriptValues.h");

  static final List<String> ALL =
      Stream.of(
              FOR_WRAPPERS,
              FOR_MODELS,
              FOR_NESTED_LISTS,
              FOR_DECLARED,
              FOR_VALUE_TYPES,
              FOR_PROMISES)
          .flatMap(List::stream)
          .distinct()
          .toList();

  static final List<String> FOR_MODULES = inBase("qml2cppModules.cmake");

  static final List<String> FOR_CMAKE =
      inBase(
          """
      qml2cppCompile.cmake qml2cppLint.cmake qml2cppMaven.cmake qml2cppRefresh.cmake
      qml2cppStale.cmake qml2cppStep.cmake qml2cppTarget.cmake""");

  private final Map<String, GeneratedFile> loaded = new ConcurrentHashMap<>();

  static List<String> forDeclared(DeclaredClass type) {
    List<String> files = new ArrayList<>(FOR_DECLARED);
    if (type.items() != null) {
      files.addAll(FOR_SIGNALS);
      files.addAll(FOR_MODELS);
    }
    if (type.isValue()) {
      files.addAll(FOR_VALUE_TYPES);
    }
    if (type.functions().stream().anyMatch(DeclaredFunction::isAsync)) {
      files.addAll(FOR_PROMISES);
    }
    return files;
  }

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
