/** Accounts, their API keys and OIDC tokens. */
@NullMarked
package dev.bandlot.platform.access;

import org.jspecify.annotations.NullMarked;
