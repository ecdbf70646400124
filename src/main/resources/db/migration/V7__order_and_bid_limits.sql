-- Order comes from locks and sequences. A timestamp says when something happened, and never which came first.

-- A step is drawn under its market's lock, so the steps of one market are in the order of its changes.
create sequence market_steps;

-- "last_entry_before_close" is an id in the audit log. "period_over" is set once a later round has resold the channels.
alter table rounds
    add opened_step bigint,
    add closed_step bigint,
    add last_entry_before_close bigint,
    add period_over boolean not null default false;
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

-- A lease that was treated as ended, by reselling its channels or retiring its site, stays so if the clock steps back.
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

-- Checks, stores and logs bids in one round trip. It stores nothing if the round takes no bids, or if a site has
-- changed since its bid was validated. The last to get the turn stands, and its receipt shows the later time.
drop function store_bids;
create function store_bids(
    market uuid, round uuid, site_ids bigint[], revisions integer[], hashes bytea[], sealed_bids bytea[],
    account uuid, api_key uuid, log_details text[],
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
    insert into bids (round_id, site_id, hash, sealed_bid, standing, key_generation, accepted_at)
    select round, placed.site_id, placed.hash, placed.sealed_bid, false, generation, accepted
    from unnest(site_ids, hashes, sealed_bids) as placed (site_id, hash, sealed_bid)
    order by placed.site_id
    on conflict (round_id, site_id) do update
        set hash = excluded.hash, sealed_bid = excluded.sealed_bid, standing = false,
            key_generation = excluded.key_generation, accepted_at = excluded.accepted_at;
    insert into audit_log (account_id, key_id, action, subject, detail)
    select account, api_key, 'bids-placed', round, unnest(log_details);
end $$;
