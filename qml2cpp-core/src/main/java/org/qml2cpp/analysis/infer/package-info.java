/** Turns uses into values, models and backends, with their members and types. */
@NullMarked
package org.qml2cpp.analysis.infer;

import org.jspecify.annotations.NullMarked;
