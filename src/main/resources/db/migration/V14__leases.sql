-- A lease as it is now. One from a round has its award's id as its "ordinal", and an imported one draws from the same
-- sequence. "period_over" is set only for an imported lease; the others have their round's mark.
-- No foreign keys: they would be checked for each award of a round, and markets, rounds and sites are never deleted.
create table leases (
    id            uuid primary key default gen_random_uuid(),
    ordinal       bigint not null unique default nextval(pg_get_serial_sequence('awards', 'id')::regclass),
    market_id     uuid not null,
    round_id      uuid,
    imported_at   timestamptz,
    first_site_id bigint not null,
    site_id       bigint not null,
    channels      integer[] not null,
    powers_dbm    double precision[],
    starts_at     timestamptz not null,
    ends_at       timestamptz not null,
    period_over   boolean not null default false,
    revision      integer not null default 1,
    ended_at      timestamptz,
    end_cause     text,
    end_reason    text
);
-- No query filters by an array, and sampling them would slow each large publication.
alter table leases alter channels set statistics 0, alter powers_dbm set statistics 0;

insert into leases (
    ordinal, market_id, round_id, first_site_id, site_id, channels, powers_dbm, starts_at, ends_at,
    ended_at, end_cause, end_reason)
select awards.id, market_id, round_id, site_id, site_id, channels, powers_dbm, lease_starts_at, lease_ends_at,
    returned_at, case when removal_reason is not null then 'REMOVED' when returned_at is not null then 'RETURNED' end,
    removal_reason
from awards join rounds on rounds.id = awards.round_id
where lease_ends_at is not null
order by awards.id;

create index on leases (market_id, ends_at);
create index on leases (site_id, ends_at);
create index on leases (site_id, ordinal);
create index on leases (ends_at) where round_id is null and not period_over;

-- Until autovacuum comes by, the planner would take a large table for a small one, and sort it all for each page that is read.
-- An empty one is left alone, since the planner would then trust that it stays empty.
do $$ begin
    if exists (select from leases) then
        analyze leases;
    end if;
end $$;

drop view live_leases;
drop index awards_site_id_id_idx;
alter table awards drop returned_at, drop removal_reason;

-- A lease is live until it ends, also before it starts. One that has ended, or whose site was retired, stays ended if
-- the clock steps back.
create view lease_states as
select leases.*, ended_at is null and ends_at > statement_timestamp() and not period_over
    and (select period_over from rounds where id = leases.round_id) is not true
    and (select retired_at is null from sites where id = leases.site_id) as live
from leases;
create view live_leases as select * from lease_states where live;

-- One row for each revision after the first. "site_id" is the lease's site from then on.
create table lease_changes (
    lease_id uuid not null,
    revision integer not null,
    at       timestamptz not null default statement_timestamp(),
    kind     text not null,
    site_id  bigint not null,
    channels integer[] not null,
    note     text,
    primary key (lease_id, revision)
);
create trigger append_only before update or delete or truncate on lease_changes
    for each statement execute function refuse_change();

-- The source of a lease is the round that sold it or, if it was imported, the lease itself.
alter table lease_contours drop constraint lease_contours_round_id_fkey;
alter table lease_contours rename round_id to source_id;

-- An offer is for one revision of a lease, whose site and channels it keeps. One that is still open when the lease changes
-- or ends is void, with no change to its row. "new_site" is the buyer's copy. No foreign keys: they would
-- wait for a market's lock while a lease is locked.
create table lease_transfers (
    id          uuid primary key,
    ordinal     bigint generated always as identity unique,
    lease_id    uuid not null,
    revision    integer not null,
    market_id   uuid not null,
    seller_id   uuid not null,
    buyer_id    uuid not null,
    site        text not null,
    channels    integer[] not null,
    starts_at   timestamptz not null,
    ends_at     timestamptz not null,
    state       text not null,
    offered_at  timestamptz not null default statement_timestamp(),
    accepted_at timestamptz,
    decided_at  timestamptz,
    new_site    text,
    reason      text
);
create index on lease_transfers (lease_id, ordinal);
create index on lease_transfers (seller_id, buyer_id);
create index on lease_transfers (buyer_id, ordinal);

alter table events add lease_id uuid;
