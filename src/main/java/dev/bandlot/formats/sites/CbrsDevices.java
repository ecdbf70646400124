package dev.bandlot.formats.sites;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.JsonPart;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.GeoJson;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads CBRS registration records as rows: one record, an array of them, or a request that may come with grants. */
final class CbrsDevices {
    private static final double LEAST_DBM = -137;
    private static final double MOST_DBM = 47;

    private final boolean derivesRanges;
    private final List<Device> devices = new ArrayList<>();
    private final List<Double> grantedPowers = new ArrayList<>();

    /** @param power in dBm per 10 MHz, if the record shows it */
    private record Device(
            String place,
            Map<String, Row.Cell> cells,
            @Nullable Double power,
            boolean indoors) {}

    private CbrsDevices(boolean derivesRanges) {
        this.derivesRanges = derivesRanges;
    }

    static Table read(byte[] file, boolean derivesRanges) {
        CbrsDevices reader = new CbrsDevices(derivesRanges);
        Map<String, Consumer<JsonPart>> arrays = Map.of(
                "", reader::addDevice,
                "registrationRequest", reader::addDevice,
                "registrationRequests", reader::addDevice,
                "grantRequest", reader::addGrant,
                "grantRequests", reader::addGrant);
        StrictJson.readEach(new ByteArrayInputStream(Archive.unpack(file)), arrays, Limits.SITES, rest -> {
            if (!rest.tree().has("registrationRequest") && !rest.tree().has("registrationRequests")) {
                reader.addDevice(rest);
            }
        });
        return Table.ofJson(
                reader.rows(), derivesRanges ? List.of("Ranges were derived from each device's power.") : List.of());
    }

    private void addDevice(JsonPart part) {
        JsonNode record = part.tree();
        Problems problems = part.problems();
        JsonNode installation = record.path("installationParam");
        if (!installation.isObject()) {
            problems.add("installationParam", "is required, with the device's latitude and longitude");
            return;
        }
        Problems installed = problems.at("installationParam");
        Map<String, Row.Cell> cells = new HashMap<>();
        String id = identifier(record, "fccId", problems) + ":" + identifier(record, "cbsdSerialNumber", problems);
        cells.put("id", new Row.Cell("fccId and cbsdSerialNumber", "", id));
        Map.of("lat", "latitude", "lon", "longitude")
                .forEach((field, name) -> cells.put(
                        field,
                        new Row.Cell("installationParam." + name, "", GeoJson.cellText(installation.path(name)))));
        Double power = installation.hasNonNull("eirpCapability")
                ? power(installation, "eirpCapability", MOST_DBM, installed)
                : CbrsRange.CATEGORY_LIMITS.get(
                        GeoJson.cellText(record.path("cbsdCategory")).toUpperCase(Locale.ROOT));
        boolean indoors = installation.hasNonNull("indoorDeployment")
                && Objects.equals(
                        true,
                        StrictJson.bind(
                                installation.path("indoorDeployment"),
                                Boolean.class,
                                installed.at("indoorDeployment")));
        devices.add(new Device(part.place(), cells, power, indoors));
    }

    private void addGrant(JsonPart grant) {
        Double power = power(
                grant.tree().path("operationParam"),
                "maxEirp",
                MOST_DBM - CbrsRange.TEN_MEGAHERTZ_DB,
                grant.problems().at("operationParam"));
        if (power != null) {
            grantedPowers.add(power + CbrsRange.TEN_MEGAHERTZ_DB);
        }
    }

    private List<Row> rows() {
        Problems problems = new Problems();
        if (derivesRanges && !grantedPowers.isEmpty() && grantedPowers.size() != devices.size()) {
            throw new InvalidInputException(
                    "grantRequests", "must hold one grant for each registration, in the same order, or none");
        }
        List<Row> rows = new ArrayList<>();
        for (Device device : devices) {
            if (derivesRanges) {
                Double power = grantedPowers.isEmpty() ? device.power() : grantedPowers.get(rows.size());
                if (power == null) {
                    problems.at(device.place()).add("cbsdCategory", "must be A or B, since no power is given");
                } else {
                    device.cells()
                            .put(
                                    "rangeMeters",
                                    new Row.Cell(
                                            "range", "", Long.toString(CbrsRange.meters(power, device.indoors()))));
                }
            }
            rows.add(new Row(device.place(), device.cells()));
        }
        problems.throwIfAny();
        return rows;
    }

    private static String identifier(JsonNode record, String field, Problems problems) {
        String text = record.path(field).isValueNode() ? GeoJson.cellText(record.path(field)) : "";
        if (text.isEmpty()) {
            problems.add(field, "is required");
        }
        return text;
    }

    private static @Nullable Double power(JsonNode object, String field, double most, Problems problems) {
        Double power = StrictJson.bind(object.path(field), Double.class, problems.at(field));
        problems.requireBetween(field, power, LEAST_DBM, most);
        return power;
    }
}
