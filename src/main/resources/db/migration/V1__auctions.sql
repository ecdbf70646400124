-- Columns named sealed_* hold ciphertext. Each "ordinal" or numeric "id" is the key by which its list is paged.

create table keyring (
    single      boolean primary key default true check (single),
    sealed_keys bytea not null
);

create table accounts (
    id           uuid primary key,
    ordinal      bigint generated always as identity unique,
    name         text not null,
    role         text not null check (role in ('REGULATOR', 'BROKER', 'OBSERVER')),
    oidc_subject text unique,
    created_at   timestamptz not null
);

create table api_keys (
    id              uuid primary key,
    ordinal         bigint generated always as identity unique,
    account_id      uuid not null references accounts,
    hash            bytea not null unique,
    configured      boolean not null,
    reads_bids_from timestamptz not null,
    created_at      timestamptz not null,
    expires_at      timestamptz
);
create index on api_keys (account_id);

create table audit_log (
    id         bigint generated always as identity primary key,
    at         timestamptz not null default clock_timestamp(),
    account_id uuid,
    key_id     uuid,
    action     text not null,
    subject    uuid not null,
    detail     text
);
create index on audit_log (subject, id);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only', tg_table_name;
end $$;

create trigger append_only before update or delete or truncate on audit_log
    for each statement execute function refuse_change();

create table markets (
    id                uuid primary key,
    ordinal           bigint generated always as identity unique,
    name              text not null,
    rules             text not null,
    requires_approval boolean not null,
    created_at        timestamptz not null
);

-- "name" is the id that the broker chose. "definition" is in force; "proposal" awaits approval. Both are JSON.
create table sites (
    id         bigint generated always as identity primary key,
    market_id  uuid not null references markets,
    broker_id  uuid not null references accounts,
    name       text collate "C" not null,
    definition text,
    proposal   text,
    revision   integer not null default 1,
    retired_at timestamptz
);
create unique index on sites (market_id, name) where retired_at is null;
create index on sites (market_id, id);
create index on sites (market_id, name);

create table schedules (
    market_id     uuid primary key references markets,
    id            uuid not null unique,
    plan          text not null,
    next_opens_at timestamptz
);

create table rounds (
    id               uuid primary key,
    ordinal          bigint generated always as identity unique,
    market_id        uuid not null references markets,
    state            text not null
        check (state in ('SCHEDULED', 'OPEN', 'CLEARING', 'PUBLISHED', 'FAILED', 'CANCELLED')),
    opens_at         timestamptz not null,
    closes_at        timestamptz not null,
    lease_starts_at  timestamptz,
    lease_ends_at    timestamptz,
    sealed_secret    bytea not null,
    commitment       text not null,
    rules_hash       text,
    closed_at        timestamptz,
    bid_root         text,
    bid_count        integer,
    sites_hash       text,
    work_budget      bigint not null,
    attempt          integer not null,
    unfinished_attempts integer not null,
    waiting_for      uuid references rounds,
    progress         text,
    solve_started_at timestamptz,
    published_at     timestamptz,
    engine_version   text,
    sealed_summary   bytea,
    reason           text
);
create index on rounds (market_id, ordinal);
create index on rounds (market_id, state);

-- Each is written once, so the primary key is a second guard against two outcomes.
create table round_documents (
    round_id       uuid not null references rounds,
    kind           text not null,
    sealed_content bytea not null,
    primary key (round_id, kind)
);
alter table round_documents alter sealed_content set storage external;

-- No foreign keys: they would lock the one round row for every bid. Rounds and sites are never deleted.
create table bids (
    round_id    uuid not null,
    site_id     bigint not null,
    hash        bytea not null,
    sealed_bid  bytea not null,
    standing    boolean not null,
    written_at  timestamptz not null,
    accepted_at timestamptz not null,
    primary key (round_id, site_id)
);

create table standing_bids (
    site_id    bigint primary key references sites,
    sealed_bid bytea not null,
    written_at timestamptz not null
);

-- In a round with a lease period, each award is a lease.
create table awards (
    id           bigint generated always as identity primary key,
    round_id     uuid not null references rounds,
    site_id      bigint not null references sites,
    channels     integer[] not null,
    powers_dbm   double precision[],
    sealed_money bytea not null,
    returned_at  timestamptz,
    unique (round_id, site_id)
);
create index on awards (round_id, id);

-- The leases that have neither ended nor been given back, those yet to start among them.
create view live_leases as
select awards.*, rounds.market_id, rounds.closed_at, rounds.lease_starts_at, rounds.lease_ends_at
from awards join rounds on rounds.id = awards.round_id
where awards.returned_at is null and rounds.lease_ends_at > statement_timestamp();
create index on rounds (market_id, lease_ends_at);

-- For each site that took part: its tile's drawn ticket and its own shares.
create table chances (
    round_id      uuid not null,
    site_id       bigint not null,
    sealed_chance bytea not null,
    primary key (round_id, site_id)
);

-- The gate: bidders hold it shared, so they never wait for each other. Whoever closes the round, or changes a site
-- under its bids, holds it alone, and so waits for every bid that has passed the deadline check to commit.
create function gate_of(round uuid) returns bigint language sql immutable
    return hashtextextended(round::text, 0);

-- The time of entry, or null if the round takes no bids. The gate is held until the transaction ends.
create function enter_round(round uuid) returns timestamptz language plpgsql as $$
declare
    entered timestamptz;
begin
    perform pg_advisory_xact_lock_shared(gate_of(round));
    entered := clock_timestamp();
    perform from rounds where id = round and state = 'OPEN' and entered < closes_at;
    return case when found then entered end;
end $$;

-- Checks, stores and logs bids in one round trip. It stores nothing if the round takes no bids, or if a site has
-- changed since its bid was validated.
create function store_bids(
    round uuid, site_ids bigint[], revisions integer[], hashes bytea[], sealed_bids bytea[],
    account uuid, api_key uuid, log_details text[],
    out accepted timestamptz, out site_changed boolean) language plpgsql
    set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
begin
    accepted := enter_round(round);
    site_changed := exists (
        select from unnest(site_ids, revisions) as seen (id, revision)
        where seen.revision <> (select revision from sites where id = seen.id));
    if accepted is null or site_changed then
        return;
    end if;
    insert into bids (round_id, site_id, hash, sealed_bid, standing, written_at, accepted_at)
    select round, placed.site_id, placed.hash, placed.sealed_bid, false, accepted, accepted
    from unnest(site_ids, hashes, sealed_bids) as placed (site_id, hash, sealed_bid)
    order by placed.site_id
    on conflict (round_id, site_id) do update
        set hash = excluded.hash, sealed_bid = excluded.sealed_bid, standing = false,
            written_at = excluded.written_at, accepted_at = excluded.accepted_at
        where bids.standing or bids.accepted_at <= excluded.accepted_at;
    insert into audit_log (account_id, key_id, action, subject, detail)
    select account, api_key, 'bids-placed', round, unnest(log_details);
end $$;

-- db-scheduler's tables, one for each lane.
create table timer_jobs (
    task_name            text not null,
    task_instance        text not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index on timer_jobs (execution_time);
create table solver_jobs (like timer_jobs including all);
