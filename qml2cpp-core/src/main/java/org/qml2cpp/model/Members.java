package org.qml2cpp.model;

import java.util.List;

/** The properties, signals and functions of an object. */
public record Members(
    List<Attribute> properties, List<Operation> signals, List<Operation> functions) {}
