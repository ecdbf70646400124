-- Accounts with the same "group_name" have one owner, and count as one broker.
alter table accounts
    add legal_name text,
    add address text,
    add contact_email text,
    add registration_number text,
    add group_name text;

-- JSON: the reserves by transmitter and by area, and the length of lease that reserves are for.
alter table markets add reserve_rates text;

-- A market's rules list its lots without their areas, which can run to many megabytes. A row is never changed but for
-- "removed_step", so that a past round is drawn with the areas that it sold. "area" is GeoJSON.
create table lot_areas (
    id            bigint generated always as identity primary key,
    market_id     uuid not null references markets,
    lot           text collate "C" not null,
    area          text not null,
    square_meters bigint not null,
    added_step    bigint not null default nextval('market_steps'),
    removed_step  bigint
);
create unique index on lot_areas (market_id, lot) where removed_step is null;
create index on lot_areas (market_id, added_step);

-- Finds each site's latest lease.
create index on awards (site_id, id);
