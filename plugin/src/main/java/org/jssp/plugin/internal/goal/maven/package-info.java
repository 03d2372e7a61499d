/** The Maven front end. Its mojos only gather parameters. */
@NullMarked
package org.jssp.plugin.internal.goal.maven;

import org.jspecify.annotations.NullMarked;
