/** Accounts, their API keys and OIDC tokens. */
@NullMarked
package dev.bandlot.access;

import org.jspecify.annotations.NullMarked;
