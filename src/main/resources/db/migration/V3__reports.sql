alter table markets add frequencies text;

-- "feature" is GeoJSON. A removed zone stays, since it explains the rounds that closed while it stood.
create table zones (
    id         bigint generated always as identity primary key,
    market_id  uuid not null references markets,
    feature    text not null,
    created_at timestamptz not null default clock_timestamp(),
    removed_at timestamptz
);
create index on zones (market_id, id);

create table events (
    id        bigint generated always as identity primary key,
    position  bigint unique,
    type      text not null,
    round_id  uuid not null references rounds,
    market_id uuid not null,
    at        timestamptz not null default clock_timestamp()
);
create index on events (market_id, position);
create index on events (round_id);
create sequence event_positions;

-- Ids are drawn in one order and committed in another, so a reader who resumed after an id could miss an event.
-- A position is drawn as the transaction commits, under a lock that is held until the event is visible.
create function place_event() returns trigger language plpgsql as $$
begin
    perform pg_advisory_xact_lock(hashtext('event_positions'), 0);
    update events set position = nextval('event_positions') where id = new.id;
    return null;
end $$;

create constraint trigger place_at_commit after insert on events
    deferrable initially deferred for each row execute function place_event();
