-- Drawn from the ids' sequence when a site is changed, so coalesce(last_change, id) orders sites by their last writing.
alter table sites add last_change bigint;

-- Retired sites stay for good. This keeps any number of them from slowing the reading of a market's other sites.
create index on sites (market_id, id) where retired_at is null;

-- How much of a daily allowance an account had in use at "counted_at". It drains evenly over a day.
create table allowance_use (
    allowance  text not null,
    account_id uuid not null,
    used       double precision not null,
    counted_at timestamptz not null,
    primary key (allowance, account_id)
);
