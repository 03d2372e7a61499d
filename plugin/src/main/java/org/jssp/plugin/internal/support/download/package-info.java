/** Downloads over HTTP, with proxies and logins. */
@NullMarked
package org.jssp.plugin.internal.support.download;

import org.jspecify.annotations.NullMarked;
