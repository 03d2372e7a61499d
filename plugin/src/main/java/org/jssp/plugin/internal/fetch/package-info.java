/** Gets catalogue instances from a repository, and keeps them in a cache. */
@NullMarked
package org.jssp.plugin.internal.fetch;

import org.jspecify.annotations.NullMarked;
