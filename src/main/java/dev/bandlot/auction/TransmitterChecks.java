package dev.bandlot.auction;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What makes a site's transmitters well formed. */
final class TransmitterChecks {
    private TransmitterChecks() {}

    static void check(List<Transmitter> transmitters, boolean needContours, Problems problems) {
        if (transmitters.isEmpty() || transmitters.size() > Limits.TRANSMITTERS_PER_SITE) {
            problems.add(
                    "must list 1 to " + Limits.TRANSMITTERS_PER_SITE + " transmitters, not " + transmitters.size());
            return;
        }
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < transmitters.size(); i++) {
            Transmitter transmitter = transmitters.get(i);
            Problems here = problems.at(i);
            String id = transmitter.id();
            if (id != null && FieldChecks.checkId(id, here.at("id")) && !ids.add(id)) {
                here.add("id", "'" + id + "' is used twice in this site");
            }
            FieldChecks.checkPosition(transmitter.position(), here.at("position"));
            if (needContours || transmitter.serviceMeters() != null || transmitter.interferenceMeters() != null) {
                checkContour(transmitter.serviceMeters(), here.at("serviceMeters"));
                checkContour(transmitter.interferenceMeters(), here.at("interferenceMeters"));
            }
            checkAntenna(transmitter, here);
        }
    }

    static void checkTotals(List<Site> sites, Problems problems) {
        long transmitters = 0;
        long radii = 0;
        for (Site site : sites) {
            for (Transmitter transmitter : Objects.requireNonNullElse(site.transmitters(), List.<Transmitter>of())) {
                transmitters++;
                radii += sizeOf(transmitter.serviceMeters()) + sizeOf(transmitter.interferenceMeters());
            }
        }
        if (transmitters > Limits.ALL_TRANSMITTERS) {
            problems.add(
                    "the sites have " + transmitters + " transmitters in all; the limit is " + Limits.ALL_TRANSMITTERS);
        } else if (radii > Limits.ALL_CONTOUR_RADII) {
            problems.add("the contours have " + radii + " radii in all; the limit is " + Limits.ALL_CONTOUR_RADII
                    + ". Give them fewer bearings, or split the market");
        }
    }

    private static int sizeOf(@Nullable List<Double> radii) {
        return radii == null ? 0 : radii.size();
    }

    private static void checkAntenna(Transmitter transmitter, Problems problems) {
        problems.requireBetween("heightMeters", transmitter.heightMeters(), 0, Limits.HEIGHT_METERS);
        problems.requireBetween("eirpDbm", transmitter.eirpDbm(), -Limits.DECIBELS, Limits.DECIBELS);
        problems.requireBetween("azimuthDegrees", transmitter.azimuthDegrees(), 0, 360);
        problems.requireBetween("beamwidthDegrees", transmitter.beamwidthDegrees(), 0, 360);
    }

    private static void checkContour(@Nullable List<Double> contour, Problems problems) {
        if (contour == null) {
            problems.add("is required: one radius for a circle, or three or more for a polygon");
        } else if (contour.isEmpty() || contour.size() == 2 || contour.size() > Limits.CONTOUR_RADII) {
            problems.add("must list one radius for a circle, or 3 to " + Limits.CONTOUR_RADII + " for a polygon, not "
                    + contour.size());
        } else {
            PackedRadii radii = PackedRadii.copyOf(contour);
            for (int i = 0; i < radii.size(); i++) {
                if (!(radii.at(i) >= 0 && radii.at(i) <= Limits.RANGE_METERS)) {
                    // Only the first is reported, since a wrong unit spoils them all.
                    problems.at(i).add("must be between 0 and " + (long) Limits.RANGE_METERS);
                    return;
                }
            }
        }
    }
}
