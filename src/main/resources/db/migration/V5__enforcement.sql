alter table accounts add suspended_at timestamptz, add suspension_reason text;

-- "site_limits" is JSON.
alter table markets add currency text, add site_limits text, add archived_at timestamptz;

alter table sites add removal_reason text;

-- A dropped bid lies under no root. Its row stays, so that its receipt leads to the reason.
alter table bids add dropped_at timestamptz, add drop_cause text, add drop_reason text;

alter table awards add removal_reason text;
drop view live_leases;
create view live_leases as
select awards.*, rounds.market_id, rounds.closed_at, rounds.lease_starts_at, rounds.lease_ends_at
from awards join rounds on rounds.id = awards.round_id
where awards.returned_at is null and rounds.lease_ends_at > statement_timestamp();

-- What the log has shown already is not hidden afterwards.
alter table audit_log add sealable boolean not null default false;
alter table audit_log alter sealable set default true;

-- "broker_id" is whom the event concerns.
alter table events
    alter round_id drop not null,
    alter market_id drop not null,
    add broker_id uuid,
    add sites text[],
    add reason text;
