package dev.bandlot.formats.sites;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.geo.GeoJson;
import dev.bandlot.formats.json.JsonPart;
import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.table.Column;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.table.TableSource;
import dev.bandlot.formats.table.TableSubject;
import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UserFile;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Reads CBRS records as rows: one registration, an array of them, a request that may come with grants, or the records
 * of a SAS's activity dump.
 */
final class CbrsDevices {
    /** The field for the most that a device may radiate, in dBm per 10 MHz. */
    static final String CAPABILITY = "eirpCapabilityDbm";

    private static final double LEAST_DBM = -137;
    private static final double MOST_DBM = 47;
    /** The members of {@code installationParam} that describe an antenna, by the field that each is read as. */
    private static final Map<String, String> ANTENNA = Map.of(
            TransmitterHeadings.HEIGHT,
            "height",
            TransmitterHeadings.HEIGHT_TYPE,
            "heightType",
            TransmitterHeadings.AZIMUTHS.get(0),
            "antennaAzimuth",
            TransmitterHeadings.BEAMWIDTH,
            "antennaBeamwidth");

    /** What would change a device's reach, had it been spelt and placed as the protocol has it. */
    private static final List<String> INSTALLED = Stream.concat(
                    Stream.of("eirpCapability", "indoorDeployment"), ANTENNA.values().stream())
            .toList();

    private static final Set<String> TELLING_KEYS = Stream.concat(
                    INSTALLED.stream(), Stream.of("grants", "maxEirp", "operationParam"))
            .map(Title::key)
            .collect(Collectors.toUnmodifiableSet());

    /** The fields that an option may take from any member of a record, each with that option. */
    private static final Map<String, String> NAMED = Map.of(SiteGroups.FIELD, "groupBy", "network", "networkColumn");

    private final Map<String, Column> columns = new HashMap<>();
    private final Map<String, String> namedMembers = new HashMap<>();
    private final Set<String> misplaced = new TreeSet<>();
    private final boolean asTransmitters;
    private final boolean derivesRanges;
    private final List<Device> devices = new ArrayList<>();
    private final List<Double> grantedPowers = new ArrayList<>();
    private final List<String> poweredByExpired = new ArrayList<>();
    private final Instant now;

    /** @param power in dBm per 10 MHz, if the record shows it */
    private record Device(
            String place,
            Map<String, String> cells,
            @Nullable Double power,
            boolean indoors) {}

    private CbrsDevices(SiteNeeds needs, Options options, Instant now) {
        this.now = now;
        asTransmitters = needs.contours() != null;
        derivesRanges = !asTransmitters && options.text("rangeMeters") == null;
        columns.put("id", column("fccId and cbsdSerialNumber"));
        columns.put("lat", column("installationParam.latitude"));
        columns.put("lon", column("installationParam.longitude"));
        columns.put("rangeMeters", column("range from power (m)"));
        columns.put(CAPABILITY, column("installationParam.eirpCapability"));
        columns.put(TransmitterHeadings.INDOOR, column("installationParam.indoorDeployment"));
        columns.put(TransmitterHeadings.EIRP, column("EIRP of the grant, device or category (dBm/10MHz)"));
        ANTENNA.forEach((field, member) -> columns.put(
                field,
                column("installationParam." + member + (field.equals(TransmitterHeadings.HEIGHT) ? " (m)" : ""))));
        NAMED.forEach((field, option) -> Optional.ofNullable(options.text(option))
                .filter(member -> !member.equals("none"))
                .ifPresent(member -> {
                    namedMembers.put(field, member);
                    columns.put(field, column(NameSuggestions.shortened(member)));
                }));
    }

