package org.qml2cpp.model;

/** A plain value that QML reads from its context. */
public record ContextValue(Name name, DataType type) {}
