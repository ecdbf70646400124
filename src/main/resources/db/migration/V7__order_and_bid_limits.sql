-- Order comes from locks and sequences. A timestamp says when something happened, and never which came first.

-- A step is drawn under its market's lock, so the steps of one market are in the order of its changes.
create sequence market_steps;

-- "last_entry_before_close" is an id in the audit log. "period_over" is set for good once the lease period has ended.
alter table rounds
    add opened_step bigint,
    add closed_step bigint,
    add last_entry_before_close bigint,
    add period_over boolean not null default false;
create index on rounds (lease_ends_at) where state = 'PUBLISHED' and not period_over and lease_ends_at is not null;
alter table zones add added_step bigint, add removed_step bigint;
alter table sites add retired_step bigint;

-- What is stored keeps the order that its timestamps gave it. "tie" breaks ties as the comparisons of them did.
with history as (
    select kind, round_id, row_id, row_number() over (order by at, tie, row_id) as step
    from (
        select 'zone added', null::uuid, id, created_at, 1 from zones
        union all select 'zone removed', null, id, removed_at, 2 from zones where removed_at is not null
        union all select 'site retired', null, id, retired_at, 2 from sites where retired_at is not null
        union all select 'round closed', id, ordinal, closed_at, 3 from rounds where closed_at is not null
        union all select 'round opened', id, ordinal, opens_at, 4 from rounds where rules_hash is not null
    ) as change (kind, round_id, row_id, at, tie)
), numbered_rounds as (
    update rounds set opened_step = opened, closed_step = closed
    from (
        select round_id, min(step) filter (where kind = 'round opened'), min(step) filter (where kind = 'round closed')
        from history group by round_id) as steps (round_id, opened, closed)
    where id = round_id
), numbered_zones as (
    update zones set added_step = added, removed_step = removed
    from (
        select row_id, min(step) filter (where kind = 'zone added'), min(step) filter (where kind = 'zone removed')
        from history where kind like 'zone %' group by row_id) as steps (row_id, added, removed)
    where id = row_id
), numbered_sites as (
    update sites set retired_step = step from history where kind = 'site retired' and id = row_id
)
select setval('market_steps', count(*) + 1) from history;

update rounds set last_entry_before_close = coalesce(
    (select min(id) - 1 from audit_log where subject = rounds.id and action = 'round-clearing'), 0)
where closed_at is not null;

alter table zones alter added_step set default nextval('market_steps'), alter added_step set not null;

create function number_zone_removal() returns trigger language plpgsql as $$
begin
    new.removed_step := nextval('market_steps');
    return new;
end $$;
create trigger number_removal before update of removed_at on zones
    for each row when (old.removed_at is null and new.removed_at is not null) execute function number_zone_removal();

create function number_site_retirement() returns trigger language plpgsql as $$
begin
    new.retired_step := nextval('market_steps');
    return new;
end $$;
create trigger number_retirement before update of retired_at on sites
    for each row when (old.retired_at is null and new.retired_at is not null) execute function number_site_retirement();

-- A lease that has ended, or whose site was retired, stays ended if the clock steps back.
drop view live_leases;
create view live_leases as
select awards.*, rounds.market_id, rounds.lease_starts_at, rounds.lease_ends_at
from awards join rounds on rounds.id = awards.round_id
where awards.returned_at is null and rounds.lease_ends_at > statement_timestamp() and not rounds.period_over
    and (select retired_at is null from sites where id = awards.site_id);

-- A key's generation is the number of times that the regulator had reissued its account's key. A bid records the
-- generation that wrote it, and later generations cannot read it.
alter table api_keys add generation integer not null default 0, add revoked boolean not null default false;
alter table bids add key_generation integer not null default 0;
alter table standing_bids add key_generation integer not null default 0;

update api_keys set revoked = true where expires_at <= clock_timestamp();
create index on api_keys (expires_at) where not revoked and expires_at is not null;
update api_keys later set generation = (
    select count(distinct reads_bids_from) from api_keys
    where account_id = later.account_id and reads_bids_from > 'epoch' and reads_bids_from <= later.reads_bids_from);
update bids set key_generation = (
    select coalesce(max(generation), 0) from api_keys where account_id = broker_id and reads_bids_from <= written_at)
from sites where sites.id = site_id and broker_id in (select account_id from api_keys where generation > 0);
update standing_bids set key_generation = (
    select coalesce(max(generation), 0) from api_keys where account_id = broker_id and reads_bids_from <= written_at)
from sites where sites.id = site_id and broker_id in (select account_id from api_keys where generation > 0);

alter table bids drop written_at;
alter table standing_bids drop written_at;

-- An OIDC token has no key, and writes as the account's latest generation.
create function writing_generation(account uuid, api_key uuid) returns integer language plpgsql stable as $$
begin
    if api_key is null then
        return (select coalesce(max(generation), 0) from api_keys where account_id = account);
    end if;
    return (select generation from api_keys where id = api_key);
