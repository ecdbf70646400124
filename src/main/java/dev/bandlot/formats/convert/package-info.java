/**
 * Makes auctions from files: {@link Conversion} from other tools' formats (CATS, DIMACS and the FCC's repacking
 * constraints), and {@link SiteConversion} from the files of sites, bids and zones that the service takes.
 */
@NullMarked
package dev.bandlot.formats.convert;

import org.jspecify.annotations.NullMarked;
