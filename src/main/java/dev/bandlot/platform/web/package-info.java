/** What all routes share: the checks of role and query, strict JSON and problem details. */
@NullMarked
package dev.bandlot.platform.web;

import org.jspecify.annotations.NullMarked;