    static Table read(UserFile file, SiteNeeds needs, Options options, Instant now) {
        CbrsDevices reader = new CbrsDevices(needs, options, now);
        Map<String, Consumer<JsonPart>> arrays = Map.of(
                "", reader::addRecord,
                "recordData", reader::addRecord,
                "registrationRequest", reader::addRecord,
                "registrationRequests", reader::addRecord,
                "grantRequest", reader::addGrant,
                "grantRequests", reader::addGrant);
        StrictJson.readEach(new ByteArrayInputStream(file.bytes()), arrays, Limits.SITES, rest -> {
            if (Stream.of("registrationRequest", "registrationRequests", "recordData")
                    .noneMatch(rest.tree()::has)) {
                reader.addRecord(rest);
            }
        });
        if (reader.devices.isEmpty()) {
            throw new InvalidInputException("", "the file holds no sites");
        }
        return new Table(
                new TableSubject("site", List.of(), Limits.SITES),
                reader.rows(),
                Numbers.POINT,
                false,
                reader.notes(),
                new TableSource(FileFormat.CBRS, file.name(), null, null, null, null, Map.of(), List.of(), Map.of()));
    }

    /**
     * A dump wraps each registration with its grants, of which the strongest that is not terminated counts. One that
     * has expired counts too, so that a file gives the same sites on any day.
     */
    private void addRecord(JsonPart part) {
        JsonNode record = part.tree();
        if (!record.path("registration").isObject()) {
            addDevice(part, "", null);
            return;
        }
        Double strongest = null;
        boolean expired = false;
        for (int i = 0; i < record.path("grants").size(); i++) {
            JsonNode grant = record.path("grants").path(i);
            Double power = GeoJson.cellText(grant.path("terminated")).equals("true")
                    ? null
                    : grantedPower(grant, part.problems().at("grants").at(i));
            if (power != null && (strongest == null || power > strongest || (power.equals(strongest) && expired))) {
                strongest = power;
                expired = mayHaveExpired(grant);
            }
        }
        if (expired) {
            poweredByExpired.add(part.place());
        }
        addDevice(
                new JsonPart(
                        record.path("registration"),
                        part.place(),
                        part.problems().at("registration")),
                GeoJson.cellText(record.path("id")),
                strongest);
    }

    /** @param recordId serves where a dump leaves out the serial number */
    private void addDevice(JsonPart part, String recordId, @Nullable Double granted) {
        JsonNode record = part.tree();
        Problems problems = part.problems();
        JsonNode installation = record.path("installationParam");
        if (!installation.isObject()) {
            problems.add("installationParam", "is required, with the device's latitude and longitude");
            return;
        }
        findMisplaced(record, installation);
        Problems installed = problems.at("installationParam");
        Map<String, String> cells = new HashMap<>();
        cells.put(
                "id",
                !record.has("cbsdSerialNumber") && !recordId.isEmpty()
                        ? recordId.replaceFirst("^cbsd/", "").replace('/', ':')
                        : identifier(record, "fccId", problems) + ":"
                                + identifier(record, "cbsdSerialNumber", problems));
        cells.put("lat", GeoJson.cellText(installation.path("latitude")));
        cells.put("lon", GeoJson.cellText(installation.path("longitude")));
        Double own = installation.hasNonNull("eirpCapability")
                ? power(installation, "eirpCapability", MOST_DBM, installed)
                : null;
        Double limit = CbrsRange.CATEGORY_LIMITS.get(
                GeoJson.cellText(record.path("cbsdCategory")).toUpperCase(Locale.ROOT));
        Stream.of(own, limit)
                .filter(Objects::nonNull)
                .min(Double::compare)
                .ifPresent(least -> cells.put(CAPABILITY, least.toString()));
        boolean indoors = installation.hasNonNull("indoorDeployment")
                && Objects.equals(
                        true,
                        StrictJson.bind(
                                installation.path("indoorDeployment"),
                                Boolean.class,
                                installed.at("indoorDeployment")));
        if (indoors) {
            cells.put(TransmitterHeadings.INDOOR, "true");
        }
        if (asTransmitters) {
            ANTENNA.forEach((field, member) -> cells.put(field, GeoJson.cellText(installation.path(member))));
        }
        namedMembers.forEach((field, member) -> cells.put(
                field,
                member.equals("position")
                        ? cells.get("lat") + "," + cells.get("lon")
                        : GeoJson.cells(record).getOrDefault(member, "")));
        devices.add(new Device(part.place(), cells, granted != null ? granted : own != null ? own : limit, indoors));
    }

