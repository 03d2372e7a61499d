/** What all readers share: the bytes and encoding of a file, numbers, the words of headings, errors and warnings. */
@NullMarked
package org.jssp.solver.internal.io.text;

import org.jspecify.annotations.NullMarked;
