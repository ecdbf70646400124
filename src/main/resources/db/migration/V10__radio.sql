-- Contours that the service works out. A basis is the settings and the terrain that they come from, named by its hash.

-- "propagation" is JSON, and the same as in the market's basis.
alter table markets add propagation text, add contour_basis text;

-- "content" is JSON. "refusal" says why the latest change of basis was refused, which left the market on this one.
create table contour_bases (
    market_id uuid not null references markets,
    hash      text not null,
    content   text not null,
    refusal   text,
    primary key (market_id, hash)
);

create table terrain_grids (
    market_id uuid not null references markets,
    digest    text not null,
    content   bytea not null,
    primary key (market_id, digest)
);
alter table terrain_grids alter content set storage external;

-- The sites of one request come into force together. Until then they have its number in "upload", or in "retiring_with" if
-- it retires them. "refusal" says why a proposal did not. "square" numbers the square degree in which the site stands.
create sequence site_uploads;
alter table sites
    add definition_basis text,
    add definition_note text,
    add proposal_basis text,
    add proposal_note text,
    add upload bigint,
    add retiring_with bigint,
    add refusal text,
    add square integer;
create index on sites (market_id, broker_id, upload) where upload is not null;
create index on sites (market_id, broker_id, retiring_with) where retiring_with is not null;

-- One row for each job: a broker's uploads or, with no broker, the market's change from "earlier_basis".
create table contour_queues (
    id            uuid primary key,
    market_id     uuid not null references markets,
    broker_id     uuid references accounts,
    earlier_basis text
);
create unique index on contour_queues (market_id, coalesce(broker_id, market_id));
create table contour_jobs (like timer_jobs including all);

-- Contours that are worked out but not yet in force. No foreign keys: they would lock a row for each draft.
create table contour_drafts (
    queue_id uuid not null,
    site_id  bigint not null,
    revision integer not null,
    basis    text not null,
    complete boolean not null,
    content  text not null,
    primary key (queue_id, site_id)
);

-- The contours with which a site took part in a round, once they are no longer its own. "content" is JSON.
create table lease_contours (
    site_id  bigint not null references sites,
    round_id uuid not null references rounds,
    content  text not null,
    primary key (site_id, round_id)
);
