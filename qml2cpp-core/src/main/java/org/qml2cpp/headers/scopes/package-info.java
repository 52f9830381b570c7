/**
 * Says what a name means at a place in the project's C++, by the rules of the language and by what
 * the file includes. A name with two meanings has an unknown type.
 */
@NullMarked
package org.qml2cpp.headers.scopes;

import org.jspecify.annotations.NullMarked;