    private void findMisplaced(JsonNode record, JsonNode installation) {
        Stream.concat(
                        record.propertyNames().stream(),
                        installation.propertyNames().stream().filter(name -> !INSTALLED.contains(name)))
                .filter(name -> TELLING_KEYS.contains(Title.key(name)))
                .forEach(name -> misplaced.add(Notes.quoted(name)));
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (derivesRanges) {
            notes.add("Ranges were derived from each device's power.");
        }
        Notes.listing(
                notes,
                "These members were not read, since the protocol spells or nests them otherwise",
                List.copyOf(misplaced));
        if (derivesRanges || asTransmitters) {
            Notes.listing(
                    notes,
                    "A grant gave a device its power though its grantExpireTime has passed or cannot be read."
                            + " If it no longer holds, take it out of the file",
                    poweredByExpired);
        }
        return notes;
    }

    private void addGrant(JsonPart grant) {
        Double power = grantedPower(grant.tree(), grant.problems());
        if (power != null) {
            grantedPowers.add(power);
            if (mayHaveExpired(grant.tree())) {
                poweredByExpired.add(grant.place());
            }
        }
    }

    private boolean mayHaveExpired(JsonNode grant) {
        String end = GeoJson.cellText(grant.path("grantExpireTime"));
        try {
            return !end.isEmpty() && !Instant.parse(end).isAfter(now);
        } catch (DateTimeParseException e) {
            return true;
        }
    }

    private List<Row> rows() {
        Problems problems = new Problems();
        namedMembers.forEach((field, member) -> {
            if (devices.stream()
                    .allMatch(device -> device.cells().getOrDefault(field, "").isEmpty())) {
                throw new InvalidInputException(
                        Objects.requireNonNull(NAMED.get(field)),
                        "must be position, or a member that the records have, such as userId or fccId");
            }
        });
        if ((derivesRanges || asTransmitters) && !grantedPowers.isEmpty() && grantedPowers.size() != devices.size()) {
            throw new InvalidInputException(
                    "grantRequests", "must hold one grant for each registration, in the same order, or none");
        }
        List<Row> rows = new ArrayList<>();
        for (Device device : devices) {
            Double power = grantedPowers.size() == devices.size() ? grantedPowers.get(rows.size()) : device.power();
            if (asTransmitters && power != null) {
                String most = device.cells().get(CAPABILITY);
                device.cells()
                        .put(
                                TransmitterHeadings.EIRP,
                                Numbers.written(BigDecimal.valueOf(
                                        most == null ? power : Math.min(power, Double.parseDouble(most)))));
            } else if (derivesRanges) {
                if (power == null) {
                    problems.at(device.place()).add("cbsdCategory", "must be A or B, since no power is given");
                } else {
                    device.cells().put("rangeMeters", Long.toString(CbrsRange.meters(power, device.indoors())));
                }
            }
            Map<String, Row.Cell> cells = new HashMap<>();
            device.cells()
                    .forEach((field, text) ->
                            cells.put(field, new Row.Cell(Objects.requireNonNull(columns.get(field)), text)));
            rows.add(new Row(device.place(), Map.copyOf(cells), null));
        }
        problems.throwIfAny();
        return rows;
    }

    private static @Nullable Double grantedPower(JsonNode grant, Problems problems) {
        Double power = power(
                grant.path("operationParam"),
                "maxEirp",
                MOST_DBM - CbrsRange.TEN_MEGAHERTZ_DB,
                problems.at("operationParam"));
        return power == null ? null : power + CbrsRange.TEN_MEGAHERTZ_DB;
    }

    private static Column column(String name) {
        return new Column(name, Title.of(name), null);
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