end $$;

-- The turn: whoever writes or checks a broker's bids in a market holds it, so they happen one after another.
-- It is taken after the market's lock and before any round's gate, and held until the transaction ends.
create function take_turn(market uuid, broker uuid) returns void language sql
    return pg_advisory_xact_lock(hashtext(market::text), hashtext(broker::text));

-- A large bid counts against its broker's limit. Both columns are null for a small one, which so stays out of the index.
alter table bids add large_size integer, add large_owner uuid;
alter table standing_bids add large_size integer, add large_owner uuid;
create index on bids (round_id, large_owner) where large_owner is not null;
create index on standing_bids (large_owner) where large_owner is not null;
create index sites_approved_by_broker on sites (market_id, broker_id) where retired_at is null and definition is not null;

-- The room for large bids of each broker that had sites when a round opened, and how many of its standing bids did not
-- fit. The rows are deleted when the bidding ends.
create table bid_shares (
    round_id  uuid not null references rounds,
    broker_id uuid not null,
    share     bigint not null,
    left_out  integer not null,
    primary key (round_id, broker_id)
);

-- How many of a broker's changes to its bids the audit log lists, and how many more were only counted. The subject is a
-- round or, for standing bids, a market. The row is deleted at the next close.
create table bid_log_counts (
    subject   uuid not null,
    broker_id uuid not null,
    logged    bigint not null default 0,
    allowance bigint not null default 0,
    unlogged  bigint not null default 0,
    primary key (subject, broker_id)
);

-- Logs one entry for each detail, up to 1,000 and two for each of the broker's sites. The caller holds the broker's turn.
create function log_bid_changes(market uuid, about uuid, account uuid, api_key uuid, what text, details text[])
    returns void language plpgsql set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
declare
    wanted integer := cardinality(details);
    granted integer := wanted;
    counts bid_log_counts;
begin
    update bid_log_counts set logged = logged + wanted
    where subject = about and broker_id = account and logged + wanted <= allowance;
    if not found then
        insert into bid_log_counts as kept (subject, broker_id) values (about, account)
        on conflict (subject, broker_id) do update set logged = kept.logged returning * into counts;
        -- The sites are counted only when the allowance runs out, and no more once it has been used up.
        if counts.allowance = 0 and wanted <= 1000 then
            counts.allowance := 1000;
        elsif counts.unlogged = 0 then
            select greatest(counts.logged, 1000 + 2 * count(*)) into counts.allowance from sites
            where market_id = market and broker_id = account and retired_at is null and definition is not null;
        end if;
        granted := least(wanted, counts.allowance - counts.logged);
        update bid_log_counts
        set logged = logged + granted, allowance = counts.allowance, unlogged = unlogged + wanted - granted
        where subject = about and broker_id = account;
    end if;
    insert into audit_log (account_id, key_id, action, subject, detail)
    select account, api_key, what, about, unnest(details[1:granted]);
end $$;

-- Checks, stores and logs bids in one round trip. It stores nothing if the round takes no bids, or if a site has
-- changed since its bid was validated. The last to get the turn stands, and its receipt shows the later time.
drop function store_bids;
create function store_bids(
    market uuid, round uuid, site_ids bigint[], revisions integer[], hashes bytea[], sealed_bids bytea[],
    large_sizes integer[], account uuid, api_key uuid, log_details text[],
    out accepted timestamptz, out site_changed boolean) language plpgsql
    set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
declare
    generation integer := writing_generation(account, api_key);
    latest_replaced timestamptz;
begin
    perform take_turn(market, account);
    accepted := enter_round(round);
    select bool_or(seen.revision <> (select revision from sites where id = seen.id)),
        max((select accepted_at from bids where round_id = round and site_id = seen.id))
    into site_changed, latest_replaced
    from unnest(site_ids, revisions) as seen (id, revision);
    if accepted is null or site_changed then
        return;
    end if;
    accepted := greatest(accepted, latest_replaced + interval '1 microsecond');
    insert into bids (round_id, site_id, hash, sealed_bid, standing, key_generation, accepted_at, large_size, large_owner)
    select round, placed.site_id, placed.hash, placed.sealed_bid, false, generation, accepted,
        nullif(placed.size, 0), case when placed.size > 0 then account end
    from unnest(site_ids, hashes, sealed_bids, large_sizes) as placed (site_id, hash, sealed_bid, size)
    order by placed.site_id
    on conflict (round_id, site_id) do update
        set hash = excluded.hash, sealed_bid = excluded.sealed_bid, standing = false,
            key_generation = excluded.key_generation, accepted_at = excluded.accepted_at,
            large_size = excluded.large_size, large_owner = excluded.large_owner;
    perform log_bid_changes(market, round, account, api_key, 'bids-placed', log_details);
end $$;
