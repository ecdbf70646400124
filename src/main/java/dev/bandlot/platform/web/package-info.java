/** What all routes share: the caller and its role, strict JSON, paging and problem details. */
@NullMarked
package dev.bandlot.platform.web;

import org.jspecify.annotations.NullMarked;
