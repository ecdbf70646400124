alter table rounds add by_schedule boolean not null default false;
update rounds set by_schedule = true
where not exists (
    select from audit_log
    where subject = rounds.id and action in ('round-scheduled', 'round-open') and account_id is not null);

alter table standing_bids add scheduled_only boolean not null default false;

-- The rounds that a site's standing bid stays out of, since its broker withdrew from them.
create table sat_out (
    round_id uuid not null,
    site_id  bigint not null,
    primary key (round_id, site_id)
);
