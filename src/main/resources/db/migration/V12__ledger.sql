-- "payment_term" is an ISO 8601 duration. "payment_terms" is JSON: those that the round opened with, if it had any.
alter table markets add requires_credit boolean not null default false, add payment_term text;
alter table rounds add payment_terms text;

-- A charge has a round and a site. No foreign keys: they would be checked for each award of a round, and accounts,
-- rounds and sites are never deleted. An account's ids are drawn under its lock, so they are in the order of booking.
create sequence ledger_entry_ids;
create table ledger_entries (
    account_id   uuid not null,
    id           bigint not null default nextval('ledger_entry_ids'),
    at           timestamptz not null,
    kind         text not null,
    currency     text not null,
    sealed_money bytea not null,
    round_id     uuid,
    site_id      bigint,
    reference    text,
    reason       text,
    primary key (account_id, id)
);
create unique index on ledger_entries (round_id, site_id) where site_id is not null;
create unique index on ledger_entries (account_id, kind, reference) where reference is not null;
create trigger append_only before update or delete or truncate on ledger_entries
    for each statement execute function refuse_change();

-- The sums of an account's entries, by currency. The row is the lock on the account's ledger and credit.
create table ledger_balances (
    account_id      uuid primary key references accounts,
    sealed_balances bytea
);

-- An account's charges in one round. "next_step_at" is when it is next warned, or its unpaid leases lapse.
create table bills (
    id             bigint generated always as identity primary key,
    round_id       uuid not null references rounds,
    account_id     uuid not null references accounts,
    currency       text not null,
    sealed_amounts bytea not null,
    settled        boolean not null,
    term_starts_at timestamptz,
    due_at         timestamptz,
    next_step_at   timestamptz,
    unique (round_id, account_id)
);
create index on bills (account_id, currency, id);
create index on bills (account_id, id) where not settled;
create index on bills (next_step_at) where not settled;

-- A warning concerns the bill's charges from that of "first_site_id" on.
create table payment_warnings (
    id            bigint generated always as identity primary key,
    bill_id       bigint not null references bills,
    first_site_id bigint not null,
    at            timestamptz not null,
    due_at        timestamptz not null
);
create index on payment_warnings (bill_id);

create table credit_limits (
    account_id uuid not null references accounts,
    currency   text not null,
    amount     bigint not null,
    primary key (account_id, currency)
);

-- A row is deleted when its round is published or cancelled.
create table earmarks (
    id        bigint generated always as identity unique,
    round_id  uuid not null references rounds,
    broker_id uuid not null references accounts,
    currency  text not null,
    amount    bigint not null,
    primary key (round_id, broker_id)
);
create index on earmarks (broker_id);

create table standing_earmarks (
    id        bigint generated always as identity unique,
    market_id uuid not null references markets,
    broker_id uuid not null references accounts,
    amount    bigint not null,
    primary key (market_id, broker_id)
);

-- The most that a broker's bids in an open round could cost. None of them was written by a key older than
-- "oldest_generation". The row is deleted when the bidding ends.
create table bid_totals (
    round_id          uuid not null,
    broker_id         uuid not null,
    sealed_total      bytea not null,
    oldest_generation integer not null,
    primary key (round_id, broker_id)
);

-- The standing bids that a round left out for want of an earmark. "sites" names the first of them.
create table uncovered_bids (
    round_id       uuid not null,
    broker_id      uuid not null,
    key_generation integer not null,
    sites          text[] not null,
    unfit          integer not null,
    outdated       integer not null,
    primary key (round_id, broker_id)
);
